import type { Data } from "../../compiler/clauses/data.ts";
import type { Measured } from "../../compiler/tools/benchmark/timing.ts";
import type { Entry, Example } from "../workload.ts";

/** One contender on one workload. */
export interface Trial {
  readonly root: string;
  /** The run's temporary folder. */
  readonly folder: string;
  /** The grammar's path. */
  readonly grammar: string;
  readonly wrapper?: string;
  /** The path of the grammar's compiled module, for emitted code. */
  readonly module?: string;
  readonly entry: Entry;
  readonly cases: readonly Example[];
  readonly seconds: number;
}

/** A contender that has started up. */
export interface Contender {
  /** Set where it gives `yes` for a sentence, and no count. */
  readonly onlyRecognises?: boolean;
  /** Its answers to each case, and how long they took. */
  answers(): Promise<{ answers: Data[][]; ms: number }>;
  /** Milliseconds for all the cases. */
  time(firstMs: number): Promise<Measured>;
}

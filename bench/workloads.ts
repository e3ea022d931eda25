/** What is timed, who takes part, and how much faster than each emitted code should be. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "../compiler/tools/benchmark/cases.ts";

export type Engine = "emitted" | "interpreter" | "swipl" | "swipl-wasm" | "trealla" | "tau-prolog" | "nearley";

/** The program that a Prolog peer runs. */
export type Form = "depth-first" | "tabled" | "capped" | "positions";

export interface Entry {
  readonly engine: Engine;
  readonly form?: Form;
  readonly floor?: number;
  /** Why it cannot do this work at all. */
  readonly unable?: string;
}

export interface Workload {
  readonly name: string;
  readonly title: string;
  /** From the repository's root. The cases are beside it. */
  readonly grammar: string;
  readonly takes: (each: Case) => boolean;
  /** Whether times are for one case, and not for them all. */
  readonly perCase: boolean;
  readonly entries: readonly Entry[];
}

const OURS: readonly Entry[] = [{ engine: "emitted" }, { engine: "interpreter", floor: 20 }];

const tabling = (form: Form, floor: number): Entry[] => [
  { engine: "swipl", form, floor },
  { engine: "swipl-wasm", form },
];

const WITHOUT_TABLING: readonly Entry[] = (["trealla", "tau-prolog"] as const).map((engine) => ({
  engine,
  unable: "it has no tabling, and the grammar is left-recursive",
}));

const ENGLISH = "test/cases/english.pl";
const WIDE = "../shared/wide-coverage";

const large = (name: string, title: string, file: string, floor: number): Workload => ({
  name,
  title: `${title}: parse and count (Prolog only recognises)`,
  grammar: `${WIDE}/${file}`,
  takes: () => true,
  perCase: true,
  entries: [...OURS, ...tabling("positions", floor)],
});

const short = (name: string, title: string): Workload => ({
  name: `${name}-short`,
  title: `${title}, up to 12 words: parse and count`,
  grammar: `${WIDE}/${name}.cfg`,
  takes: (each) => each.parse!.length <= 12,
  perCase: true,
  entries: [...OURS, { engine: "nearley", floor: 20 }],
});

export const WORKLOADS: readonly Workload[] = [
  {
    name: "english-generate",
    title: "english.pl: generate all sentences",
    grammar: ENGLISH,
    takes: (each) => "generate" in each,
    perCase: false,
    entries: [
      ...OURS,
      { engine: "swipl", form: "depth-first", floor: 1 },
      { engine: "swipl-wasm", form: "depth-first" },
      { engine: "trealla", form: "depth-first" },
      { engine: "tau-prolog", form: "depth-first" },
      ...tabling("tabled", 15),
    ],
  },
  {
    name: "english-parse",
    title: "english.pl: parse, all meanings",
    grammar: ENGLISH,
    takes: (each) => "parse" in each,
    perCase: false,
    entries: [...OURS, ...tabling("capped", 10), ...WITHOUT_TABLING],
  },
  large("atis", "ATIS", "atis.cfg", 50),
  large("commandtalk", "CommandTalk", "commandtalk.cfg", 40),
  large("alvey", "Alvey", "alvey.fcfg", 20),
  short("atis", "ATIS"),
  short("commandtalk", "CommandTalk"),
];

export function entryName({ engine, form }: Entry): string {
  return form ? `${engine}, ${form === "depth-first" ? form : "tabled"}` : engine;
}

export function readCases(root: string, grammar: string): Case[] {
  const lines = readFileSync(join(root, grammar.replace(/\.\w+$/, ".jsonl")), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

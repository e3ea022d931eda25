/** Starts a contender, checks its answers and times it. */

import type { Data } from "../compiler/clauses/data.ts";
import { areSameAnswers, type Case } from "../compiler/tools/benchmark/cases.ts";
import type { Measured } from "../compiler/tools/benchmark/timing.ts";
import type { Contender, Trial } from "./contenders/contender.ts";
import {
  startEmitted,
  startInterpreter,
  startNearley,
  startNumberToWords,
  startPeggy,
  startPrinter,
} from "./contenders/javascript.ts";
import { startProlog } from "./contenders/prolog.ts";
import { type Engine, inputOf } from "./workload.ts";

const STARTERS: Readonly<Record<Engine, (trial: Trial) => Promise<Contender>>> = {
  emitted: startEmitted,
  interpreter: startInterpreter,
  nearley: startNearley,
  peggy: startPeggy,
  printer: startPrinter,
  "number-to-words": startNumberToWords,
  swipl: startProlog,
  "swipl-wasm": startProlog,
  trealla: startProlog,
  "tau-prolog": startProlog,
};

const start = (trial: Trial): Promise<Contender> => STARTERS[trial.entry.engine](trial);

/** A contender's answers, for others to be checked against. Every case must have one. */
export async function answersOf(trial: Trial): Promise<Data[][]> {
  const { answers } = await (await start(trial)).answers();
  if (answers.some((each) => each.length === 0)) throw new Error(`${trial.entry.engine} rejects a case`);
  return answers;
}

function expected({ expect, derivations }: Case, contender: Contender): Data[] {
  if (expect) return expect;
  if (contender.onlyRecognises) return derivations === "0" ? [] : ["yes"];
  return [BigInt(derivations!)];
}

/** `begin` is told of each stage, which has the time limit to itself. */
export async function runTrial(trial: Trial, begin: (stage: string) => void): Promise<Measured> {
  const contender = await start(trial);
  begin("one pass over the cases");
  const { answers, ms } = await contender.answers();
  const wrong = trial.cases.filter((each, at) => !areSameAnswers(answers[at] ?? [], expected(each, contender)));
  if (wrong.length > 0) {
    const input = JSON.stringify(inputOf(wrong[0])).slice(0, 80);
    throw new Error(`wrong on ${wrong.length} of ${trial.cases.length} cases, first on ${input}`);
  }
  begin("timing");
  return contender.time(ms);
}

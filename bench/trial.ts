/** Starts a contender, checks its answers and times it. */

import type { Data } from "../compiler/clauses/data.ts";
import { areSameAnswers, type Case } from "../compiler/tools/benchmark/cases.ts";
import type { Measured } from "../compiler/tools/benchmark/timing.ts";
import type { Contender, Trial } from "./contenders/contender.ts";
import { startEmitted, startInterpreter, startNearley } from "./contenders/javascript.ts";
import { startProlog } from "./contenders/prolog.ts";

function start(trial: Trial): Promise<Contender> {
  const { engine } = trial.entry;
  if (engine === "emitted") return startEmitted(trial);
  if (engine === "interpreter") return startInterpreter(trial);
  return engine === "nearley" ? startNearley(trial) : startProlog(trial);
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
    const input = JSON.stringify(wrong[0].parse?.join(" ") ?? wrong[0].generate).slice(0, 80);
    throw new Error(`wrong on ${wrong.length} of ${trial.cases.length} cases, first on ${input}`);
  }
  begin("timing");
  return contender.time(ms);
}

/** Runs the contenders of one workload. */
import { spawnSync } from "node:child_process";
import type { Data } from "../compiler/clauses/data.ts";
import { type Measured, ratio } from "../compiler/tools/benchmark/timing.ts";
import type { Trial } from "./contenders/contender.ts";
import { type Entry, entryName, locate, sourceOf, type Workload } from "./workload.ts";
import type { Workshop } from "./workshop.ts";

export interface Comparison {
  readonly workload: string;
  readonly contender: string;
  readonly ms?: Measured;
  /** How many times faster emitted code is. */
  readonly ratio?: Measured;
  readonly floor?: number;
  readonly goal?: number;
  /** Why there is no time. */
  readonly problem?: string;
  readonly skipped?: boolean;
}

export function swiplVersion(): string | undefined {
  return /\d+\.\d+\.\d+/.exec(spawnSync("swipl", ["--version"], { encoding: "utf8" }).stdout ?? "")?.[0];
}

export async function* compare(
  workshop: Workshop,
  workload: Workload,
  entries: readonly Entry[],
  { seconds, scale }: { readonly seconds: number; readonly scale: number },
): AsyncGenerator<Comparison> {
  const { root, folder } = workshop;
  const { name, wrapper, options, reference } = workload;
  const place = locate(workload, workshop);
  if ("absent" in place) {
    yield { workload: name, contender: "all", problem: place.absent, skipped: true };
    return;
  }
  const grammar = place.path;
  let cases = workload.cases(grammar, scale);
  const trialOf = (entry: Entry): Trial => ({ root, folder, grammar, wrapper, entry, cases, seconds });
  if (reference) {
    try {
      const answers = await workshop.run<Data[][]>({ reference: trialOf(reference) });
      cases = cases.map((each, at) => ({ ...each, expect: answers[at] }));
    } catch (error) {
      yield { workload: name, contender: "all", problem: `no answers to check against: ${(error as Error).message}` };
      return;
    }
  }
  let emitted: Measured | undefined;
  for (const entry of entries) {
    const row = { workload: name, contender: entryName(entry), floor: entry.floor, goal: entry.goal };
    const unable = entry.engine === "swipl" && !swiplVersion() ? "swipl is not installed" : entry.unable;
    if (unable) {
      yield { ...row, problem: unable, skipped: true };
      continue;
    }
    try {
      const isEmitted = entry.engine === "emitted";
      const module = isEmitted ? workshop.module(grammar, sourceOf(grammar, wrapper), options) : undefined;
      const pass = await workshop.run<Measured>({ trial: { ...trialOf(entry), module } });
      const ms = { ...pass, value: pass.value / (workload.perCase ? cases.length : 1) };
      yield { ...row, ms, ratio: emitted && ratio(ms, emitted) };
      if (isEmitted) emitted = ms;
    } catch (error) {
      yield { ...row, problem: (error as Error).message.split("\n")[0] };
    }
  }
}

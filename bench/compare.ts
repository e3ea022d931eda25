/** Runs the contenders of one workload. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Measured, ratio } from "../compiler/tools/benchmark/timing.ts";
import { type Entry, entryName, readCases, type Workload } from "./workloads.ts";
import type { Workshop } from "./workshop.ts";

export interface Comparison {
  readonly workload: string;
  readonly contender: string;
  readonly ms?: Measured;
  /** How many times faster emitted code is. */
  readonly ratio?: Measured;
  readonly floor?: number;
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
  seconds: number,
): AsyncGenerator<Comparison> {
  const { root, folder } = workshop;
  const { name, grammar } = workload;
  if (!existsSync(join(root, grammar))) {
    yield { workload: name, contender: "all", problem: `${grammar} is absent`, skipped: true };
    return;
  }
  const cases = readCases(root, grammar).filter(workload.takes);
  let emitted: Measured | undefined;
  for (const entry of entries) {
    const row = { workload: name, contender: entryName(entry), floor: entry.floor };
    const unable = entry.engine === "swipl" && !swiplVersion() ? "swipl is not installed" : entry.unable;
    if (unable) {
      yield { ...row, problem: unable, skipped: true };
      continue;
    }
    try {
      const isEmitted = entry.engine === "emitted";
      const module = isEmitted ? workshop.module(grammar, readFileSync(join(root, grammar))) : undefined;
      const pass = await workshop.run<Measured>({ trial: { root, folder, grammar, module, entry, cases, seconds } });
      const ms = { ...pass, value: pass.value / (workload.perCase ? cases.length : 1) };
      yield { ...row, ms, ratio: emitted && ratio(ms, emitted) };
      if (isEmitted) emitted = ms;
    } catch (error) {
      yield { ...row, problem: (error as Error).message.split("\n")[0] };
    }
  }
}

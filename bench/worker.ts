/** Does one job in a process of its own, where it can be stopped and cannot disturb the next. */
import type { Trial } from "./contenders/contender.ts";
import { type Probe, runProbe } from "./growth/probes.ts";
import { runTrial } from "./trial.ts";

export type Job = { readonly trial: Trial } | { readonly probe: Probe };
export type Message = { readonly stage: string } | { readonly result: unknown } | { readonly problem: string };

const send = (message: Message): void => void process.send!(message);

process.once("message", async (job: Job) => {
  try {
    send({ result: await ("trial" in job ? runTrial(job.trial, (stage) => send({ stage })) : runProbe(job.probe)) });
  } catch (error) {
    send({ problem: String((error as Error).message ?? error).split("\n")[0] });
  }
});
process.on("disconnect", () => process.exit());

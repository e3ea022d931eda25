/** Times emitted code against the interpreter, once their answers agree. */

import { interpret } from "../../../paper/interpreter/interpreter.ts";
import { answer, type Request, type Runner } from "../../benchmark/cases.ts";
import { checkAgreement } from "../../benchmark/compare.ts";
import { type Measured, millisecondsOf, ratio, timeRuns } from "../../benchmark/timing.ts";
import { counted } from "../counted.ts";
import type { Question, Speed } from "../messages.ts";
import type { Session } from "./session.ts";

const SECONDS = 0.6;
const WARMING_MS = 300;
/** A browser's clock is coarse, so calls are timed in batches that last this long. */
const BATCH_MS = 40;

async function timeOf(runner: Runner, request: Request): Promise<Measured> {
  let calls = 1;
  const batch = (): number =>
    millisecondsOf(() => {
      for (let call = 0; call < calls; call++) answer(runner, request);
    });
  const warm = performance.now() + WARMING_MS;
  let took = batch();
  for (; took < BATCH_MS || performance.now() < warm; took = batch()) if (took < BATCH_MS) calls *= 2;
  const { value, spread } = await timeRuns(batch, took, SECONDS);
  return { value: value / calls, spread };
}

export async function compare(
  session: Session,
  questions: readonly Question[],
  send: (speeds: readonly Speed[]) => void,
): Promise<void> {
  const { module, source, options } = session;
  const interpreter = interpret(source, options);
  const speeds: Speed[] = [];
  for (const question of questions) {
    const { direction } = question;
    const request = checkAgreement(module, interpreter, { direction, input: session.inputOf(question), wanted: "all" });
    const count = answer(module, request).length;
    const wanted = request.wanted === "first" ? "the first answer" : counted(count, "answer");
    const [emitted, interpreted] = [await timeOf(module, request), await timeOf(interpreter, request)];
    speeds.push({ direction, wanted, emitted, interpreted, ratio: ratio(interpreted, emitted) });
    send(speeds);
  }
}

/** Recursion past the depth that the call stack allows. A recursive function has a twin that yields each such call. */
import { hold } from "./request.ts";

export type DeepCall = Generator<DeepCall, number, number>;

/** What a waiting call holds, in cells. */
const FRAME_SIZE = 6;

export function runDeep(first: DeepCall): number {
  const calls = [first];
  let result = 0;
  let thrown: [unknown] | undefined;
  while (calls.length > 0) {
    const call = calls[calls.length - 1];
    try {
      const next = thrown ? call.throw(thrown[0]) : call.next(result);
      thrown = undefined;
      if (!next.done) {
        hold(FRAME_SIZE);
        calls.push(next.value);
        continue;
      }
      result = next.value;
    } catch (error) {
      thrown = [error];
    }
    hold(-FRAME_SIZE);
    calls.pop();
  }
  if (thrown) throw thrown[0];
  return result;
}

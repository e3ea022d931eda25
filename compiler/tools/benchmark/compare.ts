/** Emitted code against the interpreter, on the same inputs. */
import type { Data } from "../../clauses/data.ts";
import { answer, answerKey, areSameAnswers, type Request, type Runner, resultsOf } from "./cases.ts";
import { type Measured, millisecondsOf, ratio, time } from "./timing.ts";

export interface SpeedComparison {
  /** Milliseconds for all the requests. */
  readonly emitted: Measured;
  readonly interpreted: Measured;
  readonly ratio: Measured;
}

class Disagreement extends Error {
  readonly code = "disagreement";
}

const MOST_SEARCHED = 100_000;

function isAmong(wanted: Data, answers: Iterable<Data>): boolean {
  const key = answerKey(wanted);
  let searched = 0;
  for (const each of answers) {
    if (answerKey(each) === key) return true;
    if (++searched === MOST_SEARCHED) break;
  }
  return false;
}

/** Where the answers are endless, only the first can be timed. */
function finite(emitted: Runner, request: Request): Request {
  try {
    answer(emitted, request);
    return request;
  } catch (error) {
    if ((error as { code?: string }).code !== "infinite") throw error;
    return { ...request, wanted: "first" };
  }
}

/** The request that can be timed, once both have answered it alike. Their first answers need not be the same one. */
export function checkAgreement(emitted: Runner, interpreter: Runner, asked: Request): Request {
  const request = finite(emitted, asked);
  const [ours, theirs] = [answer(emitted, request), answer(interpreter, request)];
  const agree =
    request.wanted === "first" && theirs.length > 0
      ? isAmong(theirs[0], resultsOf(emitted, request))
      : areSameAnswers(ours, theirs);
  if (!agree) throw new Disagreement("emitted code and the interpreter give different answers");
  return request;
}

export async function compareSpeeds(
  emitted: Runner,
  interpreter: Runner,
  requests: readonly Request[],
  seconds: number,
): Promise<SpeedComparison> {
  const timeOf = (runner: Runner): Promise<Measured> => {
    const run = (): void => {
      for (const request of requests) answer(runner, request);
    };
    return time(run, millisecondsOf(run), seconds);
  };
  const [fast, slow] = [await timeOf(emitted), await timeOf(interpreter)];
  return { emitted: fast, interpreted: slow, ratio: ratio(slow, fast) };
}

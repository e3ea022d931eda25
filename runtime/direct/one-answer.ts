/** The first answer of direct code, for `read` and `write`. Nothing here counts, lists or makes trees. */
import type { Data } from "../terms/data.ts";
import type { MeaningFailure } from "../text/failure.ts";
import { Backtracker, type Root } from "./backtracking.ts";
import { toPlain } from "./plain.ts";
import { enter, leave, type Question, Request, TRIAL_OVER } from "./request.ts";
import { unsaidPart } from "./unsaid.ts";
import type { Value } from "./values.ts";

/** The first function of a direction that has one answer at most. */
export type OnlyRoot = (given: Value) => Value | undefined;

export function onlyAnswer<T>(
  root: OnlyRoot,
  question: Question<Value>,
  isTrial: boolean,
  read: (answer: Value) => T,
): T | undefined {
  enter(new Request(question, isTrial));
  try {
    const answer = root(question.given);
    return answer === undefined ? undefined : read(answer);
  } finally {
    leave();
  }
}

export const firstAnswer = <T>(
  root: Root,
  question: Question<Value>,
  isTrial: boolean,
  read: (answer: Value) => T,
): T | undefined => new Backtracker(new Request(question, isTrial), root, read).next();

/** The steps and words of the first batch of sentences. */
const FIRST_BATCH = 100_000;

/**
 * Sentences in batches, each shortest first. There is one batch if they are few, if the `whole` is asked for, or in a
 * trial. Otherwise they may be endless, and the first must not wait for the last.
 */
export class Batches {
  readonly #search: Backtracker<true>;
  #batch: Data[][] = [];
  #allowance = FIRST_BATCH;
  /** The steps at which the batch is full. Its words count too. */
  #until = 0;

  constructor(root: Root, request: Request, tokensOf: (answer: Value) => Data[]) {
    this.#search = new Backtracker(request, root, (answer) => {
      const sentence = tokensOf(answer);
      this.#batch.push(sentence);
      this.#until -= sentence.length;
      request.kept += 2 + (sentence.length >> 2);
      return request.steps > this.#until || undefined;
    });
  }

  /** It is empty only after the last. */
  next(whole: boolean): Data[][] {
    const search = this.#search;
    const batch: Data[][] = [];
    this.#batch = batch;
    for (; batch.length === 0 && !search.isDone; this.#allowance *= 2) {
      this.#until = whole || search.request.isTrial ? Infinity : this.#allowance;
      search.next(this.#until);
    }
    return batch.length > 1 ? batch.sort((x, y) => x.length - y.length) : batch;
  }
}

export const firstSentence = (
  root: Root,
  question: Question<Value>,
  isTrial: boolean,
  tokensOf: (answer: Value) => Data[],
): Data[] | undefined => new Batches(root, new Request(question, isTrial), tokensOf).next(false)[0];

/** What the chart gives, where a trial of direct code has used up its steps. */
export function afterTrial<T>(direct: () => T, chart: () => T): T {
  try {
    return direct();
  } catch (error) {
    if (error !== TRIAL_OVER) throw error;
    return chart();
  }
}

export function unsaid(question: Question<Value>, run: (question: Question<Value>) => void): MeaningFailure {
  const part = unsaidPart(question.given, () => run(question));
  return { meaning: onlyAnswer(() => part, question, false, toPlain)! };
}

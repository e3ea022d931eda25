/** Inputs to time, and how their answers are compared. */
import { type Data, dataToTerm } from "../../clauses/data.ts";
import { variantKey } from "../../clauses/terms.ts";

/** The part of `Results` that is timed. */
export interface Answers extends Iterable<Data> {
  first(): Data | undefined;
  all(): Data[];
  derivations(): bigint | number;
}

/** An emitted module, or the interpreter. */
export interface Runner {
  generate(meaning: Data): Answers;
  parse(tokens: readonly Data[]): Answers;
}

export interface Request {
  readonly direction: "generate" | "parse";
  readonly input: Data;
  readonly wanted: "all" | "first" | "derivations";
}

/** A line of a case file. */
export interface Case {
  readonly generate?: Data;
  readonly parse?: Data[];
  readonly expect?: Data[];
  readonly first?: Data;
  readonly accepts?: boolean;
  readonly derivations?: string;
}

export function requestOf(each: Case): Request {
  const wanted = "derivations" in each ? "derivations" : "first" in each || "accepts" in each ? "first" : "all";
  return each.parse
    ? { direction: "parse", input: each.parse, wanted }
    : { direction: "generate", input: each.generate!, wanted };
}

export const resultsOf = (runner: Runner, { direction, input }: Request): Answers =>
  direction === "parse" ? runner.parse(input as Data[]) : runner.generate(input);

/** From plain data in to plain data out. A count is the one item of its array. */
export function answer(runner: Runner, request: Request): Data[] {
  const results = resultsOf(runner, request);
  if (request.wanted === "all") return results.all();
  const only = results[request.wanted]();
  return only === undefined ? [] : [only];
}

export const answerKey = (data: Data): string => variantKey([dataToTerm(data)]);

/** Whether two lists hold the same answers, in any order and up to the names of variables. */
export function areSameAnswers(ones: readonly Data[], others: readonly Data[]): boolean {
  const keys = (answers: readonly Data[]): string => answers.map(answerKey).sort().join("\n");
  return keys(ones) === keys(others);
}

/** Inputs of any size, each with the answer that it must get. */

import type { Data } from "../../compiler/clauses/data.ts";
import type { Request } from "../../compiler/tools/benchmark/cases.ts";

export interface Sized {
  readonly request: Request;
  /** Absent where any one answer will do. */
  readonly expected?: Data;
}

const term = (functor: string, ...args: Data[]): Data => ({ functor, args });

const parses = (tokens: Data[], expected: Data): Sized => ({
  request: { direction: "parse", input: tokens, wanted: "all" },
  expected,
});

const generates = (expected: Data[], meaning: Data): Sized => ({
  request: { direction: "generate", input: meaning, wanted: "first" },
  expected,
});

function list(size: number): [Data[], Data] {
  const words = Array.from({ length: size }, (_, at) => `w${at}`);
  return [words, words];
}

/** `from + 1 * 2 - 3 * 4 + ...` */
export function sum(size: number, from: number = 0): [Data[], Data] {
  const tokens: Data[] = [from];
  let meaning = term("num", from);
  for (let at = 1; tokens.length < size; at += 2) {
    const sign = at % 4 === 1 ? "+" : "-";
    tokens.push(sign, at, "*", at + 1);
    meaning = term(sign, meaning, term("*", term("num", at), term("num", at + 1)));
  }
  return [tokens, meaning];
}

function catalan(n: number): bigint {
  let value = 1n;
  for (let k = 0n; k < n; k++) value = (value * (4n * k + 2n)) / (k + 2n);
  return value;
}

const brackets = (size: number, wanted: Request["wanted"]): Request => ({
  direction: "parse",
  input: Array(size).fill("a"),
  wanted,
});

export const SERIES = {
  "list-parse": (size) => parses(...list(size)),
  "list-generate": (size) => generates(...list(size)),
  "arithmetic-parse": (size) => parses(...sum(size)),
  "arithmetic-generate": (size) => generates(...sum(size)),
  count: (size) => ({ request: brackets(size, "derivations"), expected: catalan(size - 1) }),
  first: (size) => ({ request: brackets(size, "first") }),
} satisfies Record<string, (size: number) => Sized>;

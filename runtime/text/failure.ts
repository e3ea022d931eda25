/** Why there is no answer. */

import type { Data } from "../terms/data.ts";

/** A token that may come next, or a description of an open class of them. It `replaces` a half-typed word. */
export type Completion = { readonly token: Data; readonly replaces?: string } | { readonly class: string };

/** A place in the caller's own string. `offset` and `column` count UTF-16 units; `line` and `column` start at 1. */
export interface Place {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** The furthest token at which the parse looked, and what it looked for. It has a place if the input was text. */
export interface InputFailure extends Partial<Place> {
  readonly position: number;
  readonly expected: Completion[];
}

/** The part of the meaning that has no words. */
export interface MeaningFailure {
  readonly meaning: Data;
}

export type Failure = InputFailure | MeaningFailure;

/** A term in one line, cut off below a depth: `likes("ada", [1, 2])`. */
export function showData(data: Data, depth: number): string {
  if (typeof data !== "object") return typeof data === "string" ? JSON.stringify(data) : `${data}`;
  const list = (parts: readonly Data[]): string =>
    depth > 0 ? parts.map((part) => showData(part, depth - 1)).join(", ") : "...";
  return "args" in data ? `${data.functor}(${list(data.args)})` : "var" in data ? data.var : `[${list(data)}]`;
}

/** Each completion once: numbers, then atoms, then other tokens, then classes. */
export function inOrder(completions: readonly Completion[]): Completion[] {
  // The first letter of a key ranks the kinds. Numbers are their own keys, and come before them all.
  const keyOf = (each: Completion): string | number | bigint => {
    if ("class" in each) return `c${each.class}`;
    const { token } = each;
    return typeof token === "object"
      ? `b${showData(token, Infinity)}`
      : typeof token === "string"
        ? `a${token}`
        : token;
  };
  return [...new Map(completions.map((each) => [keyOf(each), { ...each }]))]
    .sort(([x], [y]) => +(typeof x === "string") - +(typeof y === "string") || (x < y ? -1 : 1))
    .map(([, each]) => each);
}

import { fault } from "../errors.ts";
import { fromData } from "../terms/data.ts";
import { budget } from "../terms/limits.ts";
import type { Term } from "../terms/terms.ts";
import type { Token } from "../text/vocabulary.ts";

/** The input of a parse, as an interned list. Its cells are the positions. */
export function inputList(input: unknown, toTokens: (text: string) => readonly Token[]): Term {
  const tokens = typeof input === "string" ? toTokens(input) : input;
  if (!Array.isArray(tokens)) throw fault("input", "the input must be text or an array of tokens");
  if (tokens.length > budget.maxSize)
    throw fault("limit", "the input passes the query's size limit, which a larger maxFacts raises");
  return fromData(tokens, "input");
}

/** A grammar over codes takes characters for them too. */
export const asCodes = (input: unknown): unknown =>
  Array.isArray(input)
    ? Array.from(input, (token) =>
        typeof token === "string" && [...token].length === 1 ? token.codePointAt(0) : token,
      )
    : input;

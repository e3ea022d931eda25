/** Tokens to text. */

import { fault } from "../errors.ts";
import type { Data } from "../terms/data.ts";

function shown(tokens: readonly Data[]): string[] {
  if (!Array.isArray(tokens)) throw fault("input", "the tokens must be an array");
  return tokens.map((token) => (typeof token === "object" ? (token?.var ?? JSON.stringify(token)) : String(token)));
}

/** No space comes before closing punctuation or a clitic, after opening punctuation, or inside a time of day. */
const isAttached = (word: string, at: number, words: readonly string[]): boolean =>
  at === 0 ||
  /^([,.;:!?)\]}”]|['’]s)$/.test(word) ||
  /^[([{“]$/.test(words[at - 1]) ||
  (words[at - 1] === ":" && /^\d\d? \d\d$/.test(`${words[at - 2]} ${word}`));

export const joinWords = (tokens: readonly Data[]): string =>
  shown(tokens)
    .map((word, at, words) => (isAttached(word, at, words) ? word : ` ${word}`))
    .join("");

export const joinChars = (tokens: readonly Data[]): string => shown(tokens).join("");

export const joinCodes = (tokens: readonly Data[]): string =>
  shown(tokens)
    .map((token, at) => (typeof tokens[at] === "number" ? String.fromCodePoint(+token) : token))
    .join("");

/** Tokens to text. */

import { fault } from "../errors.ts";
import type { Data } from "../terms/data.ts";

function shown(tokens: readonly Data[]): string[] {
  if (!Array.isArray(tokens)) throw fault("input", "the tokens must be an array");
  return tokens.map((token) => (typeof token === "object" ? (token?.var ?? JSON.stringify(token)) : String(token)));
}

/** Spacing is a finite automaton over the words. A state says what the text ends with. */
export const AT_START = 0;
const AFTER_WORD = 1;
const AFTER_HOUR = 2;
const AFTER_HOUR_AND_COLON = 3;
/** Added to a state if a space goes before the word that led to it. */
export const SPACED = 4;

const isDigit = (word: string, at: number): boolean => word.charCodeAt(at) >= 48 && word.charCodeAt(at) <= 57;

/** No space comes before closing punctuation or a clitic, after opening punctuation, or inside a time of day. */
export function spacingAfter(state: number, word: string): number {
  const space = state === AT_START ? 0 : SPACED;
  if (word.length > 2 || word === "") return AFTER_WORD + space;
  if (isDigit(word, 0) && isDigit(word, word.length - 1))
    return AFTER_HOUR + (state === AFTER_HOUR_AND_COLON && word.length === 2 ? 0 : space);
  if (word.length === 2) return AFTER_WORD + (word === "'s" || word === "’s" ? 0 : space);
  if (",.;:!?)]}”".includes(word)) return word === ":" && state === AFTER_HOUR ? AFTER_HOUR_AND_COLON : AFTER_WORD;
  return ("([{“".includes(word) ? AT_START : AFTER_WORD) + space;
}

export function joinWords(tokens: readonly Data[]): string {
  let text = "";
  let state = AT_START;
  for (const word of shown(tokens)) {
    state = spacingAfter(state % SPACED, word);
    text += state < SPACED ? word : ` ${word}`;
  }
  return text;
}

export const joinChars = (tokens: readonly Data[]): string => shown(tokens).join("");

export const joinCodes = (tokens: readonly Data[]): string =>
  shown(tokens)
    .map((token, at) => (typeof tokens[at] === "number" ? String.fromCodePoint(+token) : token))
    .join("");

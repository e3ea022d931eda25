/** Text to tokens and back. */

import { fault } from "../errors.ts";
import { type Data, fromData } from "../terms/data.ts";
import type { Store, Term } from "../terms/terms.ts";

export type Token = string | number | bigint;

function clean(text: string): string {
  if (typeof text !== "string") throw fault("input", "the text must be a string");
  return text.replace(/^\ufeff/, "").normalize();
}

/** A number, a word, or any one other character. */
const PIECE = /\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{M}\p{N}_])|[\p{L}\p{M}\p{N}_]+|\S/gu;
const WORD = /^[\p{L}\p{N}_]/u;
const LONGEST_ATOM = 12;

/** Words, numbers and punctuation. Where pieces spell one of the grammar's atoms, like `a.m.`, that is one token. */
export function splitWords(constants: Store, input: string): Token[] {
  const text = clean(input);
  const isKnown = (token: Token): boolean => constants.symbols[1]?.has(token);
  const pieces = [...text.matchAll(PIECE)];
  const end = (at: number): number => pieces[at].index + pieces[at][0].length;
  const span = (from: number, to: number): string => text.slice(pieces[from].index, end(to)).replace(/\s+/g, " ");
  const touches = (at: number): boolean => pieces[at + 1]?.index === end(at);
  const tokens: Token[] = [];
  for (let at = 0, last = 0; at < pieces.length; at = ++last) {
    let spaced = false;
    let unknown = !isKnown(pieces[at][0]);
    for (let to = at + 1; to < pieces.length && to < at + LONGEST_ATOM; to++) {
      spaced ||= !touches(to - 1);
      unknown ||= !isKnown(pieces[to][0]);
      // Words that stand by themselves are not merged across a space.
      if ((unknown || !spaced) && isKnown(span(at, to))) last = to;
    }
    const joins = (joiner: number): boolean =>
      touches(joiner - 1) &&
      touches(joiner) &&
      /['’-]/.test(pieces[joiner][0]) &&
      WORD.test(pieces[joiner + 1][0]) &&
      !isKnown(pieces[joiner][0]) &&
      !isKnown(span(joiner, joiner + 1));
    if (WORD.test(pieces[at][0])) while (joins(last + 1)) last += 2;
    const followsValue = at > 0 && /[\p{L}\p{N})\]]/u.test(pieces[at - 1][0]) && isKnown("-");
    if (span(at, last) === "-" && touches(at) && /^\d/.test(pieces[at + 1][0]) && !followsValue) last++;
    const token = span(at, last);
    const value = /^-?\d[\d.e+-]*$/.test(token) ? +token : NaN;
    // No number is written `05`, so a grammar that has that atom means it.
    if (!Number.isFinite(value) || (isKnown(token) && (!isKnown(value) || /^0\d/.test(token)))) tokens.push(token);
    else tokens.push(Number.isSafeInteger(value) || /[.e]/.test(token) ? value : BigInt(token));
  }
  return tokens;
}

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

export const splitChars = (text: string): string[] => [...clean(text)];
export const joinChars = (tokens: readonly Data[]): string => shown(tokens).join("");

export const splitCodes = (text: string): number[] => splitChars(text).map((char) => char.codePointAt(0)!);
export const joinCodes = (tokens: readonly Data[]): string =>
  shown(tokens)
    .map((token, at) => (typeof tokens[at] === "number" ? String.fromCodePoint(+token) : token))
    .join("");

/** The input of a parse, as an interned list. Its cells are the positions. */
export function inputList(input: unknown, toTokens: (text: string) => readonly Token[]): Term {
  if (typeof input === "string") return fromData(toTokens(input), "input");
  if (Array.isArray(input)) return fromData(input, "input");
  throw fault("input", "the input must be text or an array of tokens");
}

/** A grammar over codes takes characters for them too. */
export const asCodes = (input: unknown): unknown =>
  Array.isArray(input)
    ? Array.from(input, (token) =>
        typeof token === "string" && [...token].length === 1 ? token.codePointAt(0) : token,
      )
    : input;

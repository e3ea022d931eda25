/** Text to words. A token is one piece, or several that spell an atom, a hyphenated word or a negative number. */

import { clean } from "./characters.ts";
import { type Spellings, type Token, type Vocabulary, wordsOf } from "./vocabulary.ts";

/** After any spaces: a number, a word, or any one other character. */
const PIECE = /\s*(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{M}\p{N}_])|[\p{L}\p{M}\p{N}_]+|\S)/uy;
const WORD = /^[\p{L}\p{N}_]/u;
/** Where a minus sign can be an operator. */
const AFTER_VALUE = /(?<=([\p{L}\p{N}][\p{M}_]*|[)\]])\s*)/uy;
const MOST_PIECES = 12;

const SPACE = 32;
const APOSTROPHE = 39;
const HYPHEN = 45;
const FULL_STOP = 46;
const ZERO = 48;
const LAST_ASCII = 127;

const isDigit = (code: number): boolean => code >= ZERO && code < ZERO + 10;
/** An ASCII letter, or `_`. */
const isLetter = (code: number): boolean => ((code | 32) > 96 && (code | 32) < 123) || code === 95;

const isJoiner = (char: string): boolean => char === "-" || char === "'" || char === "’";

/** Where the next piece ends, or 0 if there is none. */
function pieceEnd(text: string, at: number): number {
  PIECE.lastIndex = at;
  PIECE.test(text);
  return PIECE.lastIndex;
}

function spellingsOf(vocabulary: Vocabulary): Spellings {
  const known = new Set(wordsOf(vocabulary));
  const beginnings = new Set<string>();
  const lengths = new Int32Array(LAST_ASCII + 1);
  for (const word of known) {
    if (typeof word !== "string") continue;
    const first = word.charCodeAt(0);
    for (let end = pieceEnd(word, 0), count = 0; end && ++count < MOST_PIECES; end = pieceEnd(word, end)) {
      if (end < word.length) beginnings.add(word.slice(0, end));
      if (end < word.length || isDigit(first)) lengths[first & LAST_ASCII] |= 1 << end;
    }
  }
  return { known, beginnings, lengths };
}

/** Adds the token whose first piece lies between `at` and `end`, and gives where the token ends. */
function addToken({ known, beginnings }: Spellings, text: string, at: number, end: number, tokens: Token[]): number {
  let token = text.slice(at, end);
  for (let span = token, piece = token, from = end, isSpaced = false, allKnown = true; beginnings.has(span); ) {
    const to = pieceEnd(text, from);
    if (!to) break;
    allKnown &&= known.has(piece);
    piece = text.slice(from, to).trimStart();
    const hasSpace = piece.length < to - from;
    isSpaced ||= hasSpace;
    span += hasSpace ? ` ${piece}` : piece;
    // Words that stand by themselves are not merged across a space.
    if (known.has(span) && !(isSpaced && allKnown && known.has(piece))) {
      token = span;
      end = to;
    }
    from = to;
  }
  while (isJoiner(text[end]) && WORD.test(token) && WORD.test(text.slice(end + 1, end + 3))) {
    const joined = text.slice(end, pieceEnd(text, end + 1));
    if (known.has(joined[0]) || known.has(joined)) break;
    token += joined;
    end += joined.length;
  }
  AFTER_VALUE.lastIndex = at;
  if (token === "-" && isDigit(text.charCodeAt(end)) && !(known.has(token) && AFTER_VALUE.test(text))) {
    end = pieceEnd(text, end);
    token = text.slice(at, end);
  }
  const value = token < ":" && /^-?\d[\d.e+-]*$/.test(token) ? +token : NaN;
  // No number is written `05`, so a grammar that has that atom means it.
  const isAtom = !Number.isFinite(value) || (known.has(token) && (!known.has(value) || /^0\d/.test(token)));
  tokens.push(isAtom ? token : Number.isSafeInteger(value) || /[.e]/.test(token) ? value : BigInt(token));
  return end;
}

/**
 * Words, numbers and punctuation. Where pieces spell one of the grammar's atoms, like `a.m.`, that is one token.
 * `starts` is given each token's offset in the cleaned text.
 */
export function splitWords(vocabulary: Vocabulary, input: string, starts?: number[]): Token[] {
  const text = clean(input);
  vocabulary.spellings ??= spellingsOf(vocabulary);
  const { spellings } = vocabulary;
  const { lengths } = spellings;
  const tokens: Token[] = [];
  for (let at = 0, end = 1; at < text.length; at = end++) {
    const first = text.charCodeAt(at);
    if (first === SPACE || (first > 8 && first < 14) || (first > LAST_ASCII && !text[at].trim())) continue;
    starts?.push(at);
    // An ASCII word, small integer or mark that nothing around it can join is read here, and the rest by `addToken`.
    let isPlain = first <= LAST_ASCII && first !== HYPHEN;
    let value = -1;
    let next = 0;
    if (isLetter(first)) {
      for (; end < text.length; end++) {
        next = text.charCodeAt(end);
        if (!isLetter(next) && !isDigit(next)) break;
      }
    } else if (isDigit(first)) {
      for (value = first - ZERO; end < text.length; end++) {
        next = text.charCodeAt(end);
        if (!isDigit(next)) break;
        value = value * 10 + next - ZERO;
      }
      isPlain = next !== FULL_STOP && !isLetter(next) && value < 1e15;
    }
    if (!isPlain || next > LAST_ASCII) end = pieceEnd(text, at);
    else if (next !== HYPHEN && next !== APOSTROPHE && !(lengths[first] & (1 << (end - at)))) {
      tokens.push(value < 0 ? text.slice(at, end) : value);
      continue;
    }
    end = addToken(spellings, text, at, end, tokens);
  }
  return tokens;
}

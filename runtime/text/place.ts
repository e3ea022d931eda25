/** Where in the caller's text a failure is. The failure of an array of tokens has no place, and is passed through. */

import { clean, splitChars } from "./characters.ts";
import type { InputFailure, Place } from "./failure.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { splitWords } from "./words.ts";

/** The place of an offset into the cleaned text. With none, it is the end. */
function placeOf(text: string, at: number | undefined): Place {
  const cleaned = clean(text);
  let offset = at ?? text.length;
  if (cleaned !== text) {
    // Decomposed, both texts are the same, and each character has a length of its own.
    let rest = cleaned.slice(0, at).normalize("NFD").length + +(text[0] === "\ufeff");
    offset = 0;
    for (const char of text) {
      rest -= char.normalize("NFD").length;
      if (rest < 0) break;
      offset += char.length;
    }
  }
  const lines = text
    .replace(/\r(?!\n)/g, "\n")
    .slice(0, offset)
    .split("\n");
  return { offset, line: lines.length, column: lines.pop()!.length + 1 };
}

/** For a grammar of words. */
export function placeWord(vocabulary: Vocabulary, input: unknown, failure: InputFailure): InputFailure {
  if (typeof input !== "string") return failure;
  const starts: number[] = [];
  splitWords(vocabulary, input, starts);
  return { ...failure, ...placeOf(input, starts[failure.position]) };
}

/** For a grammar of characters or codes, where the position counts code points. */
export function placeCharacter(input: unknown, failure: InputFailure): InputFailure {
  if (typeof input !== "string") return failure;
  return { ...failure, ...placeOf(input, splitChars(input).slice(0, failure.position).join("").length) };
}

/** For a grammar of characters or codes, where the parse watched offsets into the cleaned text. */
export function placeOffset(text: string, { position, expected }: InputFailure): InputFailure {
  return {
    position: clean(text)
      .slice(0, position)
      .replace(/[^\0-\uffff]/gu, " ").length,
    expected,
    ...placeOf(text, position),
  };
}

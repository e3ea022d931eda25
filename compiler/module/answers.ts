/** What a back end gives the module for one direction. */

import type { TokenKind } from "../clauses/grammar.ts";
import { type ModuleText, VOCABULARY } from "./module-text.ts";

export const TO_TOKENS = "$toTokens";

/** Each writes an expression from the name of the caller's input or meaning, where `options` is in scope. */
export interface Answers {
  /** The `Results`. */
  results(given: string): string;
  /** The first answer, or `undefined`. It needs no counting, listing or trees. */
  first(given: string): string;
  /** The text of the first sentence, or `undefined`, where that can be had without its tokens. */
  text?(given: string): string;
  /** The `Failure`, where it is known that there is no answer. */
  failure(given: string): string;
}

/** An expression for the interned list of the tokens in a variable, which holds text or an array. */
export function inputSeed(module: ModuleText, tokens: TokenKind, input: string): string {
  return `${module.use("inputList")}(${tokens === "codes" ? `${module.use("asCodes")}(${input})` : input}, ${TO_TOKENS})`;
}

export const meaningSeed = (module: ModuleText, meaning: string): string =>
  `${module.use("fromData")}(${meaning}, "meaning")`;

/** An expression for a failure at a token, with its place if the input is text. */
export const placed = (module: ModuleText, tokens: TokenKind, input: string, failure: string): string =>
  tokens === "words"
    ? `${module.use("placeWord")}(${VOCABULARY}, ${input}, ${failure})`
    : `${module.use("placeCharacter")}(${input}, ${failure})`;

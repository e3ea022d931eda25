/** Text to tokens and back. */
import { type Data } from "./data.ts";
import type { Store, Term } from "./terms.ts";
export type Token = string | number | bigint;
/** Words, numbers and punctuation. Where pieces spell one of the grammar's atoms, like `a.m.`, that is one token. */
export declare function splitWords(constants: Store, input: string): Token[];
export declare const joinWords: (tokens: readonly Data[]) => string;
export declare const splitChars: (text: string) => string[];
export declare const joinChars: (tokens: readonly Data[]) => string;
export declare const splitCodes: (text: string) => number[];
export declare const joinCodes: (tokens: readonly Data[]) => string;
/** The input of a parse, as an interned list. Its cells are the positions. */
export declare function inputList(input: unknown, toTokens: (text: string) => readonly Token[]): Term;
/** A grammar over codes takes characters for them too. */
export declare const asCodes: (input: unknown) => unknown;

import { type Term } from "./terms.ts";
/** Tokens fall into at most 30 classes, so that a set of them is one small integer. */
export declare const END_OF_INPUT = 1;
export declare const UNKNOWN_TOKEN = 2;
/** The bit of each tag's class, from a string with one character for each tag. */
export declare const tokenClasses: (encoded: string) => Int32Array;
/** The class bit of the token at a position. */
export declare function peek(classes: Int32Array, position: Term): number;

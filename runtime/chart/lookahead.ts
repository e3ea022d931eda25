import { CONS, type Term } from "../terms/terms.ts";

/** Tokens fall into at most 30 classes, so that a set of them is one small integer. */
export const END_OF_INPUT = 1;
export const UNKNOWN_TOKEN = 2;

/** The bit of each tag's class, from a string with one character for each tag. */
export const tokenClasses = (encoded: string): Int32Array =>
  new Int32Array(encoded.length).map((_, tag) => 1 << (encoded.charCodeAt(tag) - 48));

/** The class bit of the token at a position. */
export function peek(classes: Int32Array, position: Term): number {
  if (position.tag !== CONS) return END_OF_INPUT;
  const { tag } = position.a!;
  return tag < classes.length ? classes[tag] : UNKNOWN_TOKEN;
}

/** Remembers which constants were written as text, which their values alone do not show. */
import { type Atom, atom, list, numberTerm, type Term } from "../../clauses/terms.ts";

export type DoubleQuotes = "string" | "atom" | "codes" | "chars";

const strings = new WeakSet<Term>();
const characters = new WeakSet<Term>();

/** An atom that was written in double quotes, and so is a literal where it stands as a rule's body. */
export const isString = (term: Term): boolean => strings.has(term);

/** A code or a one-letter atom that was written `0'c` or as part of a string. */
export const isCharacter = (term: Term): boolean => characters.has(term);

export function character(term: Term): Term {
  characters.add(term);
  return term;
}

export const codesOf = (text: string): Term[] =>
  Array.from(text, (char) => character(numberTerm(char.codePointAt(0)!)));

export function quotedText(text: string, as: DoubleQuotes): Term {
  if (as === "codes") return list(codesOf(text));
  if (as === "chars") return list(Array.from(text, (char) => character(atom(char))));
  const term: Atom = atom(text);
  if (as === "string") strings.add(term);
  return term;
}

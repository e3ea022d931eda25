/** Text as the grammar reads it, and as characters. */

import { fault } from "../errors.ts";

/** Below the first combining mark, every text is composed already. */
const MAY_CHANGE = /[^\0-\u02ff]/;

export function requireText(text: unknown): void {
  if (typeof text !== "string") throw fault("input", "the text must be a string");
}

/** The text without a byte-order mark, and composed (NFC), as a grammar's own text is. */
export function clean(text: string): string {
  requireText(text);
  return MAY_CHANGE.test(text) ? text.replace(/^\ufeff/, "").normalize() : text;
}

export const composed = (atom: string): string => (MAY_CHANGE.test(atom) ? atom.normalize() : atom);

export const splitChars = (text: string): string[] => [...clean(text)];
export const splitCodes = (text: string): number[] => splitChars(text).map((char) => char.codePointAt(0)!);

import { parse } from "./tokens.parser.js";

interface TextToken {
  /** "codes" is back-quoted text. An "error" has its message as its value. */
  readonly kind: "name" | "quoted" | "variable" | "string" | "codes" | "error" | Punctuation;
  readonly value: string;
}
interface NumberToken {
  /** A "code" is written `0'c`. */
  readonly kind: "number" | "code";
  readonly value: number | bigint;
}
type Punctuation = "(" | ")" | "[" | "]" | "{" | "}" | "," | "|";

export type Token = (TextToken | NumberToken) & { readonly offset: number; readonly end: number };

function unexpected(char: string): string {
  if (/[\u2018-\u201f]/.test(char)) return `${char} is a typographic quote: write ' or "`;
  const code = char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `the character U+${code} can only stand inside quotes`;
}

/** Gives each sentence's tokens with the offset of its full stop, which the last one may lack. */
export function forEachSentence(
  text: string,
  sentence: (tokens: Token[], stop: number | undefined) => void,
  backQuoteIsSymbol = (): boolean => false,
): void {
  parse(text, { startRule: "Text", sentence, unexpected, backQuoteIsSymbol });
}

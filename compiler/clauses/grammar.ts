import type { Diagnostic } from "./diagnostics.ts";
import type { Literal, PredicateKey, Program } from "./program.ts";

/** What one token of text is. */
export type TokenKind = "words" | "codes" | "chars";

export interface Operator {
  readonly name: string;
  readonly priority: number;
  readonly type: "xfx" | "xfy" | "yfx" | "fy" | "fx" | "xf" | "yf";
}

/** What a reader makes of a grammar's files. */
export interface Grammar {
  readonly format: "prolog" | "nltk";
  readonly program: Program;
  /** The head of the first rule, or what `% start` names. */
  readonly start: PredicateKey | undefined;
  readonly tokens: TokenKind;
  /** The grammar's own operator declarations, in order. */
  readonly operators: readonly Operator[];
  /** Every file that was read, the main one first. */
  readonly files: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/**
 * An abstract query, which is all that a direction is. The goal's variables named in `given` are ground at the call,
 * and those in `wanted` make up an answer.
 */
export interface AbstractQuery {
  readonly goal: Literal;
  readonly given: readonly string[];
  readonly wanted: readonly string[];
}

import type { Compound } from "./terms.ts";

/** How to trim guards, whether off-line or at run time. */
export interface Abstraction {
  /** Keeps this many levels of each argument: at 1, `[np(X)|Args]` becomes `[_|_]`. */
  readonly depth?: number;
  /**
   * A pattern for each guard that has its own rule, like `magic_vp(+, [+|_], +)`. A `+` keeps what stands there, a
   * variable drops it, and where a term does not fit the pattern only its functor stays.
   */
  readonly restrictors?: readonly Compound[];
}

import type { Constants } from "../terms/constants.ts";

export type Token = string | number | bigint;

/** The atoms and numbers that a module mentions. A module declares it as an object literal. */
export interface Vocabulary {
  /** An arity, the names that have it, the next arity, and so on. */
  readonly symbols: readonly (number | Token[])[];
  /** Only on an instance from `withFacts`: its store, which holds the supplied facts and their words too. */
  readonly constants?: Constants;
  /** What `splitWords` looks words up in. It is built on first use. */
  spellings?: Spellings;
}

export interface Spellings {
  readonly known: Set<Token>;
  /** How the atoms of several pieces begin: `a`, `a.` and `a.m` for `a.m.`. */
  readonly beginnings: Set<string>;
  /** By first character, a bit for each length of a beginning or a numeral. It spares most words any lookup. */
  readonly lengths: Int32Array;
}

export const wordsOf = ({ symbols, constants }: Vocabulary): Iterable<Token> =>
  constants?.symbols[1]?.keys() ?? symbols.flatMap((names, at) => (symbols[at - 1] === 0 ? names : []));

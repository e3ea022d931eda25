/** A module's constants: its symbols, and the terms that its rules and lexicons mention. */
import { slot } from "./stored.ts";
import {
  assemble,
  EMPTY,
  FIRST_TAG,
  intern,
  type Maker,
  type Name,
  NIL,
  Store,
  store,
  symbol,
  type Term,
  useStore,
} from "./terms.ts";

export interface Constants extends Store {
  /** By tag. */
  readonly terms: Term[];
  readonly arities: number[];
}

export function inStore<T>(constants: Store, work: () => T): T {
  const outer = store;
  useStore(constants);
  try {
    return work();
  } finally {
    useStore(outer);
  }
}

/** `groups` alternates an arity with names that have it. The names get the tags from FIRST_TAG on, in order. */
export function declareSymbols(groups: readonly (number | Name[])[]): Constants {
  const constants = Object.assign(new Store(null), { terms: [] as Term[], arities: [0, 0, 0, 0, 0, 2] });
  return inStore(constants, () => {
    constants.terms = new Array(FIRST_TAG).fill(symbol("[|]", 2));
    constants.terms[EMPTY] = NIL;
    for (let i = 0; i < groups.length; i += 2) {
      const arity = groups[i] as number;
      for (const name of groups[i + 1] as Name[]) {
        constants.terms.push(symbol(name, arity));
        constants.arities.push(arity);
      }
    }
    return constants;
  });
}

/** Reads terms from tags in postfix order. Variable n is written -1 - n. */
export function readCodes(
  constants: Constants,
  codes: readonly number[],
  variableAt: (number: number) => Term,
  make: Maker,
): Term[] {
  const stack: Term[] = [];
  for (const code of codes) {
    const term = code < 0 ? variableAt(-1 - code) : constants.terms[code];
    const arity = code < 0 ? 0 : constants.arities[code];
    stack.push(arity ? assemble(make, code, term.name, stack.splice(-arity)) : term);
  }
  return stack;
}

/** Stored terms, which become constants of the module. */
export const decodeTerms = (constants: Constants, codes: readonly number[]): Term[] =>
  inStore(constants, () => readCodes(constants, codes, slot, intern));

export const decodeTerm = (constants: Constants, codes: readonly number[]): Term => decodeTerms(constants, codes)[0];

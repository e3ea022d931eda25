import { type Name, Store, type Term } from "./terms.ts";
export interface Constants extends Store {
    /** By tag. */
    readonly terms: Term[];
    readonly arities: number[];
}
export declare function inStore<T>(constants: Store, work: () => T): T;
/** `groups` alternates an arity with names that have it. The names get the tags from FIRST_TAG on, in order. */
export declare function declareSymbols(groups: readonly (number | Name[])[]): Constants;
/** Reads terms from tags in postfix order. Slot n is written -1 - n. */
export declare function decodeTerms(constants: Constants, codes: readonly number[]): Term[];
export declare const decodeTerm: (constants: Constants, codes: readonly number[]) => Term;

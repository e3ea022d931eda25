/** Predicates made of facts alone: constant data, indexed once. */
import { type Constants } from "./constants.ts";
import { type Term } from "./terms.ts";
/** One fact's arguments, as stored terms. */
export type Row = readonly Term[];
export declare function lexicon(constants: Constants, arity: number, count: number, codes: readonly number[]): Row[];
/** A hash index on the subterm at a path: a column, then an argument at each level. It is built on first use. */
export declare class Index {
    rows: readonly Row[];
    path: readonly number[];
    buckets: (Row[] | undefined)[] | null;
    /** The rows that hold a variable on the path, which are in every bucket too. */
    loose: Row[];
    /** Whether the key is the whole subterm, as it is where rows have ground compounds there, or only its tag. */
    whole: boolean;
    constructor(rows: readonly Row[], path: readonly number[]);
}
/** The rows, in written order, that may match a live term at the index's path. */
export declare function rowsFor(index: Index, live: Term): readonly Row[];

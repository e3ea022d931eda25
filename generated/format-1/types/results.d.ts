import type { Data } from "./data.ts";
import type { Reader } from "./readers.ts";
import type { Search } from "./search.ts";
import { type Tree } from "./trees.ts";
/** A token that may come next, or a description of an open class of them. It `replaces` a half-typed word. */
export type Completion = {
    readonly token: Data;
    readonly replaces?: string;
} | {
    readonly class: string;
};
/** Why there is no answer: how far the parser got, or the part of the meaning that has no words. */
export type Failure = {
    readonly position: number;
    readonly expected: Completion[];
} | {
    readonly meaning: Data;
};
/** The answers to one query. They are derived when first asked for. */
export declare class Results<T> implements Iterable<T> {
    #private;
    constructor(search: Search, reader: Reader<T>, explain?: (search: Search) => Failure);
    [Symbol.iterator](): Generator<T, void, undefined>;
    first(): T | undefined;
    all(): T[];
    derivations(): bigint | number;
    trees(): Generator<Tree, void, undefined>;
    sample(random?: () => number): T | undefined;
    get failure(): Failure | undefined;
}

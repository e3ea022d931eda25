import type { Reader } from "./readers.ts";
import { type Failure, Results } from "./results.ts";
import type { Search } from "./search.ts";
import type { Tree } from "./trees.ts";
/**
 * The answers of a rewritten program. Its chart has other derivations than the grammar has, so whatever concerns those
 * is asked of the default plan.
 */
export declare class PresetResults<T> extends Results<T> {
    #private;
    constructor(search: Search, reader: Reader<T>, ask: () => Results<T>);
    derivations(): bigint | number;
    trees(): Generator<Tree, void, undefined>;
    sample(random?: () => number): T | undefined;
    get failure(): Failure | undefined;
}

/**
 * What lies past a prefix is the same for every prefix. So the tables of the empty one are derived once, and later
 * searches read them. Nothing is added afterwards, so no answer depends on which calls came before.
 */
import type { Predicate, Table } from "../chart.ts";
import { Store, type Term } from "../terms.ts";
export declare class SharedTables {
    #private;
    readonly store: Store;
    readonly hasForgotten: boolean;
    /** Those that the running search has asked for. */
    readonly used: Set<Table>;
    /** The tables are complete, and their terms are in `store`. */
    constructor(tables: Iterable<Table>, store: Store, hasForgotten: boolean);
    /** A store that starts with the same terms. */
    copyStore(): Store;
    find(predicate: Predicate, position: Term, passed: Term | null): Table | undefined;
    /** Lets go of a search's items, and gives how many facts it was spared. */
    release(): number;
}

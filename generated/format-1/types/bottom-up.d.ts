/** What a plain bottom-up program needs beside the chart: its seed, its indexes, and the checks on open facts. */
import { type derive, type Predicate, type Table } from "./chart.ts";
import type { Fact } from "./forest.ts";
import { type Term } from "./terms.ts";
export declare const givenTerm: () => Term;
/**
 * A hash index on a relation, with one table for each key. It takes this id and the next. `tableFor` gives a fact's
 * table, and `relation` is a function since the two may be declared in either order.
 */
export declare function indexOn(id: number, relation: () => Predicate, tableFor: (fact: Fact) => Table): Predicate;
/** Adds a fact unless one of the table's subsumes it. */
export declare const deriveUnlessSubsumed: typeof derive;

import { type Table } from "./chart.ts";
import type { Fact, Item } from "./forest.ts";
/**
 * Packs an item into an earlier one at the same place in the same rule, if there is one with the same guard and
 * variables that waits under the same guard. It keeps long bodies cubic. Gives whether the item is the first of its kind.
 */
export declare function isNew(place: number, waiter: Item, awaited: Table): boolean;
/** Joins an item with a fact once the stack has unwound. Each join of a long body would otherwise go one call deeper. */
export declare function joinLater(waiter: Item, fact: Fact): void;

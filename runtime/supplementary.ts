import { addEdge, chart, type Table } from "./chart.ts";
import type { Fact, Item } from "./forest.ts";
import { snapshot } from "./stored.ts";
import { NIL, TUPLE } from "./terms.ts";
import { build, redo } from "./unify.ts";

/**
 * Packs an item into an earlier one at the same place in the same rule, if there is one with the same guard and
 * variables that waits under the same guard. It keeps long bodies cubic. Gives whether the item is the first of its kind.
 */
export function isNew(place: number, waiter: Item, awaited: Table): boolean {
  const { table, a, b, c, d } = waiter;
  let key = build(TUPLE, "", table.a ?? NIL, table.b, null);
  key = build(TUPLE, "", key, awaited.a ?? NIL, awaited.b);
  if (a) key = build(TUPLE, "", key, a, b);
  if (Array.isArray(d)) for (const term of d) key = build(TUPLE, "", key, term, null);
  // A negative tag is no functor's.
  const stored = snapshot(build(-1 - place, "", key, c, Array.isArray(d) ? null : d));
  chart.merged ??= new Map();
  const known = chart.merged.get(stored);
  if (known) addEdge(known, waiter.left, waiter.right, null, null);
  else chart.merged.set(stored, waiter);
  return !known;
}

/** Joins an item with a fact once the stack has unwound. Each join of a long body would otherwise go one call deeper. */
export function joinLater(waiter: Item, fact: Fact): void {
  chart.tasks.push(() => {
    redo(waiter.bindings);
    waiter.resume(waiter, fact);
  });
}

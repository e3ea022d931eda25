import type { Fact, Item, Table } from "../forest/forest.ts";
import { snapshot } from "../terms/stored.ts";
import { NIL, type Term, TUPLE } from "../terms/terms.ts";
import { build, redo } from "../terms/unify.ts";
import { addEdge, chart } from "./chart.ts";

function withGuard(key: Term, { a, b, c, d }: Table): Term {
  const front = build(TUPLE, "", key, a, b);
  return c ? build(TUPLE, "", front, c, d) : front;
}

/**
 * Packs an item into an earlier one at the same place in the same rule, if there is one with the same guard and
 * variables that waits under the same guard. It keeps long bodies cubic. Gives whether the item is the first of its kind.
 */
export function isNew(place: number, waiter: Item, awaited: Table): boolean {
  const { table, a, b, c, d } = waiter;
  let key = withGuard(withGuard(NIL, table), awaited);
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

/** What a plain bottom-up program needs beside the chart: its seed, its indexes, and the checks on open facts. */

import type { Fact, Item, Predicate, Table } from "../forest/forest.ts";
import { budget, tick } from "../terms/limits.ts";
import { OPEN, SLOT, type Term } from "../terms/terms.ts";
import { append, type derive, guard, item, wait } from "./chart.ts";
import type { Search } from "./search.ts";

export const givenTerm = (): Term => (budget as Search).seed;

/**
 * A hash index on a relation, with one table for each key. It takes this id and the next. `tableFor` gives a fact's
 * table, and `relation` is a function since the two may be declared in either order.
 */
export function indexOn(id: number, relation: () => Predicate, tableFor: (fact: Fact) => Table): Predicate {
  const file = (_: Item, fact: Fact): void => {
    // An entry of an index is no new fact.
    const { facts, maxFacts } = budget;
    budget.maxFacts = Infinity;
    const table = tableFor(fact);
    append(table, fact.rule!, null, null, null, fact.a, fact.b, fact.c);
    budget.facts = facts;
    budget.maxFacts = maxFacts;
  };
  const filler: Predicate = {
    id: id + 1,
    name: "",
    expand(own) {
      const waiter = item(file, false, own, null, null);
      for (let fact = wait(guard(relation()), waiter); fact?.delivered; fact = fact.next) file(waiter, fact);
    },
  };
  return { id, name: "", expand: () => guard(filler) };
}

const values: Term[] = [];
const pairs: Term[] = [];

/** Whether one stored fact subsumes another. Their terms are interned, so equal ones are identical. */
function covers(general: Fact, a: Term, b: Term | null, c: Term | null): boolean {
  values.length = 0;
  pairs.length = 0;
  pairs.push(general.a!, a);
  if (b !== null) pairs.push(general.b!, b);
  if (c !== null) pairs.push(general.c!, c);
  while (pairs.length > 0) {
    const term = pairs.pop()!;
    const pattern = pairs.pop()!;
    if ((pattern.id & OPEN) === 0) {
      if (pattern !== term) return false;
    } else if (pattern.tag === SLOT) {
      values[pattern.name as number] ??= term;
      if (values[pattern.name as number] !== term) return false;
    } else if (pattern.tag !== term.tag) return false;
    else {
      pairs.push(pattern.a!, term.a!);
      if (pattern.b !== null) pairs.push(pattern.b, term.b!);
      if (pattern.c !== null) pairs.push(pattern.c, term.c!);
    }
  }
  return true;
}

/** Adds a fact unless one of the table's subsumes it. */
export const deriveUnlessSubsumed: typeof derive = (
  table,
  rule,
  left,
  right,
  payload,
  a = null,
  b = null,
  c = null,
) => {
  for (let fact = table.first; fact !== null; fact = fact.next) {
    tick();
    if (covers(fact, a!, b, c)) return;
  }
  append(table, rule, left, right, payload, a, b, c);
};

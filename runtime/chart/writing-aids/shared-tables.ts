/**
 * What lies past a prefix is the same for every prefix. So the tables of the empty one are derived once, and later
 * searches read them. Nothing is added afterwards, so no answer depends on which calls came before.
 */

import type { Predicate, Table } from "../../forest/forest.ts";
import { Store, type Term } from "../../terms/terms.ts";

export class SharedTables {
  /** Those that the running search has asked for. */
  readonly used = new Set<Table>();
  readonly #byArguments = new Map<Term | null, Table[]>();
  readonly #callees = new Map<Table, Set<Table>>();

  /** The tables are complete, and their terms are in `store`. */
  constructor(
    tables: Iterable<Table>,
    readonly store: Store,
    readonly hasForgotten: boolean,
  ) {
    for (const table of tables) {
      if (!this.#byArguments.get(table.b)?.push(table)) this.#byArguments.set(table.b, [table]);
      for (let item = table.waiting; item; item = item.next)
        this.#callees.set(item.table, (this.#callees.get(item.table) ?? new Set<Table>()).add(table));
      table.waiting = null;
    }
  }

  /** A store that starts with the same terms. */
  copyStore(): Store {
    const { base, symbols, cells } = this.store;
    const copies = { symbols: symbols.map((names) => new Map(names)), cells: cells.slice() };
    return Object.assign(new Store(base), this.store, copies);
  }

  find(predicate: Predicate, position: Term, passed: Term | null): Table | undefined {
    const table = this.#byArguments.get(passed)?.find((each) => each.predicate === predicate && each.a === position);
    if (table) this.used.add(table);
    return table;
  }

  /** Lets go of a search's items, and gives how many facts it was spared. */
  release(): number {
    let facts = 0;
    for (const table of this.used) {
      table.waiting = null;
      facts += table.size + 1;
      for (const callee of this.#callees.get(table) ?? []) this.used.add(callee);
    }
    this.used.clear();
    return facts;
  }
}

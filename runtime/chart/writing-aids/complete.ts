/** What can come after a prefix: the next tokens that lie on a whole derivation. */

import type { Edge, Node, Predicate, Table } from "../../forest/forest.ts";
import { type Data, fromData, toData } from "../../terms/data.ts";
import { type Options, within } from "../../terms/limits.ts";
import { CONS, cons, NIL, SLOT, Store, type Term } from "../../terms/terms.ts";
import { type Completion, inOrder } from "../../text/failure.ts";
import { Search } from "../search.ts";
import { attempt } from "./attempt.ts";
import { hasForgotten, NEXT, type Precision, REST, usePrecision } from "./prefix.ts";
import { SharedTables } from "./shared-tables.ts";

/** Each is tried until it has derived too many facts. The last knows only the categories, and always ends. */
const PRECISIONS: readonly [Precision, effort: number][] = [
  [{ depth: 40, forgets: true, outlines: true }, 4],
  [{ depth: 40, forgets: true }, 12],
  [{ depth: 3, forgets: true, guesses: true }, 12],
  [{ depth: 0, guesses: true }, Infinity],
];
/** A search that forgot something, and took no more than this share of the unit, is run again to forget nothing. */
const SMALL = 1 / 6;

/** Tables are shared where they have so many facts, and no more terms than are quick to copy. */
const FEWEST_SHARED = 500;
const MOST_SHARED = 1e5;

/** By a module's constants, which differ for each set of supplied facts. */
const sharedTables = /* @__PURE__ */ new WeakMap<Store, SharedTables | undefined>();
let visits = 0;

function offered(search: Search): Completion[] | undefined {
  const roots = search.answerFacts().filter(({ a }) => a === REST || a === NEXT);
  if (roots.length === 0) return undefined;
  const tokens = new Set<Term>();
  const classes = new Set<string>();
  for (const { b: noted } of roots) if (noted!.a) classes.add(noted!.b!.tag === SLOT ? "any" : `${noted!.b!.name}`);
  // A helper, or a phrase that starts after it, cannot hold the next token. A node's count marks it as visited.
  const pending: Node[] = [...roots];
  const mark = ++visits;
  const visit = (node: Node): void => {
    if (node.count !== mark) pending.push(node);
    node.count = mark;
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (let edge: Edge | null = node; edge; edge = edge.alternative) {
      const { left, right, payload } = edge;
      if (payload) tokens.add(payload[0]);
      if (!left) continue;
      visit(left);
      if (right!.a !== NIL && right!.table!.a !== REST) visit(right!);
    }
  }
  return inOrder([
    ...Array.from(tokens, (token) => ({ token: toData(token) })),
    ...Array.from(classes, (name) => ({ class: name })),
  ]);
}

/** The same query and limits over other terms. */
const withStore = (asked: Search, store: Store): Search =>
  Object.assign(new Search(store.base!, asked.entry, undefined, () => NIL), asked, { store });

function tablesFor(asked: Search, entry: Predicate): SharedTables | undefined {
  const constants = asked.store.base!;
  // A caller who counts facts gets all of them counted.
  if (asked.maxFacts < Infinity) return undefined;
  if (!sharedTables.has(constants)) {
    const tables = new Set<Table>();
    const store = new Store(constants);
    usePrecision(PRECISIONS[0][0], undefined, tables);
    const facts = attempt(withStore(asked, store), entry, NEXT, MOST_SHARED / 2)?.facts ?? 0;
    const isWorthKeeping = facts >= FEWEST_SHARED && store.used <= MOST_SHARED;
    sharedTables.set(constants, isWorthKeeping ? new SharedTables(tables, store, hasForgotten) : undefined);
  }
  return sharedTables.get(constants);
}

/** What can follow a search's seed, or nothing if no sentence begins with it. */
function following(asked: Search, entry: Predicate): Completion[] | undefined {
  const words: Term[] = [];
  for (let cell = asked.seed; cell.tag === CONS; cell = cell.b!) words.push(cell.a!);
  const unit = 1500 + 60 * words.length;
  let tables: SharedTables | undefined;
  try {
    tables = tablesFor(asked, entry);
    const query = tables ? withStore(asked, tables.copyStore()) : asked;
    const own = (word: Term): Term => (tables ? fromData(toData(word), "input") : word);
    const prefix = within(query, () => words.reduceRight((rest, word) => cons(own(word), rest), NEXT));
    query.deadline = asked.deadline;
    for (const [precision, effort] of PRECISIONS) {
      usePrecision(precision, precision.outlines ? tables : undefined);
      const search = attempt(query, entry, prefix, effort * (unit + asked.store.base!.lastTag));
      const spared = tables?.release() ?? 0;
      if (!search) continue;
      const isWorthMore =
        (hasForgotten || (spared > 0 && tables!.hasForgotten)) && search.facts + spared < SMALL * unit;
      usePrecision();
      return offered((isWorthMore && attempt(query, entry, prefix, Math.min(unit, asked.maxFacts - 1))) || search);
    }
  } finally {
    tables?.release();
    usePrecision();
  }
}

export function completions(
  constants: Store,
  entry: Predicate,
  options: Options | undefined,
  readPrefix: () => Term,
): Completion[] {
  const asked = new Search(constants, entry, options, readPrefix);
  return within(asked, () => following(asked, entry) ?? []);
}

/** Text that does not end in a space may end in a half-typed word, whose longer forms come before what can follow it. */
export function completeWords(
  prefix: string | readonly Data[],
  after: (prefix: string | readonly Data[]) => Completion[],
): Completion[] {
  const followers = after(prefix);
  if (typeof prefix !== "string") return followers;
  const text = prefix.normalize();
  const endings = [/(?<!\S)\S+$/, /(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]+$/u].map(
    (ending) => ending.exec(text)?.[0],
  );
  const longer = [...new Set(endings)].flatMap((replaces) =>
    (replaces ? after(text.slice(0, -replaces.length)) : [])
      .filter((each) => "token" in each && `${each.token}` !== replaces && `${each.token}`.startsWith(replaces!))
      .map((each) => ({ ...each, replaces })),
  );
  return [...longer, ...followers];
}

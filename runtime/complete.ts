/** What can come after a prefix: the next tokens that lie on a whole derivation. */
import { attempt } from "./attempt.ts";
import type { Predicate } from "./chart.ts";
import { type Data, toData } from "./data.ts";
import type { Edge, Node } from "./forest.ts";
import { type Options, within } from "./limits.ts";
import { hasForgotten, NEXT, type Precision, REST, usePrecision } from "./prefix.ts";
import type { Completion, Failure } from "./results.ts";
import { Search } from "./search.ts";
import { CONS, cons, NIL, SLOT, type Store, type Term } from "./terms.ts";

/** Each is tried until it has derived too many facts. The last knows only the categories, and always ends. */
const PRECISIONS: readonly [Precision, effort: number][] = [
  [{ depth: 40, forgets: true, outlines: true }, 4],
  [{ depth: 40, forgets: true }, 12],
  [{ depth: 3, forgets: true, guesses: true }, 12],
  [{ depth: 0, guesses: true }, Infinity],
];
/** A search that forgot something, and took no more than this share of the unit, is run again to forget nothing. */
const SMALL = 1 / 6;

function offered(search: Search): Completion[] | undefined {
  const roots = search.answerFacts().filter(({ a }) => a === REST || a === NEXT);
  if (roots.length === 0) return undefined;
  const tokens = new Set<Term>();
  const classes = new Set<string>();
  for (const { b: noted } of roots) if (noted!.a) classes.add(noted!.b!.tag === SLOT ? "any" : `${noted!.b!.name}`);
  // A helper, or a phrase that starts after it, cannot hold the next token. A node's count marks it as visited.
  const pending: Node[] = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (let edge: Edge | null = node; edge; edge = edge.alternative) {
      const { left, right, payload } = edge;
      if (payload) tokens.add(payload[0]);
      if (!left) continue;
      if (!left.count++) pending.push(left);
      if (right!.a !== NIL && right!.table!.a !== REST && !right!.count++) pending.push(right!);
    }
  }
  return [
    ...[...tokens].sort((x, y) => (x.name < y.name ? -1 : 1)).map((token) => ({ token: toData(token) })),
    ...[...classes].sort().map((name) => ({ class: name })),
  ];
}

/** What can follow the first `length` words of a search's seed, or nothing if no sentence begins with them. */
function following(asked: Search, entry: Predicate, length = Infinity): Completion[] | undefined {
  const words: Term[] = [];
  for (let cell = asked.seed; cell.tag === CONS && words.length < length; cell = cell.b!) words.push(cell.a!);
  const prefix = words.reduceRight((rest, word) => cons(word, rest), NEXT);
  const unit = 1500 + 60 * words.length;
  try {
    for (const [precision, effort] of PRECISIONS) {
      usePrecision(precision);
      const search = attempt(asked, entry, prefix, effort * (unit + asked.store.base!.lastTag));
      if (!search) continue;
      const isWorthMore = hasForgotten && search.facts < SMALL * unit;
      usePrecision();
      return offered((isWorthMore && attempt(asked, entry, prefix, Math.min(unit, asked.maxFacts - 1))) || search);
    }
  } finally {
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

/** Finds the longest beginning of the input that some sentence has. */
export const inputFailure =
  (entry: Predicate) =>
  (search: Search): Failure => {
    let limit = 1;
    for (let cell = search.seed; cell.tag === CONS; cell = cell.b!) limit++;
    let position = 0;
    let expected: Completion[] | undefined;
    for (let guess = limit - 1; position + 1 < limit; guess = (position + limit) >> 1) {
      const next = following(search, entry, guess);
      if (next) [position, expected] = [guess, next];
      else limit = guess;
    }
    return { position, expected: expected ?? following(search, entry, 0) ?? [] };
  };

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

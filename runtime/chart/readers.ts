/** The ways to get answers out of a chart: from its facts, or built along its forest. */

import { requireFinite } from "../forest/endless.ts";
import { type Algebra, distinctValues, evaluate } from "../forest/enumerate.ts";
import type { Edge, Fact, Node } from "../forest/forest.ts";
import { listFew, searchFor, wordsAlong, wordsToData } from "../forest/sentences.ts";
import { type Data, toData } from "../terms/data.ts";
import type { Term } from "../terms/terms.ts";
import type { Search } from "./search.ts";

/** All of it runs `within` the search. */
export interface Reader<T> {
  /** The distinct answers. With `whole`, it throws where they are endless. */
  answers(search: Search, whole: boolean): Iterable<T>;
  /** The answer of one derivation. */
  along(root: Fact, choose: (node: Node) => Edge): T;
  /** The words under a root, for trees whose rules do not carry them. */
  words?(search: Search, root: Fact): Term;
}

const storedAnswer = (root: Fact): Data => toData(root.a!);

/** Each answer is a fact of the chart, and is given as soon as it is derived. */
export const storedAnswers: Reader<Data> = {
  *answers(search, whole) {
    for (let last: Fact | null = null, done = false; !done; ) {
      done = search.advance(whole ? Infinity : undefined);
      for (let fact: Fact | null = last ? last.next : search.root!.first; fact; fact = fact.next) {
        last = fact;
        yield storedAnswer(fact);
      }
    }
  },
  along: storedAnswer,
};

/** Sentences that are facts of the chart. Where it does not end, each batch of them is sorted by itself. */
export const storedSentences: Reader<Data> = {
  *answers(search, whole) {
    for (let given = 0, done = false; !done; ) {
      done = search.advance(whole ? Infinity : undefined);
      const batch = search.answerFacts().slice(given).map(storedAnswer) as Data[][];
      given += batch.length;
      yield* batch.sort((x, y) => x.length - y.length);
    }
  },
  along: storedAnswer,
  words: (_search, root) => root.a!,
};

export const meanings: Algebra<Term> = {
  combine: (edge, children) => edge.rule!.build!(edge.payload!, children),
  isNew: (value, seen) => !seen.has(value) && !!seen.set(value, []),
};

/** The answers' arguments were left out of the facts, and are built along the forest. */
export const builtAnswers: Reader<Data> = {
  *answers(search, whole) {
    search.advance(Infinity);
    const root = search.root!.first;
    if (!root) return;
    if (whole && search.isPacked && Number.isNaN(search.forest().count))
      requireFinite(root, (edge) => edge.rule!.wraps);
    const first = evaluate(root, meanings, (node) => node);
    yield toData(first);
    if (!search.isPacked || search.forest().count === 1) return;
    for (const value of distinctValues(root, meanings)) if (value !== first) yield toData(value);
  },
  along: (root, choose) => toData(evaluate(root, meanings, choose)),
};

export const forestSentences: Reader<Data[]> = {
  answers(search, whole) {
    search.advance(Infinity);
    const root = search.root!.first;
    if (!root) return [];
    return listFew(root) ?? (search.isPacked ? searchFor(search.forest(), whole) : [this.along(root, (node) => node)]);
  },
  along: (root, choose) => wordsToData(wordsAlong(root, choose)),
};

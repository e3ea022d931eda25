import { isLimit } from "../../errors.ts";
import type { Predicate } from "../../forest/forest.ts";
import { within } from "../../terms/limits.ts";
import type { Term } from "../../terms/terms.ts";
import { Search } from "../search.ts";

const SIZE_PER_FACT = 24;

/** Completes another chart under a running query's terms and limits. It gives up after `effort` facts. */
export function attempt(query: Search, entry: Predicate, seed: Term, effort = Infinity): Search | undefined {
  const { store, deadline, timeoutMs, maxSize } = query;
  const search = new Search(store.base!, entry, { maxFacts: Math.min(query.maxFacts, effort) }, () => seed);
  // Few facts can still make many joins, or large terms.
  Object.assign(search, { store, maxSize: Math.min(maxSize, store.used + SIZE_PER_FACT * effort) });
  try {
    within(search, () => Object.assign(search, { deadline, timeoutMs }).advance(Infinity));
    return search;
  } catch (error) {
    const isOwnLimit = search.facts <= query.maxFacts && Date.now() < deadline && effort < Infinity;
    if (!isOwnLimit || !isLimit(error)) throw error;
  }
}

import type { Predicate } from "../chart.ts";
import { Search } from "../search.ts";
import type { Term } from "../terms.ts";
/** Completes another chart under a running query's terms and limits. It gives up after `effort` facts. */
export declare function attempt(query: Search, entry: Predicate, seed: Term, effort?: number): Search | undefined;

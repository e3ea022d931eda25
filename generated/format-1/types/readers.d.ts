/** The ways to get answers out of a chart: from its facts, or built along its forest. */
import { type Data } from "./data.ts";
import type { Edge, Fact, Node } from "./forest.ts";
import type { Search } from "./search.ts";
import type { Term } from "./terms.ts";
/** All of it runs `within` the search. */
export interface Reader<T> {
    /** The distinct answers. With `whole`, it throws where they are endless. */
    answers(search: Search, whole: boolean): Iterable<T>;
    /** The answer of one derivation. */
    along(root: Fact, choose: (node: Node) => Edge): T;
    /** The words under a root, for trees whose rules do not carry them. */
    words?(search: Search, root: Fact): Term;
}
/** Each answer is a fact of the chart, and is given as soon as it is derived. */
export declare const storedAnswers: Reader<Data>;
/** Sentences that are facts of the chart. Where it does not end, each batch of them is sorted by itself. */
export declare const storedSentences: Reader<Data>;
/** The answers' arguments were left out of the facts, and are built along the forest. */
export declare const builtAnswers: Reader<Data>;

/** One query's chart, from its seed to its forest. */
import { Chart, type Predicate, type Table } from "./chart.ts";
import { type Fact, type Forest } from "./forest.ts";
import { Budget, type Options } from "./limits.ts";
import type { Store, Term } from "./terms.ts";
export declare class Search extends Budget {
    chart: Chart | null;
    /** The table of the answers. */
    root: Table | null;
    /** The query's given term. */
    seed: Term;
    entry: Predicate;
    measured: Forest | null;
    /** What stopped the search. A chart that was cut short cannot go on. */
    error: unknown;
    slice: number;
    /** Only reads the input; nothing is derived until an answer is asked for. */
    constructor(constants: Store, entry: Predicate, options: Options | undefined, readSeed: () => Term);
    /** Derives some more facts, and gives whether the chart is complete. Call it `within` this search. */
    advance(effort?: number): boolean;
    /** The answers' facts so far. */
    answerFacts(): Fact[];
    forest(): Forest;
}

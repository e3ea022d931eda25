import type { Fact } from "../forest.ts";
import type { Options } from "../limits.ts";
import { Search } from "../search.ts";
import type { Term } from "../terms.ts";
import type { Links } from "./links.ts";
import type { TableGrammar } from "./table.ts";
/** A query that a rule table answers, in place of the chart of the join loops. */
export declare class TableSearch extends Search {
    readonly grammar: TableGrammar;
    /** The links that it is working on. */
    links: Links | undefined;
    constructor(grammar: TableGrammar, options: Options | undefined, readSeed: () => Term);
    /** Runs a step that cannot be taken up again once it has thrown. */
    protected attempt<T>(step: () => T): T;
    protected setAnswers(facts: readonly Fact[]): void;
}

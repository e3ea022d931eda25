/** Parsing with a rule table. Queries share one chart's arrays, and make their chart again if it was overwritten. */
import type { Data } from "../data.ts";
import { type Options } from "../limits.ts";
import { Results } from "../results.ts";
import { type Term } from "../terms.ts";
import { type TableGrammar } from "./table.ts";
export declare function parseWithTable(grammar: TableGrammar, readInput: () => Term, options?: Options): Results<Data>;

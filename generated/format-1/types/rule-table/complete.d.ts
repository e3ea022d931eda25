import { type Options } from "../limits.ts";
import type { Completion, Failure } from "../results.ts";
import { type Term } from "../terms.ts";
import { type RuleTable, type TableGrammar } from "./table.ts";
import { TableSearch } from "./table-search.ts";
export declare function classesOf({ classes }: RuleTable, words: Term): number[];
/** The words that can follow, or `undefined` if no sentence begins with the prefix. */
export declare function nextWords(search: TableSearch, prefix: readonly number[]): Completion[] | undefined;
/** The longest beginning of some words that a sentence has, and what can follow it. */
export declare function explainInput(search: TableSearch, words: readonly number[]): Failure;
export declare function completeWithTable(grammar: TableGrammar, readPrefix: () => Term, options?: Options): Completion[];

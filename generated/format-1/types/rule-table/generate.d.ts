/**
 * Generation with a rule table. The forest of all phrases, whatever their words, holds every sentence. Where features
 * make that forest huge or endless, sentences are derived one length at a time while it grows.
 */
import { type Data } from "../data.ts";
import type { Options } from "../limits.ts";
import { Results } from "../results.ts";
import { type TableGrammar } from "./table.ts";
export declare function generateWithTable(grammar: TableGrammar, meaning: unknown, options?: Options): Results<Data[]>;

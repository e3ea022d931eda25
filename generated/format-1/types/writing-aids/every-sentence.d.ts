/** All of a grammar's sentences: from one forest where its chart is small, and else from one forest for each length. */
import { type Predicate } from "../chart.ts";
import { type Data } from "../data.ts";
import { type Options } from "../limits.ts";
import { Results } from "../results.ts";
import { Search } from "../search.ts";
import { type Store, type Term } from "../terms.ts";
export declare function spendWords(allowance: Term, cost: Term, rest: Term): boolean;
export declare const isSpent: ({ name }: Term) => boolean;
export declare function blur(allowance: Term, depth: Term, marker: Term, meaning: Term, seen: Term): boolean;
export declare function exampleWord(word: Term, examples: Term): Generator<boolean>;
declare function everySearch(constants: Store, entry: Predicate, options: Options | undefined, blurs: boolean): Search;
export declare const everySentence: (...args: Parameters<typeof everySearch>) => Results<Data[]>;
export type Parser = (tokens: Data[]) => Results<Data>;
/** A candidate on which a builtin raises an error is no sentence. */
export declare function parses(parse: Parser, sentence: Data[]): boolean;
/** The sentences of a grammar without its cuts and lookahead, as far as the parser confirms them. */
export declare function everyParsedSentence(parse: Parser, ...args: Parameters<typeof everySearch>): Results<Data[]>;
export {};

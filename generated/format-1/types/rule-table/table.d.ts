/**
 * A grammar as data: a trie of rule bodies. A symbol is a nonterminal or a class of words that the grammar does not
 * tell apart. A kind is a symbol with a mask of its constant features: each head and each goal has one.
 */
import type { Constants } from "../constants.ts";
import type { Name, Term } from "../terms.ts";
/** The lists of numbers that the compiler writes, in order. Those that end in "Counts" divide up the next. */
export declare const COLUMNS: readonly [
/** By trie node, breadth first. A node is reached by one goal, its label, and its guard is the heads below it. */
"childCounts", "labels", "guards", 
/** The rules that end at each node, by the kind of their head. */
"headCounts", "heads", 
/** Guards that are more than one kind. They are numbered after the kinds. */
"memberCounts", "members", 
/** By symbol. Word classes come first, then the start symbol. */
"kindCounts", "arities", "wordCounts", "wordTags", 
/** The rest is empty without features. Each probe is an argument, 1 + an argument of that or 0, a shift and a width. */
"probeCounts", "probes", 
/** By kind: which bits are known and what they are, twice. */
"masks", 
/** Compound terms: a functor, an arity and arguments. `Features` has the code for a reference to a term. */
"terms", 
/** By node, the goal and the variables kept after it; by rule, the head. Variables begin with those kept before. */
"patterns", "templates", "results"];
export type Columns<List> = Record<(typeof COLUMNS)[number], List>;
/** A value of a feature: a constant, `[]` as null, or a structure's feature names and its own, or "[|]" in an array. */
export type Value = Name | null | readonly [features: readonly string[], type?: string] | readonly [];
export interface TableSource {
    readonly constants: Constants;
    readonly code: string;
    /** By nonterminal, its name in trees. */
    readonly categories: readonly (string | null)[];
    readonly values: readonly Value[];
    /** The names of the start symbol's arguments, if answers show them by name. */
    readonly features: readonly string[] | null;
}
/** A number is its leading digits in base 29, then its last in base 32. */
export declare const LEADING_DIGIT = 63;
export declare const LAST_DIGIT = 93;
/** Where each group starts, and where the last one ends. */
export declare function startsOf(counts: Int32Array, first?: number): Int32Array;
/** For each item, the group that it is in. */
export declare function ownersOf(starts: Int32Array): Int32Array;
export declare function grown(numbers: Int32Array, needed: number): Int32Array;
/** The quick check: whether two masks know different values for one feature. */
export declare const clash: (x: Int32Array, i: number, y: Int32Array, j: number) => boolean;
export declare class RuleTable {
    readonly source: TableSource;
    readonly columns: Columns<Int32Array>;
    readonly nodeCount: number;
    readonly start: number;
    /** Functors are numbered: the trie's nodes, the symbols, then the values. */
    readonly firstValue: number;
    readonly hasFeatures: boolean;
    readonly firstChild: Int32Array;
    readonly parents: Int32Array;
    readonly firstHead: Int32Array;
    readonly firstKind: Int32Array;
    readonly firstProbe: Int32Array;
    readonly symbolOf: Int32Array;
    readonly firstWord: Int32Array;
    /** By a word's tag, 1 + its class. */
    readonly classes: Int32Array;
    constructor(source: TableSource);
}
export declare const wordsIn: ({ source, columns, firstWord }: RuleTable, wordClass: number) => Term[];
/** A module's grammar. Each part is made when it is first needed, and holds nothing of any query's answers. */
export declare class TableGrammar {
    #private;
    readonly source: TableSource;
    constructor(source: TableSource);
    part<T>(make: (grammar: TableGrammar) => T): T;
    forget(make: (grammar: TableGrammar) => unknown): void;
}
export declare const ruleTable: (grammar: TableGrammar) => RuleTable;

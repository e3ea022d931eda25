import { type RuleTable } from "./table.ts";
export declare const FUNCTOR = 0;
/** A chart's note on a state: the round in which it last met it, and the node that it made. */
export declare const ROUND = 1;
export declare const NODE = 2;
export declare const ARITY = 3;
/** Functor n without arguments is at n times this. A fact's mask follows its arguments. */
export declare const HEADER = 5;
export declare const MAX_NESTING = 2000;
export declare class Features {
    readonly table: RuleTable;
    cells: Int32Array;
    top: number;
    round: number;
    /** Compound terms visited, as a measure of work. */
    steps: number;
    /** Results have variables in place of the structures at this depth. */
    cutAt: number;
    readonly patterns: Int32Array;
    readonly templates: Int32Array;
    readonly results: Int32Array;
    private buckets;
    private used;
    private saved;
    private readonly memo;
    private values;
    private frames;
    private stack;
    private height;
    private numbered;
    /** How many variables the rule has, or 0 once one of them may be inside another term's value. */
    private unshared;
    /** A reference to a term is 0 for any, then in turn a variable, a functor by itself, and a compound. */
    constructor(table: RuleTable);
    /** Marks the terms so far as the grammar's own. */
    save(): void;
    /** Forgets the terms since `save`, and every unification. */
    restore(): void;
    make(functor: number, args: ArrayLike<number>): number;
    /** A functor with a variable for each argument. */
    general(functor: number, arity: number): number;
    unifies(left: number, right: number): boolean;
    argumentsOf(term: number): Int32Array;
    /** The state of an item that has moved over a fact to a child of its node, or 0. */
    advance(item: number, child: number, fact: number): number;
    /** The state of the fact that a rule makes of a finished item. */
    finish(item: number, rule: number): number;
    /** Unifies a pattern with a term and fills in a template, or gives 0. Their first variables are the item's. */
    rewrite(item: number, pattern: number, term: number, template: number): number;
    private visit;
    /** Unifies the arguments of two terms with one functor. */
    private unify;
    private bind;
    private occurs;
    private copy;
    private isFact;
    private sizeOf;
    /** The bucket for a functor with the arguments that lie in `args` from an offset. */
    private bucketOf;
    private intern;
    private rehash;
    private writeMask;
}

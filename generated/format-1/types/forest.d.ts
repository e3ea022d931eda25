/** The packed forest: every fact and item of a chart keeps the edges by which it was derived. */
import type { Table } from "./chart.ts";
import type { readProof } from "./depth-first/proofs.ts";
import type { Term } from "./terms.ts";
import type { Binding } from "./unify.ts";
/**
 * One piece of a rule's words or of its tree, in word order: a child, counted back from the last one joined; the word
 * at -1 - n in the payload; a constant word; the next word of the input; all the input between two positions in the payload;
 * or what depth-first code read.
 */
export type Part = number | Term | null | readonly [number, number] | typeof readProof;
export interface Rule {
    /** Null where the rule is not the user's: its children then go to its parent in a tree. */
    readonly category: string | null;
    readonly parts: readonly Part[];
    /** Makes the arguments that are left out of the fact, from the payload and those of the children. */
    readonly build?: (payload: readonly Term[], children: readonly Term[]) => Term;
    /** Whether it puts a child's value inside a larger one. */
    readonly wraps?: boolean;
}
export declare const ruleOf: (category: string | null, parts: readonly Part[], build?: Rule["build"], wraps?: boolean) => Rule;
/** One way to derive a node: `left` joined with `right`, or nothing at the start of a rule. */
export interface Edge {
    left: Item | null;
    right: Fact | null;
    alternative: Edge | null;
    /** An item's edges have neither. */
    rule?: Rule | null;
    payload?: readonly Term[] | null;
}
/** A node is its own first edge, which never lies on a cycle. */
interface PackedNode extends Edge {
    /** Its derivations, once `measure` has run. */
    count: number;
    /** One more than the words of its shortest derivation, or 0 until that is known. */
    least: number;
    a: Term | null;
    b: Term | null;
    c: Term | null;
}
/** Its columns, `a` to `c`, are the arguments that its guard lacks. */
export interface Fact extends PackedNode {
    table: Table | null;
    next: Fact | null;
    /** False while it is on the agenda: that is the delta of semi-naive evaluation. */
    delivered: boolean;
}
/** A supplementary fact: a rule that has come as far as one of its goals, with the variables that it still needs. */
export interface Item extends PackedNode {
    table: Table;
    next: Item | null;
    resume: (item: Item, fact: Fact) => void;
    /** Whether the goal adds anything to the answer, in words or in meaning. */
    reads: boolean;
    bindings: Binding | null;
    /** The fourth variable, or an array of all from the fourth on. */
    d: Term | Term[] | null;
}
export declare function newEdge(left: Item | null, right: Fact | null, alternative: Edge | null, rule: Rule | null, payload: Term[] | null): Edge;
export declare function newFact(table: Table | null, rule: Rule | null, left: Item | null, right: Fact | null, payload: Term[] | null, delivered: boolean, a: Term | null, b: Term | null, c: Term | null): Fact;
export declare function newItem(resume: Item["resume"], reads: boolean, table: Table, left: Item | null, right: Fact | null, bindings: Binding | null, a: Term | null, b: Term | null, c: Term | null, d: Item["d"]): Item;
export type Node = Fact | Item;
export interface Forest {
    readonly roots: readonly Fact[];
    /** Every node that the roots reach, children first. */
    readonly nodes: readonly Node[];
    /** Exact in the safe range, and NaN where a cycle makes the derivations endless. */
    readonly count: number;
}
/** Counts each node's derivations. The chart must be complete, and is measured once. */
export declare function measure(roots: readonly Fact[]): Forest;
/** Gives the exact count of an edge's derivations, or with `all` those of its later alternatives too. */
export declare function exactCounter(forest: Forest): (edge: Edge, all?: boolean) => bigint;
export {};

/**
 * The semi-naive loop. A guard, the facts derived under it and the items that wait for them share one hash bucket, the
 * table, so a join costs one lookup. Each pair of an item and a fact meets once: when the later of them arrives.
 */
import { type Edge, type Fact, type Item, type Rule } from "./forest.ts";
import { type Term } from "./terms.ts";
export interface Predicate {
    readonly id: number;
    /** As the user wrote it, for messages. */
    readonly name: string;
    /** Starts each rule under a new guard. */
    readonly expand: (table: Table, a: Term | null, b: Term | null, c: Term | null, d: Term | null) => void;
}
/** A guard, whose leaves are `a` to `d`, with what is derived under it and what waits for that. */
export interface Table {
    readonly predicate: Predicate;
    /** The next in its hash chain. */
    next: Table | null;
    readonly a: Term | null;
    readonly b: Term | null;
    readonly c: Term | null;
    readonly d: Term | null;
    first: Fact | null;
    last: Fact | null;
    waiting: Item | null;
    size: number;
    /** A hash set of the facts, once there are too many to scan. */
    cells: (Fact | undefined)[] | null;
}
export declare function newTable(predicate: Predicate, next?: Table | null, a?: Term | null, b?: Term | null, c?: Term | null, d?: Term | null): Table;
export declare class Chart {
    tables: (Table | undefined)[];
    tableCount: number;
    agenda: Fact[];
    /** How much of the agenda is done. The rest is the delta. */
    delivered: number;
    /** Work put off for the stack's sake or for fairness. Each task starts with an empty trail. */
    tasks: (() => void)[];
    /** By stratum, negations that wait until all below them is complete. */
    negations: (() => void)[][];
    /** The items that later ones with the same variables merge into. */
    merged: Map<Term, Item> | null;
    depth: number;
}
export declare let chart: Chart;
export declare function useChart(next: Chart): void;
export declare const idOf: (term: Term | null) => number;
export declare function forEachTable(tables: (Table | undefined)[], visit: (table: Table) => void): void;
/** Derives a guard, and gives its table. A new guard starts its predicate's rules. */
export declare function guard(predicate: Predicate, a?: Term | null, b?: Term | null, c?: Term | null, d?: Term | null): Table;
/** A guard that may hold variables. */
export declare function openGuard(predicate: Predicate, ...leaves: Term[]): Table;
export declare function item(resume: Item["resume"], reads: boolean, table: Table, left: Item | null, right: Fact | null, a?: Term | null, b?: Term | null, c?: Term | null, d?: Item["d"]): Item;
/** Makes an item wait for a table's later facts. The caller joins it with the delivered ones, from the fact returned. */
export declare function wait(table: Table, waiter: Item): Fact | null;
export declare function addEdge(node: Edge, left: Item | null, right: Fact | null, rule: Rule | null, payload: Term[] | null): void;
/** Adds a fact with no duplicate check. */
export declare function append(table: Table, rule: Rule, left: Item | null, right: Fact | null, payload: Term[] | null, a?: Term | null, b?: Term | null, c?: Term | null): Fact;
/** Adds a fact with interned columns, or one more edge to the equal fact that is there. */
export declare function derive(table: Table, rule: Rule, left: Item | null, right: Fact | null, payload: Term[] | null, a?: Term | null, b?: Term | null, c?: Term | null): void;
/** Adds a fact that may hold variables in its stored form, in which variants are equal. */
export declare function addOpen(add: typeof derive, table: Table, rule: Rule, left: Item | null, right: Fact | null, payload: Term[] | null, liveA: Term, liveB?: Term | null, liveC?: Term | null): void;
/** Works for about so many facts and tasks, in rounds, so that none waits for ever. Gives whether it is complete. */
export declare function saturate(effort: number): boolean;

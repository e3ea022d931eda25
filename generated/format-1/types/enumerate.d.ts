/** Reading values off a forest: one derivation's, or all the distinct ones, lazily. */
import type { Edge, Fact, Node } from "./forest.ts";
/** What a derivation is worth: its words, its meaning or its tree. */
export interface Algebra<V> {
    /** `children` runs back from the last one joined. One that is not read is undefined. */
    combine(edge: Edge, children: V[]): V;
    /** Records a value among those that its node has, and gives whether it was not yet there. */
    isNew(value: V, seen: Map<unknown, V[]>): boolean;
    /** What the edge adds to a derivation's cost. Cheaper values come first. */
    cost?(edge: Edge): number;
    /** Whether it reads the children that add nothing to an answer. */
    readonly readsAll?: boolean;
}
/** The value of the derivation that takes, at each node it reaches, the edge that `choose` gives. */
export declare function evaluate<V>(root: Fact, algebra: Algebra<V>, choose: (node: Node) => Edge): V;
/**
 * A node's distinct values, cheapest first, on forests with cycles too. All nodes share one queue, and a node makes a
 * value only when another is waiting for it, so the nth value costs at most n for each node.
 */
export declare function distinctValues<V>(root: Fact, algebra: Algebra<V>): Generator<V, void, undefined>;

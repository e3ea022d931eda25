import { type Data } from "./data.ts";
import type { Fact } from "./forest.ts";
import type { Term } from "./terms.ts";
export interface Tree {
    readonly category: string;
    /** Subtrees and tokens, in word order. */
    readonly children: (Tree | Data)[];
}
/** The root's rule is the query's own, and its one child is the tree. */
export declare function treesOf(root: Fact, input: Term): Generator<Tree, void, undefined>;

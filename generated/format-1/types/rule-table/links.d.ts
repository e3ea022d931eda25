/**
 * A packed forest in one array of integers. A link is one way to derive a node, and a node is its own first link.
 * An item's link joins an item with a fact, a fact's link has only its finished item, and a word's has neither.
 */
import { type Fact, type Part } from "../forest.ts";
import type { Term } from "../terms.ts";
import { type Features } from "./features.ts";
export declare const STATE = 0;
export declare const LEFT = 1;
export declare const RIGHT = 2;
/** The node's next link; before that, the next link on an agenda. */
export declare const NEXT = 3;
export declare const LINK = 4;
/** The item at the root of the trie. */
export declare const BEGIN = 4;
export declare class Links {
    readonly features: Features;
    cells: Int32Array;
    top: number;
    /** Facts that the budget has not heard of yet. */
    facts: number;
    charged: number;
    constructor(features: Features);
    add(state: number, left: number, right: number, next: number): number;
    /** A fact's symbol, or a negative number for an item. */
    symbolAt(node: number): number;
    /** Charges the query for what has been added, and for so many other numbers. */
    charge(others?: number): void;
    /** The category with the most links. */
    largest(): string;
    /** Visits each node under the roots once. */
    walk(roots: readonly number[], visit: (node: number) => void): void;
}
export declare const blankFact: (answer?: Term | null) => Fact;
/** The part of the forest under some facts, as the objects that the readers take. `wordsOf` spells a word class. */
export declare function toFacts(links: Links, roots: readonly number[], wordsOf: (symbol: number) => readonly Part[]): Fact[];

import { type Links } from "./links.ts";
export declare class Layer {
    /** By symbol: its facts, and pairs of an item and the child of its trie node that the symbol leads to. */
    readonly facts: Map<number, number[]>;
    readonly waiting: Map<number, number[]>;
}
export declare class Closure {
    readonly links: Links;
    private readonly admits?;
    readonly layers: Layer[];
    /** The links from here on have not been looked at. */
    private agenda;
    private joins;
    /** Begins with the layer of no words. `admits` may turn a fact's state away. */
    constructor(links: Links, admits?: ((state: number) => boolean) | undefined);
    private open;
    /** Puts every word in the newest layer. */
    addWords(): this;
    /** Begins the layer of phrases one word longer. The last must be finished. */
    lengthen(): void;
    private join;
    private joinFact;
    /** Works on the newest layer for about so many steps, and gives whether it is finished. */
    run(effort?: number): boolean;
    /** The start symbol's facts in the newest layer. */
    roots(): readonly number[];
}

/**
 * The bit sets that prune a chart. They depend on the grammar alone, but all of them together would be quadratic in
 * its size, so each row is worked out from the table when it is first needed.
 */
import { type RuleTable } from "./table.ts";
export declare const has: (bits: Int32Array, offset: number, bit: number) => boolean;
export declare class Filters {
    private readonly table;
    private readonly nullable;
    private readonly corners;
    /** The length of a set of guards. */
    readonly guardWords: number;
    /**
     * A lookahead row is three sets: the goals that can begin with the word, from `ends` the heads that it can follow,
     * and from `viable` the trie nodes that can go on before it.
     */
    readonly ends: number;
    readonly viable: number;
    /** The row for a word that is not known yet. */
    readonly anything: Int32Array;
    private lookaheads;
    private predictions;
    private fits;
    private kept;
    private readonly firstMember;
    private readonly nodesByLabel;
    private readonly nodesByHead;
    private readonly guardsByHead;
    private readonly cornersByGuard;
    /** `nullable` marks the goals that may be empty, and `corners` the nodes that a rule's first word can lead to. */
    constructor(table: RuleTable, nullable: Uint8Array, corners: Uint8Array);
    private remember;
    /** Visits the kinds that pass the quick check with this one. */
    private eachFit;
    /** The row for a word class, or with the start symbol for the end of the input. */
    lookahead(symbol: number): Int32Array;
    private makeLookahead;
    /** The guards of all that a goal can begin with, as pairs of a place in a set of guards and the bits there. */
    prediction(goal: number): Int32Array;
    private makePrediction;
}

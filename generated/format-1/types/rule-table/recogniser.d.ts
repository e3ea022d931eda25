import { Features } from "./features.ts";
import { Filters } from "./filters.ts";
import { Links } from "./links.ts";
import { type RuleTable, type TableGrammar } from "./table.ts";
/** Runs work that belongs to the grammar, under no query's options. */
export declare const forGrammar: <T>({ source }: TableGrammar, work: () => T) => T;
/** A recogniser that has grown past this size is not kept for the next query. */
export declare const MAX_SHARED = 4194304;
export declare class Recogniser {
    readonly table: RuleTable;
    readonly features: Features;
    readonly links: Links;
    readonly filters: Filters;
    /** The start symbol's facts over the whole input. */
    roots: number[];
    /** No sentence begins with more of the input than this. */
    reached: number;
    /** Counts the charts made, each of which overwrites the last. */
    serial: number;
    private readonly empties;
    /** The items with no words, each with the trie node that a symbol leads it to. */
    private readonly corners;
    private readonly firstLink;
    private readonly agenda;
    private readonly waiters;
    /** By position, the guards that hold there. */
    private predicted;
    /** By kind, the position at which it was last predicted. */
    private readonly predictedAt;
    private clock;
    private end;
    private look;
    private skips;
    constructor(table: RuleTable);
    /** How many numbers the chart holds. */
    get size(): number;
    /** Makes the chart for some word classes, of which -1 is no word's. With `isPrefix`, any word may come next. */
    read(words: readonly number[], isPrefix: boolean): void;
    /**
     * After a prefix, reads any one word, and then stays in a state that loops on every word. There, the phrases with
     * these states act as empty ones do. Gives the classes of the first word that lead to a whole sentence.
     */
    readOn(phrases: readonly number[]): number[];
    /** Whether the chart got to this position. */
    endsAt(position: number): boolean;
    private openPosition;
    private predict;
    /** Gives whether anything waits here. */
    private closePosition;
    private saturate;
    private join;
    private useFact;
    private useItem;
}
export declare function newRecogniser(grammar: TableGrammar): Recogniser;

/** A waiter is an item, the trie node that it would reach, its start, and the next waiter for the same symbol. */
export declare const ITEM = 0;
export declare const CHILD = 1;
export declare const START = 2;
export declare const NEXT_WAITER = 3;
/** The items that wait for a symbol, by position. After a position's waiters comes a hash table of their symbols. */
export declare class Waiters {
    #private;
    cells: Int32Array;
    constructor(symbols: number);
    reset(): void;
    add(symbol: number, item: number, child: number, start: number): void;
    /** Files the newest waiters under a position, and gives the room that they took. */
    close(position: number): number;
    /** The first waiter for a symbol at a closed position, or 0. */
    first(position: number, symbol: number): number;
}

import type { Links } from "./links.ts";
/** The links that end at the current position and have not been looked at, by where they start. */
export declare class Agenda {
    #private;
    private readonly links;
    /** By start, the newest link, which leads to the others. */
    newest: Int32Array<ArrayBuffer>;
    /** How many starts are left. */
    count: number;
    constructor(links: Links);
    reset(positions: number): void;
    add(start: number, state: number, left: number, right: number): void;
    /** The greatest start. The caller takes all of its links, those added meanwhile too, before it asks again. */
    takeStart(): number;
}

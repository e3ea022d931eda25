import { type Links } from "./links.ts";
/** Counts derivations on the links themselves, as `measure` does on objects: NaN where a cycle makes them endless. */
export declare class Counter {
    private counts;
    private readonly path;
    /** `finished` gets the nodes, children first. */
    count(links: Links, roots: readonly number[], finished?: number[]): number;
}
/** The count where it is finite but beyond the safe range. */
export declare function countExactly(links: Links, roots: readonly number[]): bigint;

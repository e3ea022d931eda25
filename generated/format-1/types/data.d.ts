import { type Term } from "./terms.ts";
export type Data = string | number | bigint | readonly Data[] | CompoundData | {
    readonly var: string;
};
export interface CompoundData {
    readonly functor: string;
    readonly args: readonly Data[];
}
/** The interned term for plain data. `label` begins the path in an error. */
export declare function fromData(data: unknown, label: string): Term;
/** New plain data for an interned term. */
export declare function toData(term: Term): Data;

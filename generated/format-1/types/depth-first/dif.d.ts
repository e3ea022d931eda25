import { type Next } from "../depth-first.ts";
import type { Term } from "../terms.ts";
/** A `dif` that is not decided yet. */
export interface Dif {
    readonly left: Term;
    readonly right: Term;
    readonly previous: Dif | null;
}
export declare function postDif(left: Term, right: Term): boolean;
/** Whether every waiting `dif` can still hold. Those that now must are dropped. */
export declare function difsHold(): boolean;
/** A continuation for a solution whose `exported` term leaves the machine, where no `dif` can follow it. */
export declare function afterDifs(exported: Term | null, next: Next): Next;

/** The list predicates that are too common, or too dependent on their mode, to be written in Prolog. */
import { type Term } from "../terms.ts";
export declare function listLength(list: Term, length: Term): Generator<boolean>;
export declare function hasMember(item: Term, list: Term): boolean;
/** `nth0/3` and `nth1/3`. */
export declare function itemAt(base: Term, index: Term, list: Term, item: Term): Generator<boolean>;

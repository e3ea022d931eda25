/** Equality and the standard order of terms, and sorting by it. */
import { type Term } from "../terms.ts";
/** Whether two terms are identical (true), can never be (false), or might become so (undefined). */
export declare function sameness(left: Term, right: Term): boolean | undefined;
export declare const identical: (left: Term, right: Term) => boolean;
export declare const notIdentical: (left: Term, right: Term) => boolean;
export declare const notUnifiable: (left: Term, right: Term) => boolean;
/** `dif/2` where it cannot wait. */
export declare function differ(left: Term, right: Term): boolean;
export declare function standardOrder(left: Term, right: Term): number;
export declare const precedes: (left: Term, right: Term) => boolean;
export declare const follows: (left: Term, right: Term) => boolean;
export declare const precedesOrSame: (left: Term, right: Term) => boolean;
export declare const followsOrSame: (left: Term, right: Term) => boolean;
export declare function compareTerms(order: Term, left: Term, right: Term): boolean;
/** Equality up to the names of variables. */
export declare function areVariants(left: Term, right: Term): boolean;
export declare const notVariants: (left: Term, right: Term) => boolean;
export declare const sortUnique: (list: Term, sorted: Term) => boolean;
export declare const sortAll: (list: Term, sorted: Term) => boolean;
export declare function sortPairs(list: Term, sorted: Term): boolean;
export declare function sortOnKey(key: Term, order: Term, list: Term, sorted: Term): boolean;

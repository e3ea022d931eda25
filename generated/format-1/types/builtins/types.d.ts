/** Type tests. */
import { type Term } from "../terms.ts";
export declare const succeed: () => boolean;
export declare const fail: () => boolean;
export declare const isVar: (term: Term) => boolean;
export declare const isNonvar: (term: Term) => boolean;
export declare const isAtom: (term: Term) => boolean;
export declare const isAtomic: (term: Term) => boolean;
export declare const isInteger: (term: Term) => boolean;
export declare const isFloat: (term: Term) => boolean;
export declare const isNumber: (term: Term) => boolean;
export declare const isCompound: (term: Term) => boolean;
export declare const isCallable: (term: Term) => boolean;
export declare const isList: (term: Term) => boolean;
export declare const isGround: (term: Term) => boolean;
/** A term's unbound variables, left to right, up to `most` of them. */
export declare function unboundIn(root: Term, most?: number): Term[];

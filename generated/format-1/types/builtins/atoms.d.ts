/** Joining, splitting and searching atoms. Lengths and offsets count code points. */
import { type Term } from "../terms.ts";
export declare function atomLength(atom: Term, length: Term): boolean;
export declare const upcaseAtom: (atom: Term, upper: Term) => boolean;
export declare const downcaseAtom: (atom: Term, lower: Term) => boolean;
/** Case changes one character for one, so "ß" stays as it is. */
export declare const upperOf: (char: string) => string;
export declare const lowerOf: (char: string) => string;
export declare function atomConcat(front: Term, back: Term, whole: Term): Generator<boolean>;
export declare function subAtom(atom: Term, before: Term, length: Term, after: Term, part: Term): Generator<boolean>;
export declare const concatAtoms: (parts: Term, whole: Term) => boolean;
export declare function joinAtoms(parts: Term, separator: Term, whole: Term): boolean;
export declare function splitString(string: Term, separators: Term, padding: Term, parts: Term): boolean;
export declare function stringCode(position: Term, string: Term, code: Term): boolean;

import { type Term } from "../terms.ts";
export declare const atomCodes: (atom: Term, codes: Term) => boolean;
export declare const atomChars: (atom: Term, chars: Term) => boolean;
export declare const numberCodes: (number: Term, codes: Term) => boolean;
export declare const numberChars: (number: Term, chars: Term) => boolean;
export declare function nameCodes(term: Term, codes: Term): boolean;
export declare function charCode(char: Term, code: Term): boolean;
export declare function atomNumber(atom: Term, number: Term): boolean;
export declare function numberString(number: Term, string: Term): boolean;
/** Strings are atoms, so this only turns numbers and lists of characters into atoms. */
export declare function atomString(atom: Term, string: Term): boolean;
export declare function stringCodes(string: Term, codes: Term): boolean;
export declare function stringChars(string: Term, chars: Term): boolean;

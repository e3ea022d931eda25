/** `code_type/2` and `char_type/2`. */
import { type Term } from "../terms.ts";
export declare const codeType: (code: Term, type: Term) => Generator<boolean>;
export declare const charType: (char: Term, type: Term) => Generator<boolean>;
export declare const codeHasType: (code: Term, type: Term) => boolean;
export declare const charHasType: (char: Term, type: Term) => boolean;

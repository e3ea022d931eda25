import { type GramaryeError } from "../errors.ts";
import { type Term } from "../terms.ts";
/** The error has the code "thrown", and the ball as plain data in `term`. */
export declare function throwTerm(ball: Term): never;
/** What `catch/3` sees of an error. A limit cannot be caught. */
export declare function ballOf(error: GramaryeError): Term | undefined;
export declare function cannotCall(closure: Term, extra: Term): never;

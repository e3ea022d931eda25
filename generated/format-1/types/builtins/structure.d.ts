/** Taking terms apart and making them. */
import { type Term } from "../terms.ts";
export declare function compose(builtin: string, functor: Term, args: readonly Term[]): Term;
export declare function functorOf(term: Term, name: Term, arity: Term): boolean;
export declare function argumentAt(position: Term, term: Term, argument: Term): Generator<boolean>;
export declare function univ(term: Term, parts: Term): boolean;
export declare function compoundParts(term: Term, name: Term, args: Term): boolean;
/** A copy with fresh variables, which no later undoing changes. Whatever is ground in it is interned. */
export declare function copyOf(root: Term): Term;
export declare const copyTerm: (term: Term, copy: Term) => boolean;
export declare const termVariables: (term: Term, variables: Term) => boolean;
export declare function subsumesTerm(general: Term, specific: Term): boolean;
export declare function numberVariables(term: Term, start: Term, end: Term): boolean;

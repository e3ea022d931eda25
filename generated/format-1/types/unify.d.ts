/** Live terms: variables, the trail, and unification with the occurs check. */
import { type Name, type Term } from "./terms.ts";
/** The trail is a persistent list, so that a waiting join can keep its bindings without copying its terms. */
export declare class Binding {
    variable: Term;
    value: Term;
    previous: Binding | null;
    constructor(variable: Term, value: Term, previous: Binding | null);
}
export declare let trail: Binding | null;
export declare function setTrail(bindings: Binding | null): void;
/** Deeper than this, a walk over a term goes on from a work list. */
export declare const MAX_DEPTH = 200;
export declare const fresh: () => Term;
export declare function deref(term: Term): Term;
export declare function bind(variable: Term, value: Term): void;
export declare function undo(mark: Binding | null): void;
/** Puts back bindings that were undone. The trail must be empty. */
export declare function redo(bindings: Binding | null): void;
/** A compound of live terms, interned if they are ground. */
export declare function build(tag: number, name: Name, first: Term, second: Term | null, third: Term | null): Term;
/** The term if it has this functor. A variable is bound to one that has, with new variables as its arguments. */
export declare function shaped(live: Term, tag: number, name: Name, slots: number): Term | null;
/** On failure some bindings may remain, for the caller to undo. */
export declare function unify(left: Term, right: Term): boolean;

import { type Term } from "./terms.ts";
import { type Binding } from "./unify.ts";
export declare function slot(number: number): Term;
/** Begins one fact's numbering. Undo to the mark when all of its columns are frozen. */
export declare function startFreeze(): Binding | null;
export declare const freeze: (live: Term) => Term;
/** The stored form of one term by itself. */
export declare function snapshot(live: Term): Term;
/** The interned form of a live term that must be ground by now. */
export declare function settle(live: Term): Term;
/** Terms copied since the last fact was begun. */
export declare let copied: number;
/** How many copied terms an item that keeps its bindings answers for. */
export declare function takeCopies(): number;
/** Begins reading one stored fact, with new variables for its slots. */
export declare function startThaw(): void;
export declare function thaw(stored: Term): Term;
/** Unifies a stored term with a live one, copying only what gets bound to a variable. */
export declare function match(stored: Term, live: Term, depth?: number): boolean;

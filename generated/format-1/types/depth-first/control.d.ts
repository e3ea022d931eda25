import { type Next, type Step } from "../depth-first.ts";
import { type Term } from "../terms.ts";
/** A height of the choice stack as a term, for a cut in an auxiliary predicate. */
export declare const barrierAt: (height: number) => Term;
/** Gives the continuation for a negated goal. If the goal fails, `next` runs. */
export declare function refuting(next: Next): Next;
/** Gives the continuation for the goal of a `findall`. When the goal has no more solutions, `next` runs. */
export declare function collecting(template: Term, results: Term, next: Next): Next;
/** Runs a builtin that has several solutions. */
export declare function attempting(attempts: Iterator<boolean>, next: Next): Step;
/** Begins a `catch/3`: `next` runs now with the outcome `run`, and again with `caught` after a matching error. */
export declare function trying(catcher: Term, exited: Term, outcome: Term, next: Next): Step;

import { type Next, type Step } from "../depth-first.ts";
import { type Index, type Row } from "../lexicon.ts";
import { type Term } from "../terms.ts";
export declare function matchConstant(live: Term, ground: Term): boolean;
/** A term too large to build in code, from a stored pair of the list of its variables and itself. */
export declare function instanceOf(stored: Term, values: Term[]): Term;
/** Tries facts in written order, through the index that leaves the fewest. A path is a column or its first argument. */
export declare function scanFacts(all: readonly Row[], indexes: readonly Index[], args: readonly Term[], next: Next): Step;

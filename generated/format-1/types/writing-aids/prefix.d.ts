import { type Predicate, type Table } from "../chart.ts";
import type { Fact, Item, Rule } from "../forest.ts";
import type { Row } from "../lexicon.ts";
import { type Term } from "../terms.ts";
import type { SharedTables } from "./shared-tables.ts";
/** Ids below zero are no other term's. */
export declare const REST: Term;
export declare const NEXT: Term;
/** How much a search remembers. The less, the sooner it ends, and the more tokens it may offer. */
export interface Precision {
    /** How deep a term is kept. */
    readonly depth: number;
    /** Whether phrases that reach past the next token forget the numbers and structures that may be endless. */
    readonly forgets?: boolean;
    /** Whether they still keep the outline of a structure. */
    readonly outlines?: boolean;
    /** Whether builtins and negations are left out. */
    readonly guesses?: boolean;
}
/** The functor under which a rule's arguments go together. */
export declare const BUNDLE = "$arguments";
/** Whether any of a term has been left out since the precision was set. */
export declare let hasForgotten: boolean;
/** A search may read the `tables` of an earlier one of the same precision, or `record` its own. */
export declare function usePrecision(next?: Precision, tables?: SharedTables, record?: Set<Table>): void;
export declare function readWord(position: Term, word: Term, after: Term, next: Term): boolean;
/** A word that is not known goes back as one that matches any. */
export declare const unreadWord: (word: Term, position: Term, before: Term) => boolean;
export declare const readAnything: (position: Term, after: Term, next: Term) => boolean;
export declare function describeWord(next: Term, word: Term, name: Term): boolean;
/** Past the next token one word is as good as another with the same features, so a lexicon's size costs nothing. */
export declare function distinctRows(rows: readonly Row[], position: Term, columns: number[]): readonly Row[];
/** A recursion with nothing to go through would only list all its answers. */
export declare function skipsHelper(verdict: Term, skipped: Term, drivers: Term): boolean;
/** Passes a value down if there is one, and otherwise leaves it to `recallValue`. */
export declare const askForValue: (value: Term, found: Term) => boolean;
/** Hands on a value for a list, unless its phrase has ended where lists are forgotten and nothing asks for a certain one. */
export declare function recallValue(position: Term, found: Term, value: Term): boolean;
export declare const isPastPrefix: (position: Term) => boolean;
export declare const isKnown: (term: Term) => boolean;
/** Runs a builtin that has one solution at most. An error there rules the sentence out. */
export declare function holds(run: (...args: Term[]) => boolean, ...args: Term[]): boolean;
/** Runs a builtin with several solutions if all the arguments of one of its `modes` are known. An error there rules the sentence out. */
export declare function perhaps(run: (...args: Term[]) => Iterable<boolean>, modes: number[][], ...args: Term[]): Generator<boolean>;
export declare function boundedGuard(predicate: Predicate, position: Term, passed?: Term | null): Table;
/** A next token that is known by now goes onto the edge, so that facts do not multiply with the lexicon. */
export declare function deriveBounded(table: Table, rule: Rule, left: Item | null, right: Fact | null, _payload: null, position: Term, next: Term, others?: Term | null): void;

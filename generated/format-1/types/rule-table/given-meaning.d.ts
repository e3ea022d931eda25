import { type Term } from "../terms.ts";
import { type Features } from "./features.ts";
import { type TableGrammar } from "./table.ts";
export declare function itemsOf(list: Term): Term[] | undefined;
export declare function pairsOf(term: Term): Term[] | undefined;
/** The state that a meaning stands for, or 0 if it has a feature that the start symbol lacks. */
export declare function stateOf(grammar: TableGrammar, features: Features, meaning: Term): number;
/** Tells the facts that may be part of a sentence with this start state. */
export declare function filterFor(features: Features, seed: number): (state: number) => boolean;

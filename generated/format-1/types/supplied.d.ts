/** Facts that the application supplies. An instance is a copy of the module's constants that holds them too. */
import { type Constants } from "./constants.ts";
import { Index, type Row } from "./lexicon.ts";
/** A predicate's name and arity as the application writes them, whether it is a nonterminal, and its lexicon's key. */
export type DynamicPredicate = readonly [name: string, arity: number, isNonterminal: boolean, lexicon: string];
interface Supplied {
    /** They come after the grammar's own. */
    readonly rows: Row[];
    /** The instance's version of the lexicon's rows and of each of its indexes, made on first use. */
    readonly versions: Map<object, object>;
}
interface Instance extends Constants {
    readonly supplied?: Map<string, Supplied>;
}
/** New constants that hold the facts as well. Terms never change, so the copy shares them. */
export declare function supplyFacts(base: Instance, predicates: readonly DynamicPredicate[], facts: unknown): Constants;
/** A dynamic lexicon's rows, as the running query's instance has them. */
export declare const suppliedRows: (rows: readonly Row[], key: string) => readonly Row[];
export declare const suppliedIndex: (index: Index, key: string) => Index;
export {};

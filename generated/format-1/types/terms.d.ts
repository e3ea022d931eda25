/** Terms at run time, and the stores that intern them. */
/** What a term is called: an atom's or functor's text, a number's value, or a slot's number. */
export type Name = string | number | bigint;
/** An unbound variable, or a bound one with its value in `a`. */
export declare const VARIABLE = 0;
/** A numbered variable of a stored term. */
export declare const SLOT = 1;
/** Up to three terms: the arguments of a compound from its third on, if it has more than three. */
export declare const TUPLE = 2;
/** A variable of the caller's, which is a constant to the grammar. */
export declare const NAMED = 3;
export declare const EMPTY = 4;
export declare const CONS = 5;
/** Every other constant, and every functor with its arity, has a tag of its own from here on. */
export declare const FIRST_TAG = 6;
/** The bit of an id that is set unless the term is ground and interned. */
export declare const OPEN = 1;
/** The bit of an id that is set if the term belongs to one query. */
export declare const LOCAL = 2;
/** One shape for all terms keeps every field access monomorphic. */
export interface Term {
    readonly tag: number;
    name: Name;
    readonly id: number;
    a: Term | null;
    readonly b: Term | null;
    readonly c: Term | null;
}
export declare function newTerm(tag: number, name: Name, id: number, a?: Term | null, b?: Term | null, c?: Term | null): Term;
export declare const NIL: Term;
/** Interned terms. A module has one store for its constants, and each query one of its own on top of that. */
export declare class Store {
    base: Store | null;
    /** By arity, a term for each name. Above arity 0 it only carries the functor's tag. Arity -1 is for NAMED. */
    symbols: Map<Name, Term>[];
    cells: (Term | undefined)[];
    used: number;
    lastTag: number;
    lastId: number;
    constructor(base: Store | null);
}
/** The store in which terms are interned now. */
export declare let store: Store;
export declare function useStore(next: Store): void;
/** The constant, or the carrier of a functor's tag, with this name and arity. */
export declare function symbol(name: Name, arity: number): Term;
/** An atom or a number. An integer must be a `number` if it is in the safe range. */
export declare const constant: (name: Name) => Term;
export declare function hash(w: number, x: number, y: number, z: number): number;
/** The one term with this functor and these arguments, which are interned themselves. */
export declare function intern(tag: number, name: Name, a: Term, b: Term | null, c: Term | null): Term;
export declare const tuple: (a: Term, b: Term | null, c: Term | null) => Term;
export declare const cons: (head: Term, tail: Term) => Term;
export type Maker = typeof intern;
/** A compound of any arity, made by `intern` or by `build`. */
export declare function assemble(make: Maker, tag: number, name: Name, args: readonly Term[]): Term;
export declare function argumentsOf(compound: Term): Term[];

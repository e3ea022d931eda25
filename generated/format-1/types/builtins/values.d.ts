import { type GramaryeError } from "../errors.ts";
import { type Term } from "../terms.ts";
/** An integer is a safe integer or, beyond those, a bigint. Any other number is a float. */
export type Numeric = number | bigint;
/** No builtin makes a list, a compound or an integer with more items, arguments or bits than this. */
export declare const MAX_SIZE = 5000000;
export declare const isWhole: (value: unknown) => value is Numeric;
export declare const isUnbound: (term: Term) => boolean;
/** The value of an atom or a number, and otherwise undefined. */
export declare function constantOf(term: Term): string | Numeric | undefined;
export declare function unifyConstant(term: Term, value: string | Numeric): boolean;
export declare const tooLittleBound: (builtin: string) => GramaryeError;
/** The error for a term that is not what a builtin expected: it is unbound, or of the wrong type. */
export declare function unexpected(builtin: string, expected: string, found: Term): GramaryeError;
export declare function checkSize(builtin: string, size: Numeric): number;
/** Counts objects that a builtin has made, if a query is running. Unless they are kept, backtracking frees them. */
export declare function charge(objects: number, areKept?: boolean): void;
export declare function integerOf(builtin: string, term: Term): Numeric;
export declare function naturalOf(builtin: string, term: Term): Numeric;
/** Adds a list's items to `items`, and returns whatever ends it. */
export declare function walkList(list: Term, items?: Term[]): Term;
export declare function listItems(builtin: string, list: Term): Term[];
/** New variables, which are about to be put in a list or a compound. */
export declare function freshTerms(count: number): Term[];
export declare const listFrom: (items: readonly Term[], tail?: Term) => Term;
export declare function numberText(value: Numeric): string;
/** The text of an atom, a number or `[]`, and otherwise undefined. */
export declare function atomicText(term: Term): string | undefined;
/** The character that a code or a one-character atom stands for, and otherwise undefined. */
export declare function characterOf(term: Term): string | undefined;
/** The text of an atomic term, or of a list of codes or characters. */
export declare function textOf(builtin: string, term: Term): string;
export declare function atomText(builtin: string, term: Term): string;
export declare const codeList: (text: string) => Term;
export declare const charList: (text: string) => Term;

/** `is`, the comparisons, and the relations on integers. */
import { type Term } from "../terms.ts";
import { type Numeric } from "./values.ts";
export declare function evaluate(expression: Term): Numeric;
export declare const evaluatesTo: (result: Term, expression: Term) => boolean;
/** A bigint and a float may be equal without being identical. */
export declare const sameNumber: (x: Numeric, y: Numeric) => boolean;
export declare const numberEqual: (x: Term, y: Term) => boolean;
export declare const numberUnequal: (x: Term, y: Term) => boolean;
export declare const numberLess: (x: Term, y: Term) => boolean;
export declare const numberGreater: (x: Term, y: Term) => boolean;
export declare const numberAtMost: (x: Term, y: Term) => boolean;
export declare const numberAtLeast: (x: Term, y: Term) => boolean;
export declare function successor(before: Term, after: Term): boolean;
export declare function sumOf(x: Term, y: Term, sum: Term): boolean;
export declare function between(low: Term, high: Term, value: Term): Generator<boolean>;

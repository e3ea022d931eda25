import { type Numeric } from "./values.ts";
export declare function addNumbers(x: Numeric, y: Numeric): Numeric;
export declare const subtractNumbers: (x: Numeric, y: Numeric) => Numeric;
export declare function multiplyNumbers(x: Numeric, y: Numeric): Numeric;
export declare function divideNumbers(x: Numeric, y: Numeric): Numeric;
/** `//`, which rounds toward zero. */
export declare function quotient(x: Numeric, y: Numeric): Numeric;
export declare function remainder(x: Numeric, y: Numeric): Numeric;
export declare function modulo(x: Numeric, y: Numeric): Numeric;
/** Every evaluable function, by name and arity. */
export declare const EVALUABLE: Readonly<Record<string, ((x: Numeric, y: Numeric) => Numeric) | undefined>>;

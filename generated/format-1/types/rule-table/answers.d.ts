import { type Term } from "../terms.ts";
import { type Features } from "./features.ts";
export declare const TYPE = "*type*";
export declare const SLASH = "*slash*";
export declare const NO_SLASH = "-";
export declare function meaningOf(features: Features, state: number): Term;

import { type Term } from "../terms.ts";
export declare function formatText(format: Term, values: Term, result: Term): boolean;

/** What can come after a prefix: the next tokens that lie on a whole derivation. */
import type { Predicate } from "../chart.ts";
import { type Data } from "../data.ts";
import { type Options } from "../limits.ts";
import type { Completion, Failure } from "../results.ts";
import { Search } from "../search.ts";
import { Store, type Term } from "../terms.ts";
export declare function completions(constants: Store, entry: Predicate, options: Options | undefined, readPrefix: () => Term): Completion[];
/** Finds the longest beginning of the input that some sentence has. */
export declare const inputFailure: (entry: Predicate) => (search: Search) => Failure;
/** Text that does not end in a space may end in a half-typed word, whose longer forms come before what can follow it. */
export declare function completeWords(prefix: string | readonly Data[], after: (prefix: string | readonly Data[]) => Completion[]): Completion[];

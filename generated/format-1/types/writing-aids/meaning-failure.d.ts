import type { Failure } from "../results.ts";
import type { Search } from "../search.ts";
/** The innermost part of the meaning that was in a guard, and never in one under which anything was derived. */
export declare function meaningFailure(search: Search): Failure;

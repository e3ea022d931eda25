import { Store } from "./terms.ts";
export interface Options {
    /** How many facts, guards included, a query may derive. */
    readonly maxFacts?: number;
    /** How long one request for answers may compute. */
    readonly timeoutMs?: number;
}
export declare class Budget {
    store: Store;
    facts: number;
    /** Whether anything was derived twice. If not, each answer has one derivation, and nothing needs counting. */
    isPacked: boolean;
    /** Objects kept, apart from interned terms. */
    size: number;
    ticksLeft: number;
    maxFacts: number;
    maxSize: number;
    timeoutMs: number;
    deadline: number;
    /** Names the predicate that has grown most. */
    culprit: (budget: Budget) => string;
    constructor(constants: Store, options: Options | undefined, culprit: (budget: Budget) => string);
}
/** The budget of the query that is running. */
export declare let budget: Budget;
/** Runs a piece of a query. Nothing of the query stays reachable from this module afterwards. */
export declare function within<T>(next: Budget, work: () => T): T;
/** Steps through a lazy sequence inside its query, so that interleaved sequences do not meet. */
export declare function resumed<T>(owner: Budget, sequence: Iterable<T>): Generator<T, void, undefined>;
export declare function overLimit(limit: string): never;
export declare function checkLimits(): void;
/** Counts one small step of work. */
export declare function tick(): void;
/** Counts objects that the query keeps. */
export declare function keep(objects: number): void;
export declare function countFact(): void;

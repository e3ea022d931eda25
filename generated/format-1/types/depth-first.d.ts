import type { Dif } from "./depth-first/dif.ts";
import type { Call } from "./depth-first/proofs.ts";
import type { TableWork } from "./depth-first/tabling.ts";
import { type Binding } from "./unify.ts";
export type Next = () => Step;
export type Step = Next | null;
export interface Choice {
    readonly resume: Next;
    readonly mark: Binding | null;
    readonly calls: Call | null;
    readonly difs: Dif | null;
    readonly completion: TableWork | null;
    readonly held: number;
}
export declare class Machine {
    choices: Choice[];
    calls: Call | null;
    difs: Dif | null;
    /** The completion that tabled calls on the present branch join. */
    completion: TableWork | null;
    /** About how many objects the present branch holds. Backtracking gives them back to the budget. */
    held: number;
    /** How many of those a solution still refers to. */
    shared: number;
    steps: number;
    /** The recursive predicate that was last seen running. */
    busy: string;
    /** Set once a `catch/3` has begun: gives the step that handles an error, or throws it again. */
    recover: ((error: unknown) => Step) | null;
}
/** The machine that is running. */
export declare let machine: Machine;
/** Counts a call. Gives whether it must `pause` first. */
export declare const isDue: () => boolean;
/** Counts objects that the present branch holds. */
export declare function hold(objects: number): void;
export declare function pause(name: string, isRecursive: boolean, call: Next): Next;
/** On backtracking, the bindings since the mark are undone and `resume` runs. */
export declare function pushChoice(mark: Binding | null, resume: Next): void;
export declare function cutTo(height: number): void;
/** Goes back to the latest choice. Gives null if there is none. */
export declare function backtrack(): Step;
/**
 * Calls `onSolution` with the bindings of each solution in place. Some solutions may come later, from a task of the
 * chart. The bindings are as they were when it returns.
 */
export declare function solve(goal: (next: Next) => Step, onSolution: () => void): void;

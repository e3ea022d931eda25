import type { Literal } from "./program.ts";
import { keyOf } from "./program.ts";

/** One way to run a builtin, by argument position. */
export interface BuiltinMode {
  readonly needs: readonly number[];
  /** The arguments that are ground afterwards, given that those it needs were ground. */
  readonly grounds: readonly number[];
  /** About how many solutions it has; 1 if absent. */
  readonly solutions?: number;
}

export interface Builtin {
  /**
   * - "logical": gives the same answers whenever it runs, or raises an error if too little is bound.
   * - "test": logical on ground arguments, but quietly answers otherwise on unbound ones, like `==` and `atom`.
   * - "ordered": means what it does at its written place, like `var`, `findall` and the cut.
   */
  readonly purity: "logical" | "test" | "ordered";
  readonly modes: readonly BuiltinMode[];
  /**
   * The runtime's export that runs it on terms. It returns whether it succeeded; or, if `nondeterministic`, it is a
   * generator that yields that for each attempt, and the caller undoes bindings in between. Absent for control goals.
   */
  readonly runs?: string;
  readonly nondeterministic?: boolean;
  /** It fails on an unbound first argument. */
  readonly failsOnUnbound?: boolean;
}

const BUILTINS = new Map<string, Builtin>([
  [
    "=/2",
    {
      purity: "logical",
      modes: [
        { needs: [0], grounds: [1] },
        { needs: [1], grounds: [0] },
        { needs: [], grounds: [] },
      ],
      runs: "unify",
    },
  ],
]);

export function builtinOf(goal: Pick<Literal, "name" | "args">): Builtin | undefined {
  return BUILTINS.get(keyOf(goal));
}

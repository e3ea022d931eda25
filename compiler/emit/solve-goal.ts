import { errorAt } from "../clauses/diagnostics.ts";
import type { Literal, Program } from "../clauses/program.ts";
import type { Scope } from "./scope.ts";

/** Writes a call of a depth-first predicate, and the `rest` of the rule once for its solutions. */
export function emitSolve(_scope: Scope, _program: Program, goal: Literal, _rest: () => void): void {
  throw errorAt(goal.at, "a predicate with a cut or findall is not supported");
}

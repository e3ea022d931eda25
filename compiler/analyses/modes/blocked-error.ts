import { diagnostic, GrammarError } from "../../clauses/diagnostics.ts";
import type { Literal, Program } from "../../clauses/program.ts";
import { printTerm } from "../../syntax/print.ts";
import { displayName } from "../call-graph.ts";
import type { Blocker } from "./variant.ts";

/** No order binds some goal's input under this query. Another direction may still compile. */
export class BlockedError extends GrammarError {
  readonly goal: Literal;

  constructor(program: Program, { goal, within, unbound }: Blocker, reason?: string) {
    const shown = goal.negated
      ? "this negation"
      : printTerm(goal.args.length > 0 ? { type: "compound", ...goal } : { type: "atom", name: goal.name });
    const needs = unbound.length > 0 ? unbound.join(", ") : "its input";
    super([
      diagnostic(
        "error",
        goal.at,
        reason ?? `${shown} in ${displayName(program, within)} needs ${needs}, which nothing binds in time`,
      ),
    ]);
    this.goal = goal;
  }
}

/**
 * Refuses a program without guards in which a test could run with too little bound, and so quietly lose answers.
 *
 *     factor(num(N)) --> [N], { number(N) }.      bottom-up, nothing binds N
 */
import { GroundColumns } from "../../analyses/ground-columns.ts";
import { needsBindings } from "../../analyses/guards.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import { errorAt } from "../../clauses/diagnostics.ts";
import { keyOf } from "../../clauses/program.ts";
import { variablesOf } from "../../clauses/terms.ts";
import { givenVariables, type Stage } from "../../passes/stage.ts";

export function requireBindings(stage: Stage): void {
  const { program, seed } = stage;
  const analysis = new GroundColumns(program, seed, givenVariables(stage));
  for (const { head, body } of program.clauses) {
    if (!analysis.columns.has(keyOf(head))) continue;
    const ground = new Set<string>();
    for (const [i, news] of analysis.grounding(body).entries()) {
      const goal = body[i];
      const builtin = goal.negated ? undefined : builtinOf(goal);
      const inputs =
        builtin && builtin.purity !== "ordered" ? builtin.modes.map(({ needs }) => needs) : [[...goal.args.keys()]];
      const unbound = inputs.map((needs) =>
        variablesOf(needs.map((at) => goal.args[at])).filter((name) => !ground.has(name)),
      );
      if (needsBindings(program, goal) && unbound.every((names) => names.length > 0)) {
        throw errorAt(
          goal.at,
          `this goal needs ${unbound[0].join(", ")}, which nothing binds bottom-up; use a preset that guards its rule`,
        );
      }
      for (const name of news) ground.add(name);
    }
  }
}

/**
 * Takes the query's own clause out of the program, so that the chart starts and ends where the paper's do.
 *
 *     generate(M, W) :- magic_generate(M), sentence(W, [], M).      goal: sentence(W, [], M)
 *     magic_sentence(M) :- magic_generate(M).                  =>   seed: magic_sentence(M)
 */
import { builtinOf } from "../../clauses/builtins.ts";
import { infoOf, keyOf } from "../../clauses/program.ts";
import type { Stage } from "../../passes/stage.ts";

export function startAtGoal(stage: Stage): Stage {
  const { program, seed } = stage;
  const own = program.clauses.filter(({ head }) => keyOf(head) === keyOf(stage.goal));
  const goals = own[0]?.body.slice(seed ? 1 : 0);
  if (own.length !== 1 || goals.length !== 1) return stage;
  const [goal] = goals;
  const seeding =
    seed &&
    program.clauses.find((clause) => clause !== own[0] && clause.body[0] && keyOf(clause.body[0]) === keyOf(seed));
  if (goal.negated || builtinOf(goal) || infoOf(program, goal).depthFirst || (seed && !seeding)) return stage;
  const [given, answer] = own[0].head.args;
  const clauses = program.clauses.filter((clause) => clause !== own[0] && clause !== seeding);
  const info = new Map(program.info);
  for (const literal of seed ? [stage.goal, seed] : [stage.goal]) info.delete(keyOf(literal));
  return { program: { clauses, info }, given, answer, goal, seed: seeding?.head };
}

import { infoOf, keyOf } from "../clauses/program.ts";
import type { Direction } from "../passes/directions.ts";
import { runPasses } from "../passes/pipeline.ts";
import type { Plan, WordsAt } from "./plan.ts";
import { planJoins } from "./plan-joins.ts";

export function planDirection(direction: Direction): Plan {
  const program = runPasses(direction);
  const { head } = direction.entry;
  const onForest = infoOf(program, head).adornment!.modes.includes("words");
  const words: Record<Direction["kind"], WordsAt> = {
    parse: "positions",
    generate: onForest ? "forest" : "facts",
    query: "nowhere",
  };
  return planJoins(program, keyOf(head), words[direction.kind]);
}

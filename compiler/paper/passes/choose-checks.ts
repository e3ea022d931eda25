/**
 * Gives each relation the cheapest duplicate check that is sound: none where no fact can be derived twice, whatever the
 * input; equality where all facts are ground; and otherwise a check that looks at variables.
 *
 *     np(P0, P, S, I) :- magic_np(S, I), pn(P0, P, S).      none: S picks the clause and the entry
 */
import { GroundColumns } from "../../analyses/ground-columns.ts";
import { type Obstacle, Uniqueness } from "../../analyses/uniqueness.ts";
import { type DuplicateCheck, keyOf, type PredicateKey } from "../../clauses/program.ts";
import { givenVariables, type Stage } from "../../passes/stage.ts";

export interface CheckChoice {
  readonly check: DuplicateCheck;
  /** Why it stays. */
  readonly obstacle?: Obstacle;
}

export function findChecks(stage: Stage, open: DuplicateCheck): Map<PredicateKey, CheckChoice> {
  const { program, seed } = stage;
  const { columns, isGroundAt } = new GroundColumns(program, seed, givenVariables(stage));
  const uniqueness = new Uniqueness(program, seed && keyOf(seed), isGroundAt);
  return new Map(
    [...columns].map(([key, ground]) => {
      const obstacle = uniqueness.obstacle(key, [...ground.keys()]);
      return [key, { check: !obstacle ? "none" : ground.includes(false) ? open : "equality", obstacle }];
    }),
  );
}

export function chooseChecks(stage: Stage, open: DuplicateCheck): Stage {
  const info = new Map(stage.program.info);
  for (const [key, { check }] of findChecks(stage, open)) info.set(key, { ...info.get(key), check });
  return { ...stage, program: { ...stage.program, info } };
}

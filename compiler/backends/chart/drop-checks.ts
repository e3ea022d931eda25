/**
 * Drops the duplicate checks that the default plan cannot need. Its facts hold less than the clauses do (no words in
 * generation, and nothing that is read off the forest), so the proof is made over what they really store.
 */
import { type Obstacle, Uniqueness } from "../../analyses/uniqueness.ts";
import { type Clause, keyOf, type Literal, type PredicateKey } from "../../clauses/program.ts";
import type { Plan, Relation } from "./plan.ts";

/** By relation, what keeps its check; nothing where it can go. */
export function findObstacles(plan: Plan): Map<Relation, Obstacle | undefined> {
  const factOf = (relation: Relation, at: Literal["at"], args: Literal["args"]): Literal => ({
    name: `${relation.key}/fact`,
    args,
    at,
  });
  const info = new Map(plan.program.info);
  const ground = new Map<PredicateKey, readonly boolean[]>();
  const planned = new Set(plan.relations.map(({ key }) => key));
  const clauses: Clause[] = plan.program.clauses.filter(({ head }) => !planned.has(keyOf(head)));
  const keys = new Map<Relation, PredicateKey>();
  for (const relation of plan.relations) {
    const columns = [...relation.isGuardOpen, ...relation.isColumnOpen].map((isOpen) => !isOpen);
    const key = `${relation.key}/fact/${columns.length}`;
    const guardKey = `${relation.key}/guard/${relation.guard.length}`;
    keys.set(relation, key);
    ground.set(key, columns).set(guardKey, columns.slice(0, relation.guard.length));
    // Guards with variables overlap, so nothing is claimed of the facts under them.
    info.set(guardKey, { guards: key }).set(key, { dynamic: relation.isGuardOpen.includes(true) });
    for (const { clause, guard, steps, columns } of relation.rules) {
      const { at } = clause.head;
      const goals = steps.flatMap((step): Literal[] => {
        if (!("goal" in step)) return [];
        if (step.kind !== "join") return [step.goal];
        return [{ ...factOf(step.callee, step.goal.at, [...step.guard, ...step.columns]), negated: step.goal.negated }];
      });
      clauses.push({
        head: factOf(relation, at, [...guard, ...columns]),
        body: [{ name: `${relation.key}/guard`, args: guard, at }, ...goals],
      });
    }
  }
  const uniqueness = new Uniqueness(
    { clauses, info },
    undefined,
    (key, position) => ground.get(key)?.[position] ?? false,
  );
  return new Map(
    [...keys].map(([relation, key]) => [relation, uniqueness.obstacle(key, [...ground.get(key)!.keys()])]),
  );
}

export function dropChecks(plan: Plan): void {
  for (const [relation, obstacle] of findObstacles(plan)) if (!obstacle) relation.check = "none";
}

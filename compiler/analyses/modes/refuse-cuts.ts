/** A cut keeps Prolog's first answer. A left recursion has none, or has it only until a table changes their order. */
import { reachable } from "../../clauses/graph.ts";
import { keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { displayName } from "../call-graph.ts";
import { BlockedError } from "./blocked-error.ts";
import { calleesOf, type OrderedRule, type Step, type Variant } from "./variant.ts";

/** The steps whose other answers a cut throws away. One inside a disjunction may come after any of them. */
function cutSteps(steps: readonly Step[]): readonly Step[] {
  if (steps.some(({ goal }) => keyOf(goal) === "$choice/1")) return steps;
  return steps.slice(0, steps.findLastIndex(({ goal }) => ["!/0", "$cut/1"].includes(keyOf(goal))) + 1);
}

export function refuseCutLeftRecursion(program: Program, root: Variant): void {
  const refusal = (goal: Literal, { predicate }: Variant, reason: string): BlockedError =>
    new BlockedError(
      program,
      { goal, within: predicate, unbound: [] },
      `${displayName(program, predicate)} is left-recursive${reason}`,
    );
  const loops = ({ predicate, modes }: Variant): boolean =>
    program.info.get(predicate)?.leftRecursion?.boundedBy.every((at) => modes[at] === "free") ?? false;

  const variants = [...reachable([root], calleesOf)];
  for (const variant of variants.filter(loops)) {
    const { cutAfter } = program.info.get(variant.predicate)!.leftRecursion!;
    const advice = "remove the cut, or read the first item and then the rest with an accumulator";
    if (cutAfter)
      throw refusal(cutAfter, variant, ` and cuts after that call, so it has no first answer to keep; ${advice}`);
  }
  // A table has Prolog's order where only the last clause recurses, and a declared one promises no order.
  const recurses = ({ steps: [first] }: OrderedRule): boolean => !!first?.call && loops(first.call.callee);
  const isInOrder = ({ predicate, rules }: Variant): boolean =>
    !rules.slice(0, -1).some(recurses) && rules.at(-1)?.steps[0]?.call?.callee.predicate === predicate;
  const isUnordered = (variant: Variant): boolean =>
    loops(variant) && !isInOrder(variant) && !program.info.get(variant.predicate)!.tabled;
  if (!variants.some(isUnordered)) return;
  for (const { goal, call } of variants.flatMap(({ rules }) => rules.flatMap(({ steps }) => cutSteps(steps)))) {
    if (!call || goal.negated || call.callee.modes.every((mode) => mode === "ground")) continue;
    const culprit = [...reachable([call.callee], calleesOf)].find(isUnordered);
    const advice = "remove the cut, or declare the predicate with `:- table` to keep any one answer";
    if (culprit) throw refusal(goal, culprit, `, so a cut after this goal has no first answer to keep; ${advice}`);
  }
}

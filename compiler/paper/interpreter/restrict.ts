/** Run-time abstraction: each guard is trimmed as it is derived. */

import { goalsNeedingBindings } from "../../analyses/guards.ts";
import type { Abstraction } from "../../clauses/abstraction.ts";
import { errorAt } from "../../clauses/diagnostics.ts";
import { keyOf, type Literal, type PredicateKey, type Program } from "../../clauses/program.ts";
import { functorKey, type Term } from "../../clauses/terms.ts";
import type { Predicate } from "./load.ts";
import { Structure, Unknown, type Value } from "./values.ts";

function toDepth(value: Value, depth: number): Value {
  if (depth === 0) return new Unknown();
  if (value instanceof Unknown || value.args.length === 0) return value;
  const args = value.args.map((arg) => toDepth(arg, depth - 1));
  return new Structure(value.functor, args);
}

function restrict(value: Value, pattern: Term): Value {
  if (pattern.type === "variable") return new Unknown();
  if (pattern.type !== "compound" || value instanceof Unknown) return value;
  if (functorKey(pattern) !== `${JSON.stringify(String(value.functor.name))}/${value.args.length}`) {
    return toDepth(value, 1);
  }
  const args = value.args.map((arg, i) => restrict(arg, pattern.args[i]));
  return new Structure(value.functor, args);
}

export function abstractGuard(guard: Predicate, args: readonly Value[], abstraction: Abstraction): readonly Value[] {
  const restrictor = abstraction.restrictors?.find((pattern) => keyOf(pattern) === guard.key);
  if (restrictor) return args.map((arg, i) => restrict(arg, restrictor.args[i]));
  const { depth } = abstraction;
  return depth === undefined ? args : args.map((arg) => toDepth(arg, depth));
}

const sensitiveGoals = new WeakMap<Program, Map<PredicateKey, Literal>>();

/** Refuses to trim a guard whose rules hold a test, which could then quietly fail. */
export function requireSafeToTrim(program: Program, { depth, restrictors = [] }: Abstraction): void {
  if (!sensitiveGoals.has(program)) sensitiveGoals.set(program, goalsNeedingBindings(program));
  for (const [key, { guards }] of program.info) {
    const goal = guards && sensitiveGoals.get(program)!.get(guards);
    if (goal && (depth !== undefined || restrictors.some((pattern) => keyOf(pattern) === key))) {
      throw errorAt(goal.at, `trimming ${key} could leave this goal with too little bound`);
    }
  }
}

/** Turns clauses into the rules and the lexicon that every query of a program shares. */
import { type Builtin, builtinOf } from "../../clauses/builtins.ts";
import { errorAt } from "../../clauses/diagnostics.ts";
import {
  type Clause,
  calledBy,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateInfo,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { variablesOf } from "../../clauses/terms.ts";
import { fromTerm } from "./convert.ts";
import { Relation } from "./relation.ts";
import type { Value } from "./values.ts";

export interface Predicate {
  readonly key: PredicateKey;
  readonly name: string;
  readonly info: PredicateInfo;
  /** A "lexicon" has only facts, which stay out of the chart. */
  readonly kind: "chart" | "lexicon" | "depthFirst";
  /** Its clauses, by head. */
  readonly rules: Relation<Rule>;
  /** Every place in a chart rule where a new fact of it can be used. */
  readonly uses: Use[];
  stratum: number;
}

export interface Use {
  readonly rule: Rule;
  readonly position: number;
  /** The goals before it that only unify, in the order in which to join them. Worked out when first needed. */
  earlier?: readonly number[];
}

export interface Goal {
  readonly literal: Literal;
  readonly args: readonly Value[];
  /** What it calls. For `findall`, that is what its callable calls. Neither is set on a control goal. */
  readonly builtin?: Builtin;
  readonly predicate?: Predicate;
  readonly gathers: boolean;
  /** It only unifies, with a fact or through `=`, so it means the same in any order. */
  readonly pure: boolean;
  /** What reordering could not prove ground, and left to be checked. */
  readonly mustBeGround?: readonly Value[];
}

export interface Rule {
  /** Its place in the program, from 1. */
  readonly number: number;
  readonly clause: Clause;
  readonly predicate: Predicate;
  /** The head's. */
  readonly args: readonly Value[];
  readonly body: readonly Goal[];
  readonly variables: readonly Value[];
}

export interface LoadedProgram {
  readonly predicates: ReadonlyMap<PredicateKey, Predicate>;
  /** The rules that derive facts of the chart. */
  readonly rules: readonly Rule[];
}

const CONTROL = new Set(["!/0", "$choice/1", "$cut/1"]);

export const readsChart = (goal: Goal): boolean => goal.pure && goal.predicate?.kind === "chart";

export function loadProgram(program: Program): LoadedProgram {
  const groups = groupByPredicate(program.clauses);
  const predicates = new Map<PredicateKey, Predicate>();

  function predicateOf(key: PredicateKey): Predicate {
    if (!predicates.has(key)) {
      const info = program.info.get(key) ?? {};
      const isLexicon = !info.guards && !info.dynamic && groups.get(key)?.every(({ body }) => body.length === 0);
      const kind = info.depthFirst ? "depthFirst" : isLexicon ? "lexicon" : "chart";
      const name = key.slice(0, key.lastIndexOf("/"));
      predicates.set(key, { key, name, info, kind, rules: new Relation(), uses: [], stratum: 0 });
    }
    return predicates.get(key)!;
  }

  function loadGoal(literal: Literal, scope: Map<string, Value>): Goal {
    const args = literal.args.map((arg) => fromTerm(arg, scope));
    const called = calledBy(literal);
    const key = keyOf(called);
    const gathers = called !== literal;
    if (CONTROL.has(key)) return { literal, args, gathers, pure: false };
    const builtin = groups.has(key) ? undefined : builtinOf(called);
    const predicate = builtin ? undefined : predicateOf(key);
    const pure = !gathers && !literal.negated && (predicate ? predicate.kind !== "depthFirst" : key === "=/2");
    const mustBeGround = literal.needsGround?.flatMap((name) => scope.get(name) ?? []);
    return { literal, args, builtin, predicate, gathers, pure, mustBeGround };
  }

  const rules: Rule[] = [];
  for (const key of program.info.keys()) predicateOf(key);
  for (const [index, clause] of program.clauses.entries()) {
    const scope = new Map<string, Value>();
    const predicate = predicateOf(keyOf(clause.head));
    const args = clause.head.args.map((arg) => fromTerm(arg, scope));
    const body = clause.body.map((literal) => loadGoal(literal, scope));
    const rule = { number: index + 1, clause, predicate, args, body, variables: [...scope.values()] };
    predicate.rules.rows.push(rule);
    if (predicate.kind !== "chart") continue;
    rules.push(rule);
    for (const [position, goal] of body.entries()) {
      if (readsChart(goal)) goal.predicate!.uses.push({ rule, position });
      else if (!goal.predicate && !goal.builtin) throw errorAt(goal.literal.at, "a cut cannot run bottom-up");
    }
  }
  stratify(rules);
  return { predicates, rules };
}

/**
 * Puts each predicate above those that it negates or gathers. Guards are left out: Magic ties the strata together,
 * but only the source's order matters, since a negation waits until nothing else can be derived.
 */
function stratify(rules: readonly Rule[]): void {
  const callers = new Map<Predicate, { caller: Predicate; goal: Goal }[]>();
  const waiting: Goal[] = [];
  for (const { predicate: caller, body } of rules) {
    for (const goal of body) {
      if (goal.predicate?.kind !== "chart" || caller.info.guards || goal.predicate.info.guards) continue;
      if (!callers.has(goal.predicate)) callers.set(goal.predicate, []);
      callers.get(goal.predicate)!.push({ caller, goal });
      if (!goal.pure) waiting.push(goal);
    }
  }
  const raisedBy = new Map<Predicate, Goal>();
  const pending = new Set(waiting.map((goal) => goal.predicate!));
  for (const callee of pending) {
    pending.delete(callee);
    for (const { caller, goal } of callers.get(callee) ?? []) {
      const stratum = callee.stratum + (goal.pure ? 0 : 1);
      if (stratum <= caller.stratum) continue;
      caller.stratum = stratum;
      raisedBy.set(caller, goal.pure ? raisedBy.get(callee)! : goal);
      pending.add(caller);
      if (stratum <= waiting.length) continue;
      const { literal, predicate } = raisedBy.get(caller)!;
      throw errorAt(literal.at, `${predicate!.key} depends on its own negation, or on a findall over itself`);
    }
  }
}

/** Starting from a new fact, each time the nearest earlier goal that shares the most variables with those joined. */
export function earlierGoals(use: Use): readonly number[] {
  if (use.earlier) return use.earlier;
  const names = use.rule.body.map((goal) => variablesOf(goal.literal.args));
  const bound = new Set(names[use.position]);
  const left = new Set([...names.keys()].filter((i) => i < use.position && use.rule.body[i].pure).reverse());
  const shared = (i: number): number => names[i].filter((name) => bound.has(name)).length;
  const order: number[] = [];
  while (left.size > 0) {
    const next = [...left].reduce((best, i) => (shared(i) > shared(best) ? i : best));
    left.delete(next);
    order.push(next);
    for (const name of names[next]) bound.add(name);
  }
  use.earlier = order;
  return order;
}

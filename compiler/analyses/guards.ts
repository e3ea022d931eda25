/** What the passes over a magic program share: telling guards from goals, and resolving one rule with another. */
import { builtinOf } from "../clauses/builtins.ts";
import {
  type Clause,
  calledBy,
  clauseVariables,
  groupByPredicate,
  infoOf,
  keyOf,
  type Literal,
  mapClause,
  nameSupply,
  type PredicateKey,
  type Program,
  termsOf,
} from "../clauses/program.ts";
import { mapVariables, variable, variablesOf, variantKey } from "../clauses/terms.ts";
import { type Substitution, staysSmall, substitute, unify, unifyAll } from "../clauses/unify.ts";

export const isGuard = (program: Program, literal: Literal): boolean => infoOf(program, literal).guards !== undefined;

/** The guard that a rule's body starts with. */
export function guardOf(program: Program, { body }: Clause): Literal | undefined {
  return body.length > 0 && isGuard(program, body[0]) ? body[0] : undefined;
}

export const isEquation = (goal: Literal): boolean => keyOf(goal) === "=/2" && !goal.negated;

/** Text that two clauses share exactly when they are equal up to the names of variables. */
export function clauseKey(clause: Clause): string {
  const names = [clause.head, ...clause.body].map((literal) => [keyOf(literal), Boolean(literal.negated)]);
  return JSON.stringify(names) + variantKey(termsOf(clause));
}

/** The clause with none of these names among its variables. */
export function renameApart(clause: Clause, taken: readonly string[]): Clause {
  const fresh = nameSupply(taken);
  const names = new Map(clauseVariables(clause).map((name) => [name, variable(fresh(name))]));
  return mapClause(clause, (term) => mapVariables(term, ({ name }) => names.get(name)!));
}

/** Replaces a rule's guard with the body of a magic rule for it. */
export function unfoldGuard(rule: Clause, magicRule: Clause): Clause | undefined {
  const { head, body } = renameApart(magicRule, clauseVariables(rule));
  const substitution: Substitution = new Map();
  if (!unifyAll(head.args, rule.body[0].args, substitution)) return undefined;
  return mapClause({ ...rule, body: [...body, ...rule.body.slice(1)] }, (term) => substitute(term, substitution));
}

/** The clause with its equations solved, for analyses that look at terms. One that cannot hold, or grows huge, stays. */
export function solveEquations(clause: Clause): Clause {
  const substitution: Substitution = new Map();
  const equations = clause.body.filter(isEquation);
  if (equations.length === 0 || !equations.every(({ args }) => unify(args[0], args[1], substitution))) return clause;
  const body = clause.body.filter((goal) => !isEquation(goal));
  if (!staysSmall(termsOf({ ...clause, body }), substitution)) return clause;
  return mapClause({ ...clause, body }, (term) => substitute(term, substitution));
}

/** Whether a goal's outcome depends on how much is bound when it runs. */
export function needsBindings(program: Program, goal: Literal): boolean {
  if (isEquation(goal) || variablesOf(goal.args).length === 0) return false;
  return Boolean(goal.negated || builtinOf(goal) || infoOf(program, goal).depthFirst);
}

/** For each predicate, a goal in it or below it that a weaker guard could leave with too little bound. */
export function goalsNeedingBindings(program: Program): Map<PredicateKey, Literal> {
  const found = new Map<PredicateKey, Literal>();
  const callers = new Map<PredicateKey, PredicateKey[]>();
  for (const [key, clauses] of groupByPredicate(program.clauses)) {
    for (const goal of isGuard(program, clauses[0].head) ? [] : clauses.flatMap(({ body }) => body)) {
      if (needsBindings(program, goal) && !found.has(key)) found.set(key, goal);
      const callee = keyOf(calledBy(goal));
      if (!callers.has(callee)) callers.set(callee, []);
      callers.get(callee)!.push(key);
    }
  }
  for (const [key, goal] of found) {
    for (const caller of callers.get(key) ?? []) if (!found.has(caller)) found.set(caller, goal);
  }
  return found;
}

/** The predicates that have only facts. */
export function lexiconOf(program: Program): Set<PredicateKey> {
  const lexicon = new Set<PredicateKey>();
  for (const [key, clauses] of groupByPredicate(program.clauses)) {
    const { guards, dynamic, depthFirst } = program.info.get(key) ?? {};
    if (!guards && !dynamic && !depthFirst && clauses.every(({ body }) => body.length === 0)) lexicon.add(key);
  }
  return lexicon;
}

/** The predicates that depth-first code calls. It derives no guards, so they can have none. */
export function calledDepthFirst(program: Program): Set<PredicateKey> {
  const clauses = program.clauses.filter(({ head }) => infoOf(program, head).depthFirst);
  return new Set(clauses.flatMap(({ body }) => body.map((goal) => keyOf(calledBy(goal)))));
}

/**
 * Couples each magic rule with the call that gave rise to it, where two rules could derive the same guard.
 *
 *     s(S) :- magic_s(S), vp([C], S), np(C).            s(S) :- magic_s(S), vp([C], S), np(C, index_1).
 *     magic_np(C) :- magic_s(S), vp([C], S).      =>    magic_np(C, index_1) :- magic_s(S), vp([C], S).
 *     np(C) :- magic_np(C), pn(C).                      np(C, INDEX) :- magic_np(C, INDEX), pn(C).
 */
import { clauseKey, guardOf, isGuard } from "../../analyses/guards.ts";
import {
  type Clause,
  calledBy,
  clauseVariables,
  groupByPredicate,
  infoOf,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateInfo,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { atom, mapVariables, type Term, variable } from "../../clauses/terms.ts";
import { unifyAll } from "../../clauses/unify.ts";

function mayOverlap(rules: readonly Clause[]): boolean {
  const heads = rules.map(({ head }, i) =>
    head.args.map((arg) => mapVariables(arg, ({ name }) => variable(`${i} ${name}`))),
  );
  return heads.some((args, i) => heads.slice(0, i).some((earlier) => unifyAll(earlier, args, new Map())));
}

const widened = (key: PredicateKey): PredicateKey => key.replace(/\d+$/, (arity) => String(Number(arity) + 1));

/** The guarded predicates to index. */
function chooseIndexed(program: Program, seed: Literal): Set<PredicateKey> {
  const groups = groupByPredicate(program.clauses);
  const isTaken = (key: PredicateKey): boolean => groups.has(widened(key)) || program.info.has(widened(key));
  const indexed = new Set<PredicateKey>();
  for (const [key, { guards }] of program.info) {
    if (!guards || key === keyOf(seed) || isTaken(key) || isTaken(guards) || program.info.get(guards)?.dynamic)
      continue;
    const isItsOwn = groups.get(guards)?.every(({ body }) => body.length > 0 && keyOf(body[0]) === key);
    if (isItsOwn && mayOverlap(groups.get(key) ?? [])) indexed.add(guards);
  }
  for (const { body } of program.clauses) {
    for (const goal of body) if (calledBy(goal) !== goal) indexed.delete(keyOf(calledBy(goal)));
  }
  return indexed;
}

export function indexGuards(program: Program, seed: Literal): Program {
  const indexed = chooseIndexed(program, seed);
  /** The predicate that a literal is, or guards. */
  const subjectOf = (literal: Literal): PredicateKey => infoOf(program, literal).guards ?? keyOf(literal);
  // A magic rule's head stands where its call does.
  const siteOf = (literal: Literal): string => `${literal.at.file.name}:${literal.at.offset}:${subjectOf(literal)}`;
  const contextOf = (literal: Literal, before: readonly Literal[]): string =>
    siteOf(literal) + clauseKey({ head: { ...literal, name: "", args: [], negated: false }, body: before });

  const indices = new Map<string, Term>();
  // Cycle removal leaves some calls without a magic rule of their own.
  const magicRules = new Map<string, number>();
  const calls = new Map<string, number>();
  const count = (counts: Map<string, number>, key: string) => counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const { head, body } of program.clauses) {
    if (!isGuard(program, head)) {
      for (const [i, goal] of body.entries())
        if (indexed.has(keyOf(goal))) count(calls, contextOf(goal, body.slice(0, i)));
    } else if (indexed.has(subjectOf(head))) {
      if (!indices.has(siteOf(head))) indices.set(siteOf(head), atom(`index_${indices.size + 1}`));
      count(magicRules, contextOf(head, body));
    }
  }

  const clauses = program.clauses.map((clause) => {
    const fresh = nameSupply(clauseVariables(clause));
    const own = variable(fresh("INDEX"));
    const guard = guardOf(program, clause);
    function indexOf(literal: Literal, position: number): Term {
      if (literal === clause.head) return isGuard(program, literal) ? indices.get(siteOf(literal))! : own;
      if (literal === guard) return own;
      const context = contextOf(literal, clause.body.slice(0, position));
      const rules = magicRules.get(context) ?? 0;
      if (rules > 0 && rules === calls.get(context)) return indices.get(siteOf(literal))!;
      // The rule of a direct cycle went because this clause's own guard covers the call.
      return rules === 0 && guard && subjectOf(guard) === keyOf(literal) ? own : variable(fresh("_Index"));
    }
    const extend = (literal: Literal, position: number): Literal =>
      indexed.has(subjectOf(literal)) ? { ...literal, args: [...literal.args, indexOf(literal, position)] } : literal;
    return { ...clause, head: extend(clause.head, -1), body: clause.body.map(extend) };
  });

  const info = new Map<PredicateKey, PredicateInfo>();
  for (const [key, about] of program.info) {
    if (!indexed.has(about.guards ?? key)) info.set(key, about);
    else info.set(widened(key), { ...about, guards: about.guards && widened(about.guards), adornment: undefined });
  }
  return { clauses, info };
}

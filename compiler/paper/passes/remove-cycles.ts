/**
 * Drops magic rules that derive nothing new.
 *
 *     magic_vp(F, [C], S) :- magic_s(F, S).                 magic_vp(F, [_|_], S) :- magic_s(F, S).
 *     magic_vp(F, [_|_], S) :- magic_vp(F, _, S).      =>
 *
 * A rule goes only if the guards that remain subsume all that it derived, so the other rules may have to be weakened.
 * An indirect cycle is first made direct by unfolding.
 */
import {
  clauseKey,
  goalsNeedingBindings,
  guardOf,
  isEquation,
  isGuard,
  lexiconOf,
  unfoldGuard,
} from "../../analyses/guards.ts";
import { cycles } from "../../clauses/graph.ts";
import {
  type Clause,
  clauseVariables,
  groupByPredicate,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
  termsOf,
} from "../../clauses/program.ts";
import { compound, functorKey, occurrences, type Term, variable, variantKey } from "../../clauses/terms.ts";

/** Unfolding may give one guard this many more rules, and look at this many while it searches for a cycle. */
const MOST_NEW_RULES = 64;

const areIdentical = (a: Term, b: Term): boolean => variantKey([a, b]) === variantKey([a, a]);

/**
 * If the rule is a direct cycle, the positions at which its head differs from its guard. The head has only a bare
 * pattern there, whose variables occur nowhere else.
 */
function loosePositions(rule: Clause): number[] | undefined {
  const { head, body } = rule;
  if (body.length === 0 || keyOf(head) !== keyOf(body[0])) return undefined;
  const names = occurrences(termsOf(rule));
  const isSingle = (name: string): boolean => names.indexOf(name) === names.lastIndexOf(name);
  const loose = [...head.args.keys()].filter((i) => !areIdentical(head.args[i], body[0].args[i]));
  const isPattern = (term: Term): boolean => occurrences([term]).length > 0 && occurrences([term]).every(isSingle);
  return loose.every((i) => isPattern(head.args[i])) ? loose : undefined;
}

/** The most specific term, with new variables, that subsumes both. */
function generalise(term: Term, pattern: Term, fresh: () => Term): Term {
  if (term.type === "variable" || functorKey(term) !== functorKey(pattern)) return fresh();
  if (term.type !== "compound" || pattern.type !== "compound") return term;
  return compound(
    term.name,
    term.args.map((arg, i) => generalise(arg, pattern.args[i], fresh)),
  );
}

function weaken(rule: Clause, cyclic: Literal, positions: readonly number[]): Clause {
  const names = nameSupply(clauseVariables(rule));
  const fresh = (): Term => variable(names("_Any"));
  const args = rule.head.args.map((arg, i) => (positions.includes(i) ? generalise(arg, cyclic.args[i], fresh) : arg));
  return { ...rule, head: { ...rule.head, args } };
}

function dropDirectCycles(rules: readonly Clause[], mayWeaken: boolean): readonly Clause[] {
  let kept = rules;
  for (let i = 0; i < kept.length; i++) {
    const cyclic = kept[i];
    const loose = loosePositions(cyclic);
    if (!loose || (loose.length > 0 && !mayWeaken)) continue;
    kept = kept.toSpliced(i--, 1);
    if (loose.length === 0) continue;
    kept = kept.map((rule) => weaken(rule, cyclic.head, loose));
    // Weakening can make a cycle of a rule that was none.
    i = -1;
  }
  return kept;
}

export function removeCycles(program: Program, seed: Literal): Program {
  const magicRules = new Map<PredicateKey, readonly Clause[]>(
    groupByPredicate(program.clauses.filter(({ head }) => isGuard(program, head))),
  );
  const lexicon = lexiconOf(program);
  const sensitive = goalsNeedingBindings(program);
  // The seed is given at run time, so it can be neither weakened nor unfolded.
  const mayWeaken = (key: PredicateKey): boolean =>
    key !== keyOf(seed) && !sensitive.has(program.info.get(key)!.guards!);
  const isStep = (rule: Clause): boolean =>
    guardOf(program, rule) !== undefined &&
    rule.body.slice(1).every((goal) => isEquation(goal) || (!goal.negated && lexicon.has(keyOf(goal))));

  const sourcesOf = (key: PredicateKey): PredicateKey[] =>
    (magicRules.get(key) ?? []).filter(isStep).map(({ body }) => keyOf(body[0]));
  const cycleOf = new Map(
    cycles(magicRules.keys(), sourcesOf).flatMap((members) => members.map((key) => [key, members])),
  );

  function unfoldings(rule: Clause): Clause[] | undefined {
    if (!isStep(rule)) return undefined;
    const key = keyOf(rule.body[0]);
    if (key === keyOf(seed) || key === keyOf(rule.head)) return undefined;
    if (!cycleOf.get(keyOf(rule.head))?.includes(key) || magicRules.get(key)!.length > MOST_NEW_RULES) return undefined;
    return magicRules.get(key)!.flatMap((magicRule) => unfoldGuard(rule, magicRule) ?? []);
  }

  function leadsBack(rule: Clause): boolean {
    const reached = new Map([[clauseKey(rule), rule]]);
    for (const next of reached.values()) {
      if (reached.size > MOST_NEW_RULES) return false;
      for (const unfolded of unfoldings(next)?.filter(isStep) ?? []) {
        const loose = loosePositions(unfolded);
        if (loose && (loose.length === 0 || mayWeaken(keyOf(rule.head)))) return true;
        reached.set(clauseKey(unfolded), unfolded);
      }
    }
    return false;
  }

  /** A rule that comes up a second time is covered by what it was unfolded into the first time. */
  function unfoldIndirectCycles(rules: readonly Clause[]): readonly Clause[] {
    const seen = new Set(rules.map(clauseKey));
    const pending = [...rules];
    const kept: Clause[] = [];
    for (const rule of pending) {
      if (pending.length > rules.length + MOST_NEW_RULES) return rules;
      if (!leadsBack(rule)) kept.push(rule);
      else {
        for (const unfolded of unfoldings(rule)!) {
          if (!seen.has(clauseKey(unfolded))) pending.push(unfolded);
          seen.add(clauseKey(unfolded));
        }
      }
    }
    return kept;
  }

  for (const [key, rules] of magicRules) magicRules.set(key, dropDirectCycles(rules, mayWeaken(key)));
  for (const [key, rules] of magicRules)
    magicRules.set(key, dropDirectCycles(unfoldIndirectCycles(rules), mayWeaken(key)));
  const others = program.clauses.filter(({ head }) => !isGuard(program, head));
  return { ...program, clauses: [...others, ...[...magicRules.values()].flat()] };
}

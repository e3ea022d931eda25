/**
 * Finds the rules that can never succeed, matching each goal by itself with the heads of those that can.
 *
 *   s --> np(plural).  np(pl) --> [dogs].      no rule of np//1 matches this call
 */
import { isCall } from "../../analyses/argument-flow.ts";
import { displayName } from "../../analyses/call-graph.ts";
import {
  type Clause,
  groupByPredicate,
  infoOf,
  keyOf,
  type Literal,
  type PredicateKey,
} from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";
import type { Prepared } from "../../prepare.ts";
import type { Finding } from "./finding.ts";
import { matches, patternKey, patternOf } from "./matching.ts";

interface Awaited {
  readonly pattern: readonly Term[];
  readonly rules: Clause[];
}

export function reportUnproductive({ program }: Prepared): Finding[] {
  const defined = groupByPredicate(program.clauses);
  // An undefined predicate has a warning of its own, and a dynamic one may get its facts later.
  const goalsOf = ({ body }: Clause): Literal[] =>
    body.filter((goal) => isCall(goal) && defined.has(keyOf(goal)) && !infoOf(program, goal).dynamic);
  const awaited = new Map<PredicateKey, Map<string, Awaited>>();
  const missing = new Map<Clause, number>();
  const productive: Clause[] = [];
  for (const clause of program.clauses) {
    const goals = goalsOf(clause);
    if (goals.length === 0) productive.push(clause);
    else missing.set(clause, goals.length);
    for (const goal of goals) {
      const patterns = awaited.get(keyOf(goal)) ?? new Map<string, Awaited>();
      awaited.set(keyOf(goal), patterns);
      const key = patternKey(goal);
      if (!patterns.get(key)?.rules.push(clause)) patterns.set(key, { pattern: patternOf(goal), rules: [clause] });
    }
  }
  for (const { head } of productive) {
    const patterns = awaited.get(keyOf(head));
    for (const [key, { pattern, rules }] of patterns ?? []) {
      if (!matches(pattern, head)) continue;
      patterns!.delete(key);
      for (const rule of rules) {
        missing.set(rule, missing.get(rule)! - 1);
        if (missing.get(rule) === 0) productive.push(rule);
      }
    }
  }

  // A rule is copied for each closure that it is called with, and one copy that works is enough.
  const working = new Set(productive.map(({ head }) => head.at));
  return [...missing].flatMap(([clause, count]) => {
    if (count === 0 || working.has(clause.head.at)) return [];
    const goal = goalsOf(clause).find((each) => awaited.get(keyOf(each))!.has(patternKey(each)))!;
    // The goal inside a choice is reported, and not the choice as well.
    if (infoOf(program, goal).auxiliary || infoOf(program, clause.head).dispatches) return [];
    const name = displayName(program, keyOf(goal));
    const pattern = patternOf(goal);
    const reason = defined.get(keyOf(goal))!.some(({ head }) => matches(pattern, head))
      ? `no rule of ${name} that matches this call ever finishes`
      : `no rule of ${name} matches this call`;
    return { at: goal.at, message: `this rule is unproductive: ${reason}` };
  });
}

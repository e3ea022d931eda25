import { builtinOf } from "../clauses/builtins.ts";
import { cycles } from "../clauses/graph.ts";
import { type Clause, keyOf, type Literal, type PredicateKey } from "../clauses/program.ts";
import type { CallGraph } from "./call-graph.ts";
import { wordGoals } from "./word-chains.ts";

/** The nonterminals that can call themselves before reading a word or running any other goal that could stop them. */
export function leftRecursive(graph: CallGraph): Set<PredicateKey> {
  const nullable = new Set<PredicateKey>();
  const mayBeEmpty = (goal: Literal): boolean => goal.threads === "link" || nullable.has(keyOf(goal));
  const isEmpty = (clause: Clause): boolean =>
    clause.body.length > 0 && wordGoals(clause).length === clause.body.length && clause.body.every(mayBeEmpty);
  for (let size = -1; size !== nullable.size; ) {
    size = nullable.size;
    for (const [key, clauses] of graph.clauses) if (clauses.some(isEmpty)) nullable.add(key);
  }
  const leftCorners = (key: PredicateKey): PredicateKey[] =>
    (graph.clauses.get(key) ?? []).flatMap(({ body }) => {
      const end = body.findIndex((goal) => !mayBeEmpty(goal));
      return body
        .slice(0, end < 0 ? undefined : end + 1)
        .filter((goal) => goal.wordOrder !== undefined && !builtinOf(goal))
        .map(keyOf);
    });
  return new Set(cycles(graph.clauses.keys(), leftCorners).flat());
}

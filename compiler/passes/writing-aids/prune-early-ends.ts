/**
 * Keeps a phrase that only ever ends a sentence from ending inside the prefix, so that a list does not find all of its
 * sublists. It runs after `readPrefix`, where the second argument of a nonterminal is its end.
 *
 *     items(P, P, ...).
 *     items(P, P, ...) :- '$past'(P).
 */
import { addTo, reachable } from "../../clauses/graph.ts";
import { type Clause, infoOf, keyOf, type Literal, type PredicateKey, type Program } from "../../clauses/program.ts";

export function pruneEarlyEnds(program: Program): Program {
  const endOf = (literal: Literal): string | undefined => {
    const end = infoOf(program, literal).adornment && literal.args[1];
    return end?.type === "variable" ? end.name : undefined;
  };
  const followed: PredicateKey[] = [];
  const lastIn = new Map<PredicateKey, PredicateKey[]>();
  for (const { head, body } of program.clauses) {
    for (const goal of body.filter(endOf)) {
      if (endOf(goal) === endOf(head)) addTo(lastIn, keyOf(head), keyOf(goal));
      else followed.push(keyOf(goal));
    }
  }
  const inner = reachable(followed, (key) => lastIn.get(key) ?? []);
  const rewrite = (clause: Clause): Clause => {
    const { head, body } = clause;
    if (!endOf(head) || inner.has(keyOf(head)) || body.some((goal) => endOf(goal) === endOf(head))) return clause;
    return { head, body: [...body, { name: "$past", args: [head.args[1]], at: head.at }] };
  };
  return { ...program, clauses: program.clauses.map(rewrite) };
}

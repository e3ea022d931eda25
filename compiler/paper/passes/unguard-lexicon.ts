/**
 * Removes the magic predicates of lexical entries, which filter nothing that a lookup would not.
 *
 *     pn([mary|P], P, mary) :- magic_pn([mary|P], P, mary).     =>     pn([mary|P], P, mary).
 *     magic_pn(P0, P, S) :- magic_np(P0, P, S).
 */
import { groupByPredicate, keyOf, type Literal, type Program } from "../../clauses/program.ts";

export function unguardLexicon(program: Program, seed: Literal): Program {
  const groups = groupByPredicate(program.clauses);
  // A guard makes the facts of a negated predicate ground, and so lets an index answer the negation.
  const negated = new Set(program.clauses.flatMap(({ body }) => body.filter((goal) => goal.negated).map(keyOf)));
  const dropped = new Set<string>();
  for (const [key, { guards }] of program.info) {
    const isLexical = guards && groups.get(guards)?.every(({ body }) => body.length === 1 && keyOf(body[0]) === key);
    if (isLexical && key !== keyOf(seed) && !negated.has(guards)) dropped.add(key);
  }
  return {
    clauses: program.clauses
      .filter(({ head }) => !dropped.has(keyOf(head)))
      .map((clause) =>
        clause.body.length === 1 && dropped.has(keyOf(clause.body[0])) ? { ...clause, body: [] } : clause,
      ),
    info: new Map([...program.info].filter(([key]) => !dropped.has(key))),
  };
}

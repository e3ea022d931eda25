import {
  type Clause,
  clauseVariables,
  keyOf,
  type Literal,
  mapClause,
  nameSupply,
  termsOf,
} from "../../clauses/program.ts";
import { mapVariables, type Term, variable } from "../../clauses/terms.ts";
import { type Substitution, staysSmall, substitute, unify, unifyAll } from "../../clauses/unify.ts";

/**
 * Solves a pure clause's equations, and its calls to predicates that are a single fact, so that the structure they give
 * to a variable shows wherever it is used. Gives nothing where they have no solution, and the clause as it is where
 * it would grow too large.
 */
export function solveEquations(
  clause: Clause,
  singleFactOf: (goal: Literal) => readonly Term[] | undefined,
): Clause | undefined {
  const unifier: Substitution = new Map();
  const newName = nameSupply(clauseVariables(clause));
  const body: Literal[] = [];
  for (const goal of clause.body) {
    const isPlain = !goal.negated && goal.wordOrder === undefined;
    const fact = isPlain && singleFactOf(goal);
    if (fact) {
      const renamed = new Map<string, Term>();
      const rename = (name: string): Term => renamed.get(name) ?? renamed.set(name, variable(newName(name))).get(name)!;
      if (
        !unifyAll(
          fact.map((arg) => mapVariables(arg, ({ name }) => rename(name))),
          goal.args,
          unifier,
        )
      )
        return undefined;
    } else if (!isPlain || keyOf(goal) !== "=/2") body.push(goal);
    else if (!unify(goal.args[1], goal.args[0], unifier)) return undefined;
  }
  return body.length === clause.body.length || !staysSmall(termsOf({ ...clause, body }), unifier)
    ? clause
    : mapClause({ ...clause, body }, (term) => substitute(term, unifier));
}

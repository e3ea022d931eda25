/**
 * Makes a fact of each rule that only spells words, which is how the paper writes lexical entries.
 *
 *     pn(S, P, mary) :- S = [mary|P].     =>     pn([mary|P], P, mary).
 */
import { solveEquations } from "../../analyses/guards.ts";
import { infoOf, type Program } from "../../clauses/program.ts";

export function foldWords(program: Program): Program {
  const clauses = program.clauses.map((clause) =>
    clause.body.every((goal) => goal.threads) && !infoOf(program, clause.head).depthFirst
      ? solveEquations(clause)
      : clause,
  );
  return { ...program, clauses };
}

/**
 * Takes cuts and lookahead out of the nonterminals, which then make all their sentences, and perhaps some others.
 *
 *     det --> [a], \+ [few], !.
 *     det --> [a].
 */
import { dependsOnOrder } from "../../analyses/call-graph.ts";
import { solveEquations } from "../../analyses/modes/solve-equations.ts";
import { positionsOf, wordGoals } from "../../analyses/word-chains.ts";
import { type Clause, infoOf, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { occurrences, variable, variantKey } from "../../clauses/terms.ts";
import { fails } from "./relax.ts";

/** Whether the clause ends where it starts, like `eos([], [])` or `peek(X), [X] --> [X]`. */
function onlyLooks(program: Program, clause: Clause): boolean {
  if (wordGoals(clause).length > 0) return false;
  const { head } = solveEquations(clause, () => undefined) ?? clause;
  const [from, to] = infoOf(program, head).words!.map((at) => head.args[at]);
  return variantKey([from, to]) === variantKey([from, from]);
}

function readingNothing(program: Program, { head }: Clause): Clause {
  const args = head.args.map((_, at) => variable(`A${at + 1}`));
  const ends = infoOf(program, head).words!.map((at) => args[at]);
  return { head: { ...head, args }, body: [{ name: "=", args: ends, at: head.at, threads: "link", wordOrder: 0 }] };
}

/** Gives the same program where there are none. */
export function dropCuts(program: Program): Program {
  const rewrite = (clause: Clause): Clause => {
    const readsWords = !!infoOf(program, clause.head).words;
    if (!readsWords && !clause.body.some((goal) => keyOf(goal) === "$cut/1")) return clause;
    if (readsWords && onlyLooks(program, clause)) return readingNothing(program, clause);
    const positions = occurrences(wordGoals(clause).flatMap((goal) => positionsOf(program, goal)));
    const goes = (goal: Literal): boolean =>
      (readsWords ? dependsOnOrder(goal) : keyOf(goal) === "$cut/1") ||
      (!!goal.negated && occurrences(goal.args).some((name) => positions.includes(name)));
    return clause.body.some(goes) ? { ...clause, body: clause.body.filter((goal) => !goes(goal)) } : clause;
  };
  const clauses = program.clauses.map(rewrite);
  if (clauses.every((clause, at) => clause === program.clauses[at])) return program;
  const isHopeless = ({ head, body }: Clause): boolean => !!infoOf(program, head).words && body.some(fails);
  return { ...program, clauses: clauses.filter((_, at) => !isHopeless(program.clauses[at])) };
}

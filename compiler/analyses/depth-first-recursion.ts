/** Finds the predicates on which depth-first code would loop before it reads or binds anything. */
import { addTo, cycles } from "../clauses/graph.ts";
import {
  type Clause,
  keyOf,
  type LeftRecursion,
  type Literal,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import { isGround, mapVariables, occurrences, type Term, variable, variablesOf } from "../clauses/terms.ts";
import { unifyAll } from "../clauses/unify.ts";
import type { CallGraph } from "./call-graph.ts";

const isCut = (goal: Literal): boolean => keyOf(goal) === "!/0" || keyOf(goal) === "$cut/1";

/** Whether a cut, a negation, a `findall` or a `catch` depends on which answers this goal has, or on their order. */
export function isJudged({ body }: Clause, at: number): boolean {
  if (body[at].negated || keyOf(body[at]) === "findall/3" || body.slice(at).some(isCut)) return true;
  return body.some(({ name }) => name === "$choice" || name === "$try");
}

interface Opening {
  readonly clause: Clause;
  readonly goal: Literal;
  readonly shrinks: number[];
  readonly isJudged: boolean;
}

const isSameVariable = (x: Term, y: Term): boolean =>
  x.type === "variable" && y.type === "variable" && x.name === y.name;

/** The call with which a clause begins, unless the clause has read a word, or taken a list apart, by then. */
function openingOf(program: Program, graph: CallGraph, clause: Clause): Opening | undefined {
  const { head, body } = clause;
  const at = body.findIndex((goal) => keyOf(goal) !== "$choice/1");
  const goal = body[at];
  if (!goal || goal.negated || !graph.clauses.has(keyOf(goal))) return undefined;
  const passed = new Set(occurrences(goal.args));
  const shrinks = [...head.args.keys()].filter(
    (place) => head.args[place].type === "compound" && variablesOf([head.args[place]]).some((name) => passed.has(name)),
  );
  const [own, callee] = [head, goal].map((literal) => program.info.get(keyOf(literal))?.words);
  const grows = goal.args.some((arg) => arg.type === "compound" && !isGround(arg));
  const isLeft =
    own && callee ? isSameVariable(head.args[own[0]], goal.args[callee[0]]) : shrinks.length === 0 && !grows;
  return isLeft ? { clause, goal, shrinks, isJudged: body.slice(at).some(isCut) } : undefined;
}

export function findLeftRecursion(
  program: Program,
  graph: CallGraph,
  among: Iterable<PredicateKey>,
): Map<PredicateKey, LeftRecursion> {
  const openings = new Map<PredicateKey, Opening[]>();
  for (const key of among) {
    for (const clause of graph.clauses.get(key) ?? []) {
      const opening = openingOf(program, graph, clause);
      if (opening) addTo(openings, key, opening);
    }
  }
  const apart = (term: Term): Term => mapVariables(term, ({ name }) => variable(` ${name}`));
  const successors = ({ goal }: Opening): Opening[] =>
    (openings.get(keyOf(goal)) ?? []).filter(({ clause }) =>
      unifyAll(goal.args.map(apart), clause.head.args, new Map()),
    );
  const isLevel = (opening: Opening): boolean => opening.shrinks.length === 0;

  const found = new Map<PredicateKey, LeftRecursion>();
  for (const cycle of cycles([...openings.values()].flat(), successors)) {
    const cutAfter = cycle.find((opening) => opening.isJudged)?.goal;
    const level = new Set(cycle.filter(isLevel));
    const unbounded = new Set(cycles(level, (opening) => successors(opening).filter((next) => level.has(next))).flat());
    // A cut cannot reach out of a table, so a branch that may hold one leaves the tabling to its rule.
    const opensChoice = cycle.some(({ clause }) => clause.body.some(({ name }) => name === "$choice"));
    const isAuxiliary = ({ clause }: Opening): boolean => !!program.info.get(keyOf(clause.head))?.auxiliary;
    const tabled = opensChoice && !cycle.every(isAuxiliary) ? cycle.filter((each) => !isAuxiliary(each)) : cycle;
    for (const opening of tabled.filter((each) => unbounded.has(each) || !isLevel(each))) {
      const known = found.get(keyOf(opening.clause.head));
      const boundedBy = opening.shrinks.filter((place) => known?.boundedBy.includes(place) ?? true);
      found.set(keyOf(opening.clause.head), { boundedBy, cutAfter: known?.cutAfter ?? cutAfter });
    }
  }
  return found;
}

/**
 * Adds the library predicates that a grammar uses, and leaves it no goal that is only known at run time.
 *
 *   p(X) :- member(X, [a, b]).        p(X) :- member(X, [a, b]).
 *                                     member(X, [X|_]).    member(X, [_|Xs]) :- member(X, Xs).
 *
 * The grammar's own definitions win, over libraries and builtins alike; library code still calls the originals.
 */
import { builtinOf } from "../../clauses/builtins.ts";
import type { Location } from "../../clauses/diagnostics.ts";
import {
  type Clause,
  calledBy,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateInfo,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { LIBRARY_FILE, loadLibrary } from "../../library/index.ts";
import { type Lowering, loweringFor } from "../../syntax/prolog/lower.ts";
import { dispatchCalls } from "./dispatch-calls.ts";
import { applied, hasLambda, liftLambdas } from "./lift-lambdas.ts";
import { specialiseClosures } from "./specialise-closures.ts";

type Goal = Pick<Literal, "name" | "args">;

const isBuiltIn = (goal: Goal): boolean => builtinOf(goal) !== undefined || goal.name === "call";

function definedIn({ clauses, info }: Program): Set<PredicateKey> {
  const declared = [...info].flatMap(([key, { dynamic }]) => (dynamic ? [key] : []));
  return new Set([...clauses.map((clause) => keyOf(clause.head)), ...declared]);
}

/** Renames heads and goals, and moves their descriptions into `info`. */
function rename(program: Program, nameOf: (goal: Goal) => string, info: Map<PredicateKey, PredicateInfo>): Clause[] {
  const renamed = (goal: Literal): Literal => {
    const called = calledBy(goal);
    const name = nameOf(called);
    if (name === called.name) return goal;
    info.set(keyOf({ ...called, name }), { category: called.name, ...program.info.get(keyOf(called)) });
    return called === goal ? { ...goal, name } : { ...goal, args: goal.args.with(1, applied(name, called.args)) };
  };
  return program.clauses.map(({ head, body }) => ({ head: renamed(head), body: body.map(renamed) }));
}

/** The grammar's own clauses and all that they reach. Library code takes the place of the goal that first needs it. */
function keepUsed(clauses: readonly Clause[], roots: ReadonlySet<PredicateKey>): Clause[] {
  const definitions = groupByPredicate(clauses);
  const places = new Map<PredicateKey, Location | undefined>([...roots].map((key) => [key, undefined]));
  const kept: Clause[] = [];
  for (const [key, place] of places) {
    const located = (goal: Literal): Literal => (goal.at.file === LIBRARY_FILE ? { ...goal, at: place! } : goal);
    for (const clause of definitions.get(key) ?? []) {
      const body = clause.body.map(located);
      kept.push({ head: located(clause.head), body });
      for (const goal of body.map(calledBy)) if (!places.has(keyOf(goal))) places.set(keyOf(goal), goal.at);
    }
  }
  return kept;
}

/** A query's goal, under the name that its predicate has once the program is linked. */
export function linkedGoal(linked: Program, goal: Literal): Literal {
  const own = { ...goal, name: `user:${goal.name}` };
  return isBuiltIn(goal) && linked.info.has(keyOf(own)) ? own : goal;
}

export function linkLibrary(program: Program): Program {
  const own = definedIn(program);
  const isPlain = (clause: Clause): boolean =>
    !isBuiltIn(clause.head) &&
    clause.body.map(calledBy).every((goal) => own.has(keyOf(goal)) !== !!builtinOf(goal)) &&
    !hasLambda(clause);
  if (program.clauses.every(isPlain)) return program;

  const library = loadLibrary();
  const inLibrary = definedIn(library.program);
  const ownName = (goal: Goal): string => {
    if (own.has(keyOf(goal))) return isBuiltIn(goal) ? `user:${goal.name}` : goal.name;
    // Into text it is pure, and into a stream it is refused.
    return keyOf(goal) === "format/3" && goal.args[0].type === "compound" ? "$format_to" : goal.name;
  };
  const libraryName = (goal: Goal): string => {
    const key = keyOf(goal);
    const isHidden = own.has(key) || (key[0] !== "$" && !library.exports.has(key));
    return inLibrary.has(key) && isHidden ? `library:${goal.name}` : goal.name;
  };
  const info = new Map([...library.program.info].filter(([key]) => !own.has(key)));
  for (const [key, known] of program.info) info.set(key, known);
  const written = rename(program, ownName, info);
  const borrowed = rename(library.program, libraryName, info);
  for (const key of borrowed.map((clause) => keyOf(clause.head))) info.set(key, { ...info.get(key), auxiliary: true });

  const plain = loweringFor({ clauses: [...written, ...borrowed], info });
  const lowering: Lowering = {
    ...plain,
    resolve(name, args, module) {
      const goal = plain.resolve(ownName({ name, args }), args, module);
      return { ...goal, own: goal.own || plain.info.has(keyOf(goal)) };
    },
  };
  const lifted = written.flatMap((clause) => liftLambdas(clause, lowering));
  const specialised = specialiseClosures([...lifted, ...borrowed], lowering);
  const roots = new Set(written.map((clause) => keyOf(clause.head)));
  const clauses = keepUsed(dispatchCalls(specialised, lifted, lowering), roots);
  const used = new Set(clauses.flatMap(({ head, body }) => [head, ...body.map(calledBy)].map(keyOf)));
  const isKept = (key: PredicateKey): boolean => used.has(key) || program.info.get(key)?.dynamic === true;
  return { clauses, info: new Map([...lowering.info].filter(([key]) => isKept(key))) };
}

/** Prepares a predicate's clauses for depth-first code. */
import { builtinOf } from "../../clauses/builtins.ts";
import { type Clause, infoOf, keyOf, type Literal, mapClause, type Program } from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";
import { type Substitution, substitute, unify } from "../../clauses/unify.ts";

/** A clause, or a run of facts that is looked up as data. */
export type Alternative = Clause | { readonly rows: readonly (readonly Term[])[] };

/** A shorter run of facts is quicker as code. */
const FEWEST_ROWS = 8;
const MOST_EQUATIONS = 100;

/** Moves the equations that open a body into the head, so that `noun(cat) --> [cat]` is a fact. */
function foldEquations(clause: Clause): Clause {
  const count = clause.body.findIndex((goal) => keyOf(goal) !== "=/2" || goal.negated);
  const equations = clause.body.slice(0, Math.min(count < 0 ? Infinity : count, MOST_EQUATIONS));
  const bindings: Substitution = new Map();
  if (!equations.every(({ args }) => unify(args[0], args[1], bindings))) return clause;
  return mapClause({ ...clause, body: clause.body.slice(equations.length) }, (term) => substitute(term, bindings));
}

export function alternativesOf(clauses: readonly Clause[]): Alternative[] {
  const alternatives: Alternative[] = [];
  let run: Clause[] = [];
  const endRun = (): void => {
    if (run.length >= FEWEST_ROWS) alternatives.push({ rows: run.map(({ head }) => head.args) });
    else alternatives.push(...run);
    run = [];
  };
  for (const clause of clauses) {
    const isFact = clause.body.every((goal) => keyOf(goal) === "=/2");
    const folded = isFact ? foldEquations(clause) : clause;
    if (folded.body.length === 0) run.push(folded);
    else {
      endRun();
      alternatives.push(clause);
    }
  }
  endRun();
  return alternatives;
}

/** The calls through which a nonterminal's clause passes its own words, and which are its children in a tree. */
export function readingGoals(program: Program, { head, body }: Clause): Set<Literal> | undefined {
  const words = infoOf(program, head).words;
  if (!words) return undefined;
  const positions = new Set<string>();
  const reach = (term: Term): void => {
    let rest = term;
    while (rest.type === "compound") rest = rest.args[rest.args.length - 1];
    if (rest.type === "variable") positions.add(rest.name);
  };
  const isReached = (term: Term): boolean => term.type === "variable" && positions.has(term.name);
  const reading = new Set<Literal>();
  reach(head.args[words[0]]);
  for (const goal of body.filter((each) => !each.negated)) {
    const [from, to] = keyOf(goal) === "=/2" ? [0, 1] : (infoOf(program, goal).words ?? []);
    if (from === undefined || !isReached(goal.args[from])) continue;
    reach(goal.args[to!]);
    if (!builtinOf(goal)) reading.add(goal);
  }
  return reading;
}

/**
 * Takes out the tests that wait for a vast number of computed values, all of which a chart would have to hold. The parser
 * makes them instead, on one sentence at a time.
 *
 *     date --> year(Y), two(M), two(D), { valid(Y, M, D) }.
 *     date --> year(Y), two(M), two(D).
 */
import { type Clause, groupByPredicate, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { type Term, variablesOf } from "../../clauses/terms.ts";

const MOST_COMBINATIONS = 1e5;
const MAX_NESTING = 12;

const isPhrase = (goal: Literal): boolean => goal.wordOrder !== undefined && !goal.threads;
const isNamed = (term: Term, name: string): boolean => term.type === "variable" && term.name === name;

/** Gives the same program where there are none. */
export function dropCostlyTests(program: Program): Program {
  const rules = groupByPredicate(program.clauses.filter(({ body }) => body.length > 0));
  const known = new Map<string, number>();

  const valuesAt = (goal: Literal, at: number, depth: number): number => {
    const slot = `${at} ${keyOf(goal)}`;
    if (!known.has(slot)) {
      // A recursion counts once.
      known.set(slot, 1);
      const own = (rules.get(keyOf(goal)) ?? []).map((rule) => combinations([rule.head.args[at]], rule, depth + 1));
      known.set(
        slot,
        own.reduce((most, each) => Math.max(most, each), 1),
      );
    }
    return known.get(slot)!;
  };
  /** About how many values a variable takes, as far as they come from ranges through arithmetic. */
  const valuesOf = (name: string, clause: Clause, depth: number): number => {
    for (const goal of depth < MAX_NESTING ? clause.body : []) {
      const at = goal.negated ? -1 : goal.args.findIndex((arg) => isNamed(arg, name));
      const [low, high] = goal.args;
      if (at >= 0 && isPhrase(goal)) return valuesAt(goal, at, depth);
      if (at === 0 && keyOf(goal) === "is/2") return combinations([high], clause, depth + 1);
      if (at === 2 && keyOf(goal) === "between/3" && low.type === "number" && high.type === "number")
        return Number(high.value) - Number(low.value) + 1;
    }
    return 1;
  };
  const combinations = (terms: readonly Term[], clause: Clause, depth = 0): number =>
    variablesOf(terms).reduce((product, name) => product * valuesOf(name, clause, depth), 1);

  const rewrite = (clause: Clause): Clause => {
    if (!clause.body.some(isPhrase)) return clause;
    // An equation's result may be what a caller waits for.
    const isCostly = (goal: Literal): boolean =>
      goal.wordOrder === undefined &&
      !["is/2", "=/2"].includes(keyOf(goal)) &&
      combinations(goal.args, clause) > MOST_COMBINATIONS;
    return clause.body.some(isCostly) ? { ...clause, body: clause.body.filter((goal) => !isCostly(goal)) } : clause;
  };
  const clauses = program.clauses.map(rewrite);
  return clauses.every((clause, at) => clause === program.clauses[at]) ? program : { ...program, clauses };
}

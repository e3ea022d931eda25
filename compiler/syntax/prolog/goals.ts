/** A body between translation and flattening: its control is explicit, and its words are threaded. */
import type { Location } from "../../clauses/diagnostics.ts";
import type { Literal } from "../../clauses/program.ts";
import type { Term, Variable } from "../../clauses/terms.ts";

export type Goal = { readonly kind: "literal"; readonly literal: Literal } | Choice | Scope;

/** The variables for the words before and after a phrase. */
export type Words = readonly [Variable, Variable];

export interface Branch {
  /** If this succeeds, its other solutions and the later branches are dropped. */
  readonly condition?: readonly Goal[];
  readonly goals: readonly Goal[];
}

/** A disjunction or an if-then-else. A cut in a branch cuts the clause around it. */
export interface Choice {
  readonly kind: "choice";
  readonly branches: readonly Branch[];
  readonly words?: Words;
  readonly at: Location;
}

/** Goals that keep their cuts to themselves. */
export type Scope = { readonly goals: readonly Goal[]; readonly at: Location } & (
  | { readonly kind: "not" | "call" }
  | { readonly kind: "findall"; readonly template: Term; readonly results: Term }
  | { readonly kind: "phrase"; readonly words: Words; readonly input: readonly [Term, Term] }
);

export const literalGoal = (name: string, args: readonly Term[], at: Location): Goal => ({
  kind: "literal",
  literal: { name, args, at },
});

export const isCut = (goal: Goal): boolean =>
  goal.kind === "literal" && goal.literal.name === "!" && goal.literal.args.length === 0;

/** Whether the goal is, or holds, a cut of the clause around it. */
export const cuts = (goal: Goal): boolean =>
  goal.kind === "choice" ? goal.branches.some((branch) => branch.goals.some(cuts)) : isCut(goal);

/** The goals, with any cut among them kept local. */
export const opaque = (goals: readonly Goal[], at: Location): readonly Goal[] =>
  goals.some(cuts) ? [{ kind: "call", goals, at }] : goals;

export function termsIn(goals: readonly Goal[], terms: Term[] = []): Term[] {
  for (const goal of goals) {
    if (goal.kind === "literal") for (const arg of goal.literal.args) terms.push(arg);
    else if (goal.kind === "choice") {
      for (const branch of goal.branches) termsIn(branch.goals, termsIn(branch.condition ?? [], terms));
    } else {
      if (goal.kind === "findall") terms.push(goal.template, goal.results);
      if (goal.kind === "phrase") terms.push(...goal.input);
      termsIn(goal.goals, terms);
    }
  }
  return terms;
}

export function sizeOf(goals: readonly Goal[]): number {
  const inside = (goal: Goal): readonly Goal[] =>
    goal.kind === "choice"
      ? goal.branches.flatMap(({ condition = [], goals }) => [...condition, ...goals])
      : goal.kind === "literal"
        ? []
        : goal.goals;
  return goals.reduce((size, goal) => size + 1 + sizeOf(inside(goal)), 0);
}

const OPPOSITES = new Map([
  ["<", ">="],
  [">=", "<"],
  [">", "=<"],
  ["=<", ">"],
  ["=:=", "=\\="],
  ["=\\=", "=:="],
]);

function comparisonsIn(goals: readonly Goal[]): Literal[] | undefined {
  const literals = goals.flatMap((goal) => (goal.kind === "literal" ? [goal.literal] : []));
  const comparisons = literals.filter(({ name, args }) => OPPOSITES.has(name) && args.length === 2);
  return goals.length > 0 && comparisons.length === goals.length ? comparisons : undefined;
}

/** Longer conditions, and longer chains of them, keep their cut: complements grow with the square of the length. */
export const LONGEST_COMPLEMENT = 32;

/** A condition of arithmetic comparisons, and its complement, as pure goals that succeed at most once. */
export function complementary(
  condition: readonly Goal[],
): { holds: readonly Goal[]; fails: readonly Goal[] } | undefined {
  const [first] = condition;
  if (condition.length === 1 && first.kind === "not") {
    const inner = complementary(first.goals);
    return inner && { holds: inner.fails, fails: inner.holds };
  }
  const comparisons = comparisonsIn(condition);
  if (!comparisons || comparisons.length > LONGEST_COMPLEMENT) return undefined;
  const branches = comparisons.map(({ name, args, at }, index) => ({
    goals: [...condition.slice(0, index), literalGoal(OPPOSITES.get(name)!, args, at)],
  }));
  const fails: Goal[] =
    branches.length === 1 ? branches[0].goals : [{ kind: "choice", branches, at: comparisons[0].at }];
  return { holds: condition, fails };
}

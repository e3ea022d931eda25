/**
 * Moves each choice and each scope of a body into an auxiliary predicate.
 *
 *   p(X) :- ( q(X, Y) ; r(X) ), \+ s(X, _).      p(X) :- p_or(X), \+ p_not(X).
 *                                                p_or(X) :- q(X, Y).    p_or(X) :- r(X).    p_not(X) :- s(X, _).
 */
import { builtinOf } from "../../clauses/builtins.ts";
import { type Clause, keyOf, type Literal, type PredicateInfo, type PredicateKey } from "../../clauses/program.ts";
import {
  atom,
  compound,
  numberTerm,
  occurrences,
  type Term,
  type Variable,
  variable,
  variablesOf,
} from "../../clauses/terms.ts";
import { type Choice, cuts, type Goal, isCut, literalGoal, type Scope, termsIn } from "./goals.ts";

/** Where auxiliary predicates get their names and leave their descriptions. */
export interface Auxiliaries {
  readonly info: Map<PredicateKey, PredicateInfo>;
  readonly freshName: (stem: string) => string;
}

interface Unflattened {
  readonly head: Literal;
  readonly goals: readonly Goal[];
  /** The variables that may have a value on entry, by the written order of the source clause. */
  readonly earlier: readonly string[];
}

function tally(terms: readonly Term[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of occurrences(terms)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function redirectCuts(goal: Goal, barrier: Variable): Goal {
  if (goal.kind === "literal") return isCut(goal) ? literalGoal("$cut", [barrier], goal.literal.at) : goal;
  if (goal.kind !== "choice") return goal;
  const branches = goal.branches.map((branch) => ({
    ...branch,
    goals: branch.goals.map((inner) => redirectCuts(inner, barrier)),
  }));
  return { ...goal, branches };
}

const isPlainCall = (goal: Goal): boolean =>
  goal.kind === "literal" && !goal.literal.negated && !["!", "call", "\\="].includes(goal.literal.name);

/** Whether a grammar rule's if-then-else has conditions that read no words, and ask nothing of the direction. */
function decidesWithoutWords({ words, branches }: Choice): boolean {
  const conditions = branches.flatMap(({ condition }) => condition ?? []);
  const isBlind = (goal: Goal): boolean => {
    if (goal.kind !== "literal") return false;
    const { purity, failsOnUnbound } = builtinOf(goal.literal) ?? {};
    return purity !== "ordered" && !failsOnUnbound && !occurrences(goal.literal.args).includes(words![0].name);
  };
  const cutsClause = (goal: Goal): boolean =>
    goal.kind === "choice"
      ? goal.branches.some(({ goals }) => goals.some(cutsClause))
      : goal.kind === "literal" && goal.literal.name === "$cut";
  return (
    !!words &&
    conditions.length > 0 &&
    conditions.every(isBlind) &&
    !branches.some(({ goals }) => goals.some(cutsClause))
  );
}

class Flattener {
  private readonly queue: Unflattened[] = [];
  private earlier = new Set<string>();

  constructor(
    private readonly stem: string,
    private readonly auxiliaries: Auxiliaries,
    private readonly freshVariable: (stem: string) => Variable,
  ) {}

  run(head: Literal, goals: readonly Goal[]): Clause[] {
    this.queue.push({ head, goals: this.withBarrier(head, goals), earlier: variablesOf(head.args) });
    const clauses: Clause[] = [];
    for (const clause of this.queue) clauses.push(this.flatten(clause));
    return clauses;
  }

  /** Lets the cuts inside choices reach the clause whose body this is. */
  private withBarrier(head: Literal, goals: readonly Goal[]): readonly Goal[] {
    if (!goals.some((goal) => goal.kind === "choice" && cuts(goal))) return goals;
    const barrier = this.freshVariable("Choice");
    const redirected = goals.map((goal) => (isCut(goal) ? goal : redirectCuts(goal, barrier)));
    return [literalGoal("$choice", [barrier], head.at), ...redirected];
  }

  private flatten({ head, goals, earlier }: Unflattened): Clause {
    this.earlier = new Set(earlier);
    let everywhere: Map<string, number> | undefined;
    const sharedBy = (goal: Goal): string[] => {
      everywhere ??= tally(termsIn(goals, [...head.args]));
      return [...tally(termsIn([goal]))]
        .filter(([name, count]) => everywhere!.get(name)! > count)
        .map(([name]) => name);
    };
    const body = goals.map((goal) => {
      const literal = this.literalFor(goal, sharedBy);
      const bound = goal.kind === "findall" ? [goal.results] : literal.args;
      for (const name of occurrences(bound)) this.earlier.add(name);
      return literal;
    });
    return { head, body };
  }

  private literalFor(goal: Goal, sharedBy: (goal: Goal) => string[]): Literal {
    switch (goal.kind) {
      case "literal": {
        const { name, args, at } = goal.literal;
        if (name !== "\\=" || args.length !== 2 || occurrences(args).every((name) => this.earlier.has(name))) {
          return goal.literal;
        }
        return this.literalFor({ kind: "not", goals: [literalGoal("=", args, at)], at }, sharedBy);
      }
      case "choice":
        return this.choice(goal, sharedBy(goal));
      case "call":
        return this.scope("call", goal, sharedBy(goal));
      case "phrase": {
        const inside = new Set(occurrences(termsIn(goal.goals)));
        const shared = new Set([...sharedBy(goal), ...occurrences(goal.input)].filter((name) => inside.has(name)));
        const head = this.scope("phrase", goal, [...shared]);
        return { ...head, args: [...head.args.slice(0, -2), ...goal.input] };
      }
      case "not": {
        const known = variablesOf(termsIn(goal.goals)).filter((name) => this.earlier.has(name));
        return { ...this.scope("not", goal, known), negated: true };
      }
      case "findall": {
        const wanted = new Set(occurrences([goal.template]));
        const shared = variablesOf(termsIn(goal.goals)).filter((name) => this.earlier.has(name) || wanted.has(name));
        const [first] = goal.goals;
        const isPlain = goal.goals.length === 1 && first.kind === "literal" && isPlainCall(first);
        const { name, args } = isPlain ? first.literal : this.scope("each", goal, shared);
        const callable = args.length > 0 ? compound(name, args) : atom(name);
        return { name: "findall", args: [goal.template, callable, goal.results], at: goal.at };
      }
    }
  }

  private declare(role: string, goal: Choice | Scope, shared: readonly string[]): Literal {
    const words = ("words" in goal && goal.words) || [];
    const others = shared.filter((name) => !words.some((word) => word.name === name)).map(variable);
    const head = { name: this.auxiliaries.freshName(`${this.stem}_${role}`), args: [...others, ...words], at: goal.at };
    const info: PredicateInfo =
      words.length > 0 ? { auxiliary: true, words: [others.length, others.length + 1] } : { auxiliary: true };
    this.auxiliaries.info.set(keyOf(head), info);
    return head;
  }

  private choice(goal: Choice, shared: readonly string[]): Literal {
    const head = this.declare(goal.branches.some((branch) => branch.condition) ? "if" : "or", goal, shared);
    const earlier = variablesOf(head.args).filter((name) => this.earlier.has(name));
    if (decidesWithoutWords(goal)) {
      this.queue.push({ head, earlier, goals: this.decidedFirst(goal) });
      return head;
    }
    for (const { condition, goals } of goal.branches) {
      this.queue.push({
        head,
        earlier,
        goals: condition ? [...condition, literalGoal("!", [], goal.at), ...goals] : goals,
      });
    }
    return head;
  }

  /** The conditions by themselves choose a branch's number, so that only they are under the cut. */
  private decidedFirst(goal: Choice): Goal[] {
    const chosen = this.freshVariable("Branch");
    const isChosen = (at: number): Goal => literalGoal("=", [chosen, numberTerm(at + 1)], goal.at);
    const decisions = goal.branches.map(({ condition }, at) => ({ condition, goals: [isChosen(at)] }));
    const branches = goal.branches.map(({ goals }, at) => ({ goals: [isChosen(at), ...goals] }));
    return [
      { kind: "choice", branches: decisions, at: goal.at },
      { ...goal, branches },
    ];
  }

  private scope(role: string, goal: Scope, shared: readonly string[]): Literal {
    const head = this.declare(role, goal, shared);
    const earlier = shared.filter((name) => this.earlier.has(name));
    if (goal.kind === "phrase") earlier.push(...variablesOf(goal.words));
    this.queue.push({ head, earlier, goals: this.withBarrier(head, goal.goals) });
    return head;
  }
}

/** The clause comes first, and those of its auxiliary predicates after it. */
export function flattenControl(
  head: Literal,
  goals: readonly Goal[],
  auxiliaries: Auxiliaries,
  freshVariable: (stem: string) => Variable,
): Clause[] {
  return new Flattener(head.name, auxiliaries, freshVariable).run(head, goals);
}

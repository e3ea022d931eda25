/** One query on a loaded program. */
import { keyOf, type Literal } from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";
import { Chart, type EvaluationOptions, type Fact, type Premise } from "./chart.ts";
import { fromTerm } from "./convert.ts";
import { countDerivations } from "./count.ts";
import { solutions } from "./depth-first.ts";
import { evaluate } from "./evaluate.ts";
import type { LoadedProgram } from "./load.ts";
import { areVariants, copy, hashOf, type Trail, undo, unify, type Value } from "./values.ts";

export interface Question {
  readonly goal: Literal;
  /** The facts that the chart starts with. They share variables with the goal. */
  readonly seeds?: readonly Literal[];
  /** A term over those variables, and the ground input that it must match. */
  readonly given?: readonly [pattern: Term, input: Value];
  /** The terms that make up an answer. If absent, the goal's arguments. */
  readonly wanted?: readonly Term[];
}

export interface Answer {
  readonly values: readonly Value[];
  /** What matched the goal. A goal that runs depth-first has none. */
  readonly from?: Premise;
}

export class Run {
  readonly chart: Chart;
  private readonly goal: readonly Value[];
  private readonly wanted: readonly Value[];
  private readonly found: Answer[] = [];
  private readonly search: Iterator<Answer>;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly program: LoadedProgram,
    private readonly question: Question,
    options: EvaluationOptions = {},
  ) {
    const scope = new Map<string, Value>();
    const { given } = question;
    // These variables are the run's own, so they stay bound.
    const fits = !given || unify([fromTerm(given[0], scope)], [given[1]], []);
    const argsOf = (literal: Literal): Value[] => literal.args.map((arg) => fromTerm(arg, scope));
    this.chart = new Chart(options);
    this.goal = argsOf(question.goal);
    this.wanted = question.wanted?.map((term) => fromTerm(term, scope)) ?? this.goal;
    for (const seed of question.seeds ?? []) {
      const predicate = program.predicates.get(keyOf(seed));
      if (predicate && fits) this.chart.add(predicate, copy(argsOf(seed)), { premises: [] });
    }
    this.search = fits ? this.matches() : [].values();
  }

  private *matches(): Generator<Answer> {
    const literal = this.question.goal;
    const predicate = this.program.predicates.get(keyOf(literal));
    const trail: Trail = [];
    if (predicate?.kind === "depthFirst") {
      const goal = { literal, args: this.goal, predicate, gathers: false, pure: false };
      for (const _ of solutions(goal, trail, this.chart)) yield { values: copy(this.wanted) };
      return;
    }
    const rows = predicate?.kind === "lexicon" ? predicate.rules.rows : evaluate(this.program, this.chart);
    for (const from of rows) {
      const values = from.predicate === predicate && unify(copy(from.args), this.goal, trail) && copy(this.wanted);
      undo(trail, 0);
      if (values) yield { values, from };
    }
  }

  /** An answer for each fact that matches the goal, lazily. Without a duplicate check, some may repeat. */
  *answers(): Generator<Answer> {
    for (let i = 0; i < this.found.length || this.findMore(); i++) yield this.found[i];
  }

  private findMore(): boolean {
    if (this.failure) throw this.failure.error;
    try {
      const { done, value } = this.search.next();
      if (!done) this.found.push(value);
      return !done;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }

  *distinctAnswers(): Generator<Answer> {
    const seen = new Map<number, Answer[]>();
    for (const answer of this.answers()) {
      const hash = hashOf(answer.values);
      const alike = seen.get(hash) ?? [];
      if (alike.some(({ values }) => areVariants(values, answer.values))) continue;
      seen.set(hash, [...alike, answer]);
      yield answer;
    }
  }

  /** Needs the option `allDerivations`. */
  derivations(): bigint | number {
    const answers = [...this.answers()];
    const facts = answers.flatMap(({ from }) => (from?.predicate.kind === "chart" ? [from as Fact] : []));
    return facts.length < answers.length ? BigInt(answers.length) : countDerivations(this.chart, facts);
  }
}

/** Bottom-up evaluation: naive, semi-naive and not-so-naive. */
import type { Chart, Fact } from "./chart.ts";
import { type Evaluation, Join } from "./join.ts";
import { type LoadedProgram, type Rule, readsChart } from "./load.ts";
import { undo } from "./values.ts";

/** Resumes the joins that wait for the lowest stratum. With nothing else left to derive, that one is complete. */
function resumeLowest(evaluation: Evaluation): void {
  const { waiting } = evaluation;
  const lowest = waiting.reduce((least, { stratum }) => Math.min(least, stratum), Infinity);
  evaluation.waiting = waiting.filter(({ stratum }) => stratum > lowest);
  for (const { stratum, resume } of waiting) if (stratum === lowest) resume();
}

const startingRules = new WeakMap<LoadedProgram, readonly Rule[]>();

/** The rules that need no fact of the chart. */
function rulesToStart(program: LoadedProgram): readonly Rule[] {
  const rules = startingRules.get(program) ?? program.rules.filter((rule) => !rule.body.some(readsChart));
  startingRules.set(program, rules);
  return rules;
}

/**
 * Fills a chart that holds the seeds, and yields its facts in order, going no further than it is asked to.
 * Semi-naive evaluation takes one fact at a time, and so joins each combination of facts exactly once.
 * Naive evaluation applies every rule to all the facts, round after round.
 */
export function* evaluate(program: LoadedProgram, chart: Chart): Generator<Fact> {
  const evaluation: Evaluation = { chart, trail: [], waiting: [] };
  const { facts } = chart;
  const isNaive = chart.options.strategy === "naive";
  try {
    for (const rule of rulesToStart(program)) new Join(evaluation, rule, 0).run();
    for (let done = 0; ; ) {
      while (done === facts.length && evaluation.waiting.length > 0) resumeLowest(evaluation);
      if (done === facts.length) return;
      if (isNaive) {
        while (done < facts.length) yield facts[done++];
        evaluation.waiting = [];
        for (const rule of program.rules) new Join(evaluation, rule, done).run();
      } else {
        const fact = facts[done++];
        yield fact;
        for (const use of fact.predicate.uses) {
          new Join(evaluation, use.rule, fact.number, use.position).runFrom(fact, use);
        }
      }
    }
  } finally {
    // The rules' variables are shared with the next query, so an error must not leave them bound.
    undo(evaluation.trail, 0);
  }
}

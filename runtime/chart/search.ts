/** One query's chart, from its seed to its forest. */

import type { Predicate, Table } from "../forest/forest.ts";
import { type Fact, type Forest, measure } from "../forest/forest.ts";
import { Budget, type Options, within } from "../terms/limits.ts";
import type { Store, Term } from "../terms/terms.ts";
import { Chart, chart, forEachTable, guard, saturate, useChart } from "./chart.ts";

/** How many facts are derived before the answers so far are looked at. */
const SLICE = 50_000;
/** With the words in the facts, as a preset has them, an endless chart grows fast. */
export const PRESET_SLICE = 1000;

function largestPredicate(owner: Budget): string {
  const sizes = new Map<string, number>();
  forEachTable((owner as Search).chart?.tables ?? [], ({ predicate: { name }, size }) => {
    if (name) sizes.set(name, (sizes.get(name) ?? 0) + size + 1);
  });
  return [...sizes].sort((x, y) => y[1] - x[1])[0]?.[0] ?? "the list of answers";
}

export class Search extends Budget {
  chart: Chart | null = new Chart();
  /** The table of the answers. */
  root: Table | null = null;
  /** The query's given term. */
  seed: Term;
  entry: Predicate;
  measured: Forest | null = null;
  /** What stopped the search. A chart that was cut short cannot go on. */
  error: unknown;
  slice: number;

  /** Only reads the input; nothing is derived until an answer is asked for. */
  constructor(constants: Store, entry: Predicate, options: Options | undefined, readSeed: () => Term, slice = SLICE) {
    super(constants, options, largestPredicate);
    this.entry = entry;
    this.slice = slice;
    this.seed = within(this, readSeed);
  }

  /** Derives some more facts, and gives whether the chart is complete. Call it `within` this search. */
  advance(effort = this.slice): boolean {
    if (this.error) throw this.error;
    if (this.chart === null) return true;
    const outer = chart;
    useChart(this.chart);
    try {
      this.root ??= guard(this.entry, this.seed);
      if (saturate(effort)) this.chart = null;
    } catch (error) {
      this.error = error;
      throw error;
    } finally {
      useChart(outer);
    }
    return this.chart === null;
  }

  /** Derives slices until there is an answer, or there can be none. */
  hasAnswer(): boolean {
    while (!this.advance() && !this.root!.first);
    return this.root!.first !== null;
  }

  /** Derives the whole chart anew, and gives it. A search drops its own once that is complete. */
  again(): Chart {
    const derived = new Chart();
    Object.assign(this, { chart: derived, root: null, facts: 0, size: 0 }).advance(Infinity);
    return derived;
  }

  /** The answers' facts so far. */
  answerFacts(): Fact[] {
    const facts: Fact[] = [];
    for (let fact = this.root!.first; fact !== null; fact = fact.next) facts.push(fact);
    return facts;
  }

  forest(): Forest {
    this.advance(Infinity);
    this.measured ??= measure(this.answerFacts());
    return this.measured;
  }
}

import { newTable } from "../chart/chart.ts";
import { Search } from "../chart/search.ts";
import type { Fact, Predicate } from "../forest/forest.ts";
import type { Options } from "../terms/limits.ts";
import type { Term } from "../terms/terms.ts";
import type { Links } from "./links.ts";
import type { TableGrammar } from "./table.ts";

const ENTRY: Predicate = { id: 0, name: "", expand() {} };

/** A query that a rule table answers, in place of the chart of the join loops. */
export class TableSearch extends Search {
  readonly grammar: TableGrammar;
  /** The links that it is working on. */
  links: Links | undefined;

  constructor(grammar: TableGrammar, options: Options | undefined, readSeed: () => Term) {
    super(grammar.source.constants, ENTRY, options, readSeed);
    this.grammar = grammar;
    this.root = newTable(ENTRY);
    this.culprit = () => this.links?.largest() ?? "the list of answers";
  }

  /** Runs a step that cannot be taken up again once it has thrown. */
  protected attempt<T>(step: () => T): T {
    if (this.error) throw this.error;
    try {
      return step();
    } catch (error) {
      this.error = error;
      throw error;
    }
  }

  protected setAnswers(facts: readonly Fact[]): void {
    for (let at = 1; at < facts.length; at++) facts[at - 1].next = facts[at];
    this.root!.first = facts[0] ?? null;
  }
}

/** Parsing with a rule table. Queries share one chart's arrays, and make their chart again if it was overwritten. */
import type { Data } from "../data.ts";
import { type Fact, type Forest, measure, type Node } from "../forest.ts";
import { type Options, within } from "../limits.ts";
import { storedAnswers } from "../readers.ts";
import { type Failure, Results } from "../results.ts";
import type { Search } from "../search.ts";
import { NIL, type Term } from "../terms.ts";
import { meaningOf } from "./answers.ts";
import { classesOf, explainInput } from "./complete.ts";
import { Counter } from "./count.ts";
import { newFact, STATE, toFacts } from "./links.ts";
import { MAX_SHARED, newRecogniser, type Recogniser } from "./recogniser.ts";
import { ruleTable, type TableGrammar } from "./table.ts";
import { TableSearch } from "./table-search.ts";

const newCounter = (): Counter => new Counter();
/** In a tree, a word is the next one of the input. */
const nextWord = (): null[] => [null];

class ParseSearch extends TableSearch {
  private recogniser: Recogniser | undefined;
  private serial = 0;
  private meanings: Term[] | undefined;
  /** No sentence begins with more of the input than this. */
  reached = 0;

  private parsed(): Recogniser {
    if (this.recogniser?.serial === this.serial) return this.recogniser;
    const recogniser = this.grammar.part(newRecogniser);
    this.links = recogniser.links;
    this.facts = 0;
    try {
      this.attempt(() => recogniser.read(classesOf(recogniser.table, this.seed), false));
    } finally {
      if (recogniser.size > MAX_SHARED) this.grammar.forget(newRecogniser);
    }
    this.recogniser = recogniser;
    this.serial = recogniser.serial;
    this.reached = recogniser.reached;
    return recogniser;
  }

  override advance(): boolean {
    if (this.meanings) return true;
    const { roots, links, features, table } = this.parsed();
    const isBare = table.columns.arities[table.start] === 0;
    this.meanings = roots.map((root) => (isBare ? NIL : meaningOf(features, links.cells[root + STATE])));
    this.setAnswers(Array.from(new Set(this.meanings), (meaning) => newFact(meaning)));
    return true;
  }

  override forest(): Forest {
    if (!this.measured) {
      const { links, roots, size } = this.parsed();
      const counter = size > MAX_SHARED ? newCounter() : this.grammar.part(newCounter);
      this.measured = new CountedForest(this, counter.count(links, roots));
    }
    return this.measured;
  }

  buildForest(): Forest {
    this.advance();
    const { links, roots } = this.parsed();
    const facts = toFacts(links, roots, nextWord);
    for (const [at, fact] of facts.entries()) fact.a = this.meanings![at];
    return measure(facts);
  }
}

/** A forest whose nodes are built only if more than their count is wanted. */
class CountedForest implements Forest {
  private built: Forest | undefined;

  constructor(
    private readonly search: ParseSearch,
    readonly count: number,
  ) {}

  private whole(): Forest {
    this.built ??= within(this.search, () => this.search.buildForest());
    return this.built;
  }

  get roots(): readonly Fact[] {
    return this.whole().roots;
  }

  get nodes(): readonly Node[] {
    return this.whole().nodes;
  }
}

function explain(search: Search): Failure {
  const { grammar, seed, reached } = search as ParseSearch;
  return explainInput(search as ParseSearch, classesOf(grammar.part(ruleTable), seed).slice(0, reached));
}

export function parseWithTable(grammar: TableGrammar, readInput: () => Term, options?: Options): Results<Data> {
  return new Results(new ParseSearch(grammar, options, readInput), storedAnswers, explain);
}

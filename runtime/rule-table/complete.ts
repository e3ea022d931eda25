/** What can come after a prefix: the words by which it reaches a state that loops on any word, and then a sentence. */

import { toData } from "../terms/data.ts";
import { type Options, within } from "../terms/limits.ts";
import { CONS, type Term } from "../terms/terms.ts";
import type { Completion, InputFailure } from "../text/failure.ts";
import { Closure } from "./closure.ts";
import { Links, STATE } from "./links.ts";
import { forGrammar, MAX_SHARED, Recogniser } from "./recogniser.ts";
import { type RuleTable, ruleTable, type TableGrammar, wordsIn } from "./table.ts";
import { TableSearch } from "./table-search.ts";

/** How long all of a grammar's phrases are looked for. */
const EFFORT = 100_000;

interface Completer {
  readonly recogniser: Recogniser;
  /** The states of the phrases that may stand after the next word. */
  readonly phrases: readonly number[];
  /** The depth from which features had to be ignored to list them, or -1. */
  readonly cutAt: number;
}

/** Lists all phrases exactly if it can; then with less and less of their features, which offers too much. */
function newCompleter(grammar: TableGrammar): Completer {
  const table = grammar.part(ruleTable);
  return forGrammar(grammar, () => {
    const recogniser = new Recogniser(table);
    const { features } = recogniser;
    const completer = (phrases: number[], cutAt: number): Completer => {
      features.save();
      return { recogniser, phrases, cutAt };
    };
    for (const cutAt of table.hasFeatures ? [-1, 1, 0] : []) {
      features.cutAt = cutAt;
      const links = new Links(features);
      const closure = new Closure(links).addWords();
      if (closure.run(EFFORT)) {
        return completer(
          [...closure.layers[0].facts.values()].flat().map((fact) => links.cells[fact + STATE]),
          cutAt,
        );
      }
      features.restore();
    }
    return completer(
      Array.from(table.columns.arities, (arity, symbol) => features.general(table.nodeCount + symbol, arity)),
      1,
    );
  });
}

export function classesOf({ classes }: RuleTable, words: Term): number[] {
  const symbols: number[] = [];
  for (let cell = words; cell.tag === CONS; cell = cell.b!) {
    const word = cell.a!;
    symbols.push(word.tag < classes.length ? classes[word.tag] - 1 : -1);
  }
  return symbols;
}

/** The words that can follow, or `undefined` if no sentence begins with the prefix. */
export function nextWords(search: TableSearch, prefix: readonly number[]): Completion[] | undefined {
  const { recogniser, phrases, cutAt } = search.grammar.part(newCompleter);
  search.links = recogniser.links;
  search.facts = 0;
  try {
    recogniser.read(prefix, true);
    if (!recogniser.endsAt(prefix.length)) return undefined;
    const isSentence = recogniser.roots.length > 0;
    // Features that grow would go round the loop for ever.
    recogniser.features.cutAt = cutAt;
    const classes = recogniser.readOn(phrases).sort((x, y) => x - y);
    if (classes.length === 0 && !isSentence) return undefined;
    return classes.flatMap((symbol) => wordsIn(recogniser.table, symbol)).map((word) => ({ token: toData(word) }));
  } finally {
    if (recogniser.size > MAX_SHARED) search.grammar.forget(newCompleter);
  }
}

/** The longest beginning of some words that a sentence has, and what can follow it. */
export function explainInput(search: TableSearch, words: readonly number[]): InputFailure {
  let position = 0;
  let expected: Completion[] | undefined;
  // It is nearly always the whole of them, so that is tried first.
  for (let limit = words.length + 1, guess = words.length; position + 1 < limit; guess = (position + limit) >> 1) {
    const next = nextWords(search, words.slice(0, guess));
    if (next) [position, expected] = [guess, next];
    else limit = guess;
  }
  return { position, expected: expected ?? nextWords(search, []) ?? [] };
}

export function completeWithTable(grammar: TableGrammar, readPrefix: () => Term, options?: Options): Completion[] {
  const search = new TableSearch(grammar, options, readPrefix);
  return within(search, () => nextWords(search, classesOf(grammar.part(ruleTable), search.seed)) ?? []);
}

/** The sentences of a grammar that can only read: ever longer prefixes from the completer, put to the parser. */

import type { Predicate, Tree } from "../../forest/forest.ts";
import { type Data, fromData } from "../../terms/data.ts";
import { checkLimits, keep, type Options } from "../../terms/limits.ts";
import { NIL, type Store } from "../../terms/terms.ts";
import type { Reader } from "../readers.ts";
import { Results } from "../results.ts";
import { Search } from "../search.ts";
import { completions } from "./complete.ts";
import { type Parser, parses } from "./every-sentence.ts";

/** What each token of a prefix that is tried counts towards the size limit, which ends an endless search. */
const SIZE_PER_TOKEN = 50;
/** A sample is one of this many shortest sentences. */
const SAMPLED = 100;

/** `examples` are tried wherever an open class can come. */
export function everyCompletedSentence(
  parse: Parser,
  examples: readonly Data[],
  constants: Store,
  completer: Predicate,
  options: Options | undefined,
): Results<Data[]> {
  function* answers(): Generator<Data[]> {
    if (parses(parse, [])) yield [];
    for (let prefixes: Data[][] = [[]]; prefixes.length > 0; ) {
      const longer: Data[][] = [];
      for (const prefix of prefixes) {
        const offered = completions(constants, completer, options, () => fromData(prefix, "input"));
        for (const token of new Set(offered.flatMap((each) => ("token" in each ? [each.token] : examples)))) {
          keep(SIZE_PER_TOKEN * (prefix.length + 1));
          checkLimits();
          longer.push([...prefix, token]);
          if (parses(parse, [...prefix, token])) yield [...prefix, token];
        }
      }
      prefixes = longer;
    }
  }
  // There is no forest, so all that would read one is replaced.
  const reader = { answers } as unknown as Reader<Data[]>;
  const results = new Results(new Search(constants, completer, options, () => NIL), reader);
  return Object.assign(Object.defineProperty(results, "failure", { value: undefined }), {
    derivations: () => results.all().reduce((sum, sentence) => sum + BigInt(parse(sentence).derivations()), 0n),
    *trees(): Generator<Tree, void, undefined> {
      for (const sentence of results) yield* parse(sentence).trees();
    },
    sample(random: () => number = Math.random): Data[] | undefined {
      const shortest: Data[][] = [];
      for (const sentence of results) if (shortest.push(sentence) === SAMPLED) break;
      return shortest[Math.floor(random() * shortest.length)];
    },
  });
}

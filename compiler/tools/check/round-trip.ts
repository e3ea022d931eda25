/** Takes sentences from a compiled grammar, parses them, and generates from their meanings. */
import type { Data } from "../../../runtime/terms/data.ts";
import type { Options } from "../../../runtime/terms/limits.ts";
import type { GrammarModule } from "../../module/module-type.ts";

export interface RoundTripOptions extends Options {
  /** How many sentences to try: half are the shortest, and half are drawn at random. By default 200. */
  readonly samples?: number;
  /** By default it is seeded, so that a run repeats. */
  readonly random?: () => number;
}

type Sentence = readonly Data[];

export type RoundTripFinding =
  /** It has several meanings, of which these are two. */
  | { readonly kind: "ambiguous"; readonly sentence: Sentence; readonly meanings: readonly Data[] }
  /** It was generated, from `meaning` if that is set, and does not parse back. */
  | { readonly kind: "not-parsed"; readonly sentence: Sentence; readonly meaning?: Data }
  /** It parses as `meaning`, which does not generate it. */
  | { readonly kind: "not-generated"; readonly sentence: Sentence; readonly meaning: Data };

export interface RoundTrip {
  readonly tried: number;
  /** How many of those had too many answers, or passed a limit, before a verdict. */
  readonly undecided: number;
  /** Shortest sentences first. */
  readonly findings: readonly RoundTripFinding[];
}

const MEANINGS_TRIED = 3;
const MOST_SEARCHED = 2000;
const LONGEST_SAMPLE = 40;

const keyOf = (data: Data): string =>
  JSON.stringify(data, (_, value) => (typeof value === "bigint" ? { bigint: `${value}` } : value));
const codeOf = (error: unknown): unknown => Object(error).code;

function seededRandom(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

function take<T>(answers: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  if (count > 0) for (const answer of answers) if (taken.push(answer) >= count) break;
  return taken;
}

/** Whether the answers hold the wanted one before one that `isPast` it. Undefined where there are too many to tell. */
function holds<T extends Data>(
  answers: Iterable<T>,
  wanted: Data,
  isPast?: (answer: T) => boolean,
): boolean | undefined {
  const key = keyOf(wanted);
  let searched = 0;
  for (const answer of answers) {
    if (keyOf(answer) === key) return true;
    if (isPast?.(answer)) break;
    if (++searched === MOST_SEARCHED) return undefined;
  }
  return false;
}

function someSentences(module: GrammarModule, samples: number, random: () => number, limits: Options): Sentence[] {
  const every = module.generate(undefined, limits);
  const found = new Map<string, Sentence>();
  const addShortest = (count: number): void => {
    for (const sentence of every) if (found.size >= count || found.set(keyOf(sentence), sentence).size >= count) break;
  };
  const addRandom = (): void => {
    for (let draws = 0; draws < 2 * samples && found.size < samples; draws++) {
      const sentence = every.sample(random);
      if (sentence && sentence.length <= LONGEST_SAMPLE) found.set(keyOf(sentence), sentence);
    }
  };
  for (const add of [() => addShortest(Math.ceil(samples / 2)), addRandom, () => addShortest(samples)]) {
    try {
      add();
    } catch (error) {
      if (codeOf(error) !== "limit" || found.size === 0) throw error;
    }
  }
  return [...found.values()].sort((x, y) => x.length - y.length);
}

/** It throws the module's "unsupported" error where a direction is missing. */
export function roundTrip(module: GrammarModule, options: RoundTripOptions = {}): RoundTrip {
  const { samples = 200, random = seededRandom(), maxFacts, timeoutMs = 5000 } = options;
  const limits = { maxFacts, timeoutMs };
  const findings = new Map<string, RoundTripFinding>();
  const note = (finding: RoundTripFinding): unknown => findings.set(finding.kind + keyOf(finding.sentence), finding);

  /** Gives whether it came to a verdict. */
  const tryOut = (sentence: Sentence): boolean => {
    const meanings = take(module.parse(sentence, limits), MEANINGS_TRIED);
    if (meanings.length === 0) note({ kind: "not-parsed", sentence });
    if (meanings.length > 1) note({ kind: "ambiguous", sentence, meanings: meanings.slice(0, 2) });
    const verdicts = meanings.flatMap((meaning) => {
      const paraphrases = module.generate(meaning, limits);
      const isGenerated = holds(paraphrases, sentence, (other) => other.length > sentence.length);
      if (isGenerated === false) note({ kind: "not-generated", sentence, meaning });
      const first = paraphrases.first();
      const isParsed = !first || holds(module.parse(first, limits), meaning);
      if (isParsed === false) note({ kind: "not-parsed", sentence: first!, meaning });
      return [isGenerated, isParsed];
    });
    return !verdicts.includes(undefined);
  };

  const sentences = someSentences(module, samples, random, limits);
  let undecided = 0;
  for (const sentence of sentences) {
    try {
      if (!tryOut(sentence)) undecided++;
    } catch (error) {
      if (codeOf(error) !== "limit") throw error;
      undecided++;
    }
  }
  return { tried: sentences.length, undecided, findings: [...findings.values()] };
}

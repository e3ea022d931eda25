/** Random grammars as people write them, put together from idioms, each with sentences to try. */
import fc from "fast-check";
import { IMPURE_COMBINATIONS, LEFT_COMBINATIONS, PURE_COMBINATIONS } from "./combinations.ts";
import { Draft } from "./draft.ts";
import { IMPURE_LEAVES, PURE_LEAVES } from "./leaves.ts";

const LONGEST_SENTENCE = 24;

function idiomFor(draft, depth) {
  const [pure, impure] = depth === 0 ? [PURE_LEAVES, IMPURE_LEAVES] : [PURE_COMBINATIONS, IMPURE_COMBINATIONS];
  const weighted = [
    ...pure,
    ...(draft.isPure ? [] : impure),
    ...(depth > 0 && draft.mayRecurseLeft ? LEFT_COMBINATIONS : []),
  ];
  return draft.pick(weighted.flatMap(([weight, idiom]) => Array(weight).fill(idiom)));
}

/** A phrase with a token before it, where it could be empty. */
function solidified(draft, phrase) {
  if (!phrase.isNullable) return phrase;
  const [name, word] = [draft.name(), draft.literal()];
  draft.add(`${name}(A) --> ${word.text}, ${phrase.name}(A)`);
  return { name, sample: () => [...word.tokens, ...phrase.sample()], isLeft: phrase.isLeft };
}

/** Some parts are earlier phrases, so that one nonterminal has callers with different words after it. */
function phraseOf(draft, depth, whole, name = draft.name()) {
  const parts = [];
  const part = () => {
    const isShared = draft.phrases.length > 0 && draft.oneIn(Math.min(draft.clash, 8));
    parts.push(isShared ? draft.pick(draft.phrases) : phraseOf(draft, draft.below(depth), whole));
    return parts.at(-1);
  };
  const own = idiomFor(draft, depth)(draft, name, { part, solid: () => solidified(draft, part()), whole });
  draft.phrases.push({ ...own, name, isLeft: own.isLeft || parts.some(({ isLeft }) => isLeft) });
  return draft.phrases.at(-1);
}

/** One token is dropped, added, changed or doubled, or the end is cut off. */
function nearMiss(draft, tokens) {
  const [at, other] = [draft.below(tokens.length + 1), draft.pick(draft.alphabet.tokens)];
  return draft.pick([
    tokens.toSpliced(at, 1),
    tokens.toSpliced(at, 0, other),
    tokens.toSpliced(at, 1, other),
    tokens.toSpliced(at, 0, ...tokens.slice(at, at + 1)),
    tokens.slice(0, at),
  ]);
}

function grammarOf(numbers) {
  const draft = new Draft(numbers);
  const whole = { name: "s", sample: () => start.sample() };
  const start = phraseOf(draft, 1 + draft.below(3), whole, "s");
  const samples = draft.several(8, 8, () => {
    draft.fuel = 2;
    return start.sample().slice(0, LONGEST_SENTENCE);
  });
  const sentences = [...samples, ...samples.slice(0, 5).map((tokens) => nearMiss(draft, tokens))];
  const { kind } = draft.alphabet;
  // The kind of token is guessed from a grammar's strings, against which `digit` counts as a use of dcg/basics.
  const rules = draft.clauses.join();
  if (kind !== "words" && (!rules.includes('"') || rules.includes("char_type"))) draft.add('s(tildes) --> "~~~~"');
  const flags = kind === "words" ? [] : [`:- set_prolog_flag(double_quotes, ${kind})`];
  const source = [...flags, ...draft.clauses].map((clause) => `${clause}.\n`).join("");
  return {
    source,
    kind,
    sentences: [...new Map(sentences.map((tokens) => [JSON.stringify(tokens), tokens])).values()],
    isPure: draft.isPure,
    isTabled: source.includes("left"),
    looksAhead: draft.looksAhead,
    hasQuery: draft.oneIn(4),
    writingAids: draft.oneIn(8),
  };
}

export const idiomaticGrammar = fc.array(fc.noBias(fc.nat(999_999)), { minLength: 499, maxLength: 499 }).map(grammarOf);

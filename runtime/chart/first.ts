/** The first answer of each reader by itself, so that `read` and `write` bring no means to list the others. */

import { evaluate } from "../forest/enumerate.ts";
import { shortestSentence, wordsAlong, wordsToData } from "../forest/sentences.ts";
import { type Data, toData } from "../terms/data.ts";
import { within } from "../terms/limits.ts";
import { meanings } from "./readers.ts";
import type { Search } from "./search.ts";

export const firstStoredAnswer = (search: Search): Data | undefined =>
  within(search, () => (search.hasAnswer() ? toData(search.root!.first!.a!) : undefined));

export const firstStoredSentence = (search: Search): Data | undefined =>
  within(search, () => {
    search.hasAnswer();
    const batch = search.answerFacts().map(({ a }) => toData(a!) as Data[]);
    return batch.sort((x, y) => x.length - y.length)[0];
  });

export const firstBuiltAnswer = (search: Search): Data | undefined =>
  within(search, () => {
    search.advance(Infinity);
    const root = search.root!.first;
    return root ? toData(evaluate(root, meanings, (node) => node)) : undefined;
  });

export const firstForestSentence = (search: Search): Data[] | undefined =>
  within(search, () => {
    search.advance(Infinity);
    const root = search.root!.first;
    if (!root) return undefined;
    return wordsToData(search.isPacked ? shortestSentence(search.forest()) : wordsAlong(root, (node) => node));
  });

/** Samples for grammars/numbers.pl. Their text is number-to-words', less its commas. */
import { createRequire } from "node:module";
import type { Sampler } from "./sample.ts";

export const { toWords }: { toWords: (value: number) => string } = createRequire(import.meta.url)("number-to-words");

export const withoutCommas = (text: string): string => text.replaceAll(",", "");

export const numeral: Sampler = (random) => {
  const meaning = random.integer(9) * (random.oneIn(10) ? -1 : 1);
  return { text: withoutCommas(toWords(meaning)), meaning };
};

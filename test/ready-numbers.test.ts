import fc from "fast-check";
import library from "number-to-words";
import { expect, test } from "vitest";
import { $ordinal, complete, generate, parse, toText } from "../generated/numbers.mjs";

const groups = fc.array(fc.oneof(fc.constant(0), fc.nat(20), fc.nat(999)), { minLength: 1, maxLength: 5 });
const large = groups.map((digits) => digits.reduce((sum, group) => sum * 1000 + group));
const NUMBERS = [...Array(1201).keys(), ...fc.sample(large, { seed: 1, numRuns: 600 }), 1e15 - 1, 1e15];

test.each([
  ["cardinals", (n) => n, library.toWords],
  ["negative numbers", (n) => -n - 1, (n) => library.toWords(-n - 1)],
  ["ordinals", $ordinal, library.toWordsOrdinal],
])("%s agree with number-to-words both ways", (_, meaningOf, inWords) => {
  for (const n of NUMBERS) {
    const sentences = generate(meaningOf(n)).all().map(toText);
    expect(sentences[0]).toBe(inWords(n).replaceAll(",", ""));
    for (const text of [inWords(n), ...sentences]) expect(parse(text).all()).toEqual([meaningOf(n)]);
  }
});

test.each([
  ["a hundred", 100],
  ["a hundred thousand and one", 100_001],
  ["a million", 1e6],
  ["twenty one", 21],
  ["nineteen hundred and eighty-four", 1984],
  ["one million, two hundred thousand and five", 1_200_005],
  ["thousandth", $ordinal(1000)],
  ["nought", 0],
  ["negative five", -5],
  ["ten quadrillion and one", 10n ** 16n + 1n],
])("reads %s", (text, meaning) => expect(parse(text).all()).toEqual([meaning]));

test.each([
  "",
  "a",
  "hundred",
  "one one",
  "twenty-ten",
  "ten hundred",
  "one hundred and",
  "first hundred",
  "minus zero",
  "one thousand a hundred",
  "one thousand two thousand",
  "one thousand twelve hundred",
])("refuses %j", (text) => expect(parse(text).all()).toEqual([]));

test.each([1.5, 10n ** 18n, "one", $ordinal(-1), $ordinal("x")])("has no words for %s", (meaning) =>
  expect(generate(meaning).all()).toEqual([]),
);

test("completion offers a scale only after a count that it takes", () => {
  const offers = (prefix, word) => complete(prefix).some(({ token }) => token === word);
  expect([offers("twenty ", "hundred"), parse("twenty hundred").all()]).toEqual([false, []]);
  expect([offers("twenty ", "thousand"), offers("twenty one ", "hundred")]).toEqual([true, true]);
});

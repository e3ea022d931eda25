/** A grammar that is large in any one way gives a correct module or a located error. */
import { expect, test } from "vitest";
import { LIMITS } from "../../compiler/clauses/limits.ts";
import { compile } from "../../compiler/compile.ts";
import { moduleOf } from "../support/modules.ts";

const series = (count, item, between = ", ") => Array.from({ length: count }, (_, at) => item(at)).join(between);
const times = (count, text) => series(count, () => text);
const variables = (count) => series(count, (at) => `X${at}`);
const doubling = (name) => series(40, (at) => `${name}${at + 1} = f(${name}${at}, ${name}${at})`);
const links = (count) => series(count, (at) => `k(X${at}, X${at + 1})`);
const { arity, goals, words, variableDepth } = LIMITS;

/** Each reads so many of the word `a`, with the meaning `a`. */
test.each([
  ["doubling equations", `s(X0) --> [X0], { ${doubling("X")}, t(X40) }. t(X) :- u(X). u(_).`, 1],
  ["two doublings unified", `s(X0) --> [X0], { ${doubling("X")}, ${doubling("Y")}, X40 = Y40 }.`, 1],
  [
    "doubling through a lexicon",
    `s(Y) --> [Y], { t(${series(40, (at) => `X${at + 1}`)}, ${series(40, (at) => `f(X${at}, X${at})`)}) }.
     t(${variables(40)}, ${variables(40)}). t(${times(80, "a")}).`,
    1,
  ],
  ["the most goals", `s(a) --> ${times(goals, "w")}. w --> [a].`, goals],
  ["the most goals, recursively", `s(a) --> ${times(goals - 1, "e")}, [a], s(a). s(a) --> []. e --> [].`, 100],
  ["the most lookups and words", `s(X0) --> { ${links(goals)} }, [${times(words, "X9")}]. k(a, a). k(b, b).`, words],
  [
    "the same with a cut",
    `s(X0) --> { ${links(goals - 9)} }, [${times(words - 9, "X9")}], !. k(a, a). k(b, b).`,
    words - 9,
  ],
  ["the most arguments", `s(X0) --> p(${variables(arity - 2)}). p(${times(arity - 2, "X")}) --> [X].`, 1],
  ["the deepest variable", `s(X) --> [X], { t([${times(variableDepth, "X")}]) }. t([a|_]). t(b).`, 1],
  ["a long ground list", `s(X) --> [X], { t([${series(30_000, String)}]) }. t([0|_]). t(b).`, 1],
  ["a long list of variables in a lexicon", `s(X) --> [X], { t([X|_]) }. t([${variables(20_000)}]). t(b).`, 1],
  ["the same under a cut", `s(X) --> [X], { t([X|_]) }, !. t([${variables(20_000)}]). t(b).`, 1],
  ["a deep chain of calls", `${series(1500, (at) => `p${at}(X) --> p${at + 1}(X).`, "\n")} p1500(a) --> [a].`, 1],
  ["many rules for one predicate", `s(a) --> [a]. ${series(500, (at) => `s(f${at}(X)) --> [b], s(X).`, "\n")}`, 1],
])("%s", async (_, source, length) => {
  const grammar = await moduleOf(source, { ruleTable: false });
  expect(grammar.parse(Array(length).fill("a")).all()).toEqual(["a"]);
  if (length === 1) expect(grammar.generate("a").first()).toEqual(["a"]);
});

test.each([
  [`more than ${goals} goals`, `p --> ${times(5000, "w")}. w --> [a].`],
  [`more than ${words} words`, `p --> [${times(20_000, "a")}].`],
  [`more than ${arity} arguments`, `p --> w(${variables(10_000)}).`],
  [`more than ${variableDepth} levels`, `p --> [X], { t([${times(20_000, "a")}|X]) }.`],
  [`more than ${variableDepth} levels`, `p --> [X], { t(f(${times(10_000, "X")})) }.`],
  [`more than ${LIMITS.variables} occurrences`, `p --> [X], { ${times(30, `t(${times(200, "X")})`)} }.`],
])("a rule with %s is an error at that rule", (message, rule) => {
  expect(() => compile(`s --> p.\n${rule}`, { filename: "large.pl", ruleTable: false })).toThrow(
    new RegExp(`^large.pl:2:1: .*${message}`),
  );
});

test("modes that multiply end in a located error", () => {
  const args = variables(24);
  const levels = series(
    24,
    (at) => `p${at}(${args}) :- p${at + 1}(${args}). p${at}(${args}) :- k(X${at}), p${at + 1}(${args}).`,
    "\n",
  );
  const source = `:- table p24/24.\n${levels}\np24(${args}) :- p24(${args}), k(X0). k(a).`;
  expect(() => compile(source, { filename: "modes.pl", queries: { all: `p0(${times(24, "-")})` } })).toThrow(
    /^modes.pl:\d+:\d+: .* too many modes/,
  );
});

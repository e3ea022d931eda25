/** What a failed parse says that it expected. test/writing-aids.test.ts compares it with brute force. */
import { expect, test } from "vitest";
import { moduleOf } from "./support/modules.ts";

async function failureOf(source, input, options = {}) {
  const { position, expected } = (await moduleOf(source, { writingAids: false, ...options })).parse(input).failure;
  return [position, ...expected.map((each) => each.token ?? `<${each.class}>`)];
}

test.each([
  ["a type test", "s(N) --> [N], { integer(N), N > 5 }.", ["<integer>"]],
  ["a comparison", "s(N) --> [N], { N > 5 }.", ["<number>"]],
  ["a range", "s(N) --> [N], { between(9, 12, N), N =\\= 11 }.", [9, 10, 12]],
  ["a member", "s(W) --> [W], { member(W, [b, a, 1]) }. s(W) --> [W], { memberchk(W, [c]) }.", [1, "a", "b", "c"]],
  [
    "helpers",
    "s(W) --> [W], { h(W) }. h(W) :- l(_, W). h(W) :- W = c. h(W) :- float(W). l(1, a). l(2, b).",
    ["a", "b", "c", "<float>"],
  ],
  [
    "a helper's other argument",
    "s(W) --> t(K), [W], { h(K, W) }. t(one) --> []. h(one, W) :- l(W, _). h(two, W) :- l(_, W). l(a, b). l(c, d).",
    ["a", "c"],
  ],
  ["a compound word", "s(X) --> [f(X)]. s(a) --> [g(1)].", [{ functor: "g", args: [1] }, "<any>"]],
  ["a test that says nothing", "s(W) --> [W], { W \\== 0 }.", ["<any>"]],
])("the word is told by %s", async (_, source, expected) => {
  expect(await failureOf(source, [0])).toEqual([0, ...expected]);
});

test.each(["digit", "xdigit(_)", "ascii", "white", "end_of_line", "newline", "period", "quote", "paren"])(
  "the characters of the type %s are those that parse",
  async (type) => {
    const { parse } = await moduleOf(`s(C) --> "<", [C], { code_type(C, ${type}) }.`, { writingAids: false });
    const codes = [...Array(0x300).keys()].filter((code) => parse([60, code]).first() !== undefined);
    expect(parse("<").failure.expected).toEqual(codes.map((token) => ({ token })));
  },
);

test("a large character type is a class", async () => {
  expect(await failureOf('s(C) --> "<", [C], { code_type(C, upper) }.', "<a")).toEqual([1, "<upper>"]);
});

test.each([
  ["words after the end", "s --> [a], t. t --> [b].", "a b c", [2]],
  ["an optional ending", "s --> [a], t, u. t --> [] | [b]. u --> [] | [c].", "a x", [1, "b", "c"]],
  ["the words of a negation", "s --> [a], \\+ t, w. t --> [b, c, d]. w --> [b, e].", "a b c x", [2, "e"]],
  ["a negation that fails", "s --> [a], \\+ t, u. t --> [b]. u --> [b] | [c].", "a b", [1]],
  [
    "a rule that pushes back",
    "s --> [it], aux, [not, here]. aux, [not] --> [aint]. aux --> [is].",
    "it x",
    [1, "aint", "is"],
  ],
  [
    "words after a pushback",
    "s --> [it], aux, [not, here]. aux, [not] --> [aint]. aux --> [is].",
    "it aint x",
    [2, "here"],
  ],
  ["a word that only a later goal rejects", "s --> w(X), [and], t(X). w(W) --> [W]. t(a) --> [p].", "z or", [1, "and"]],
])("the position with %s", async (_, source, input, expected) => {
  expect(await failureOf(source, input)).toEqual(expected);
});

test("a phrase that its caller's features rule out does not count, however far it reads", async () => {
  const source = `s --> d(N), n(N), [end]. d(_) --> [the]. d(sg) --> [a].
    n(sg) --> [dog]. n(pl) --> [dogs]. n(N) --> n(N), [of], n(_).`;
  expect(await failureOf(source, "a dogs of dogs of")).toEqual([1, "dog"]);
  expect(await failureOf(source, "the dogs of dogs of")).toEqual([5, "dog", "dogs"]);
});

test("it takes no more facts than a parse of a list, and is the same each time", async () => {
  const { parse } = await moduleOf("s([X|Xs]) --> [X], { atom(X) }, t(Xs). t([]) --> []. t(Xs) --> [','], s(Xs).");
  const results = parse(`${"a,\n".repeat(20_000)}7`, { maxFacts: 200_000 });
  const failure = { position: 40_000, expected: [{ class: "atom" }], offset: 60_000, line: 20_001, column: 1 };
  expect([results.failure, results.failure, results.all()]).toEqual([failure, failure, []]);
});

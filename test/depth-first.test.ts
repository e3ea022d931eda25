import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, load } from "../compiler/compile.ts";
import { shown } from "./swipl.ts";

const build = (source, options = {}) => load(compile(source, options));
const everyday = (name) => build(readFileSync(new URL(`everyday/${name}.pl`, import.meta.url), "utf8"));
const bracketed = (tree) => (tree.category ? `(${[tree.category, ...tree.children.map(bracketed)].join(" ")})` : tree);
const thrown = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
};

describe("long inputs", () => {
  test("100,000 characters of JSON, flat or nested, in both directions", async () => {
    const json = await everyday("json");
    const numbers = Array.from({ length: 19_000 }, (_, at) => at);
    const flat = { functor: "array", args: [numbers] };
    expect(json.parse(JSON.stringify(numbers)).all()).toEqual([flat]);
    expect(json.toText(json.generate(flat).first())).toBe(JSON.stringify(numbers));
    expect(json.parse("[".repeat(50_000) + "]".repeat(50_000)).derivations()).toBe(1n);
  }, 60_000);

  test("a list that one grammar builds is read by another without an occurs check at each item", async () => {
    const module = await build(`
      count(N) --> items(Items), { phrase(tally(0, N), Items) }.
      items([X|Xs]) --> [X], !, items(Xs).
      items([]) --> [].
      tally(M, N) --> item, !, { K is M + 1 }, tally(K, N).
      tally(N, N) --> [].
      item --> [_].`);
    expect(module.parse(Array(100_000).fill("a")).all()).toEqual([100_000]);
  }, 60_000);

  test("the occurs check still holds", async () => {
    const module = await build("p(X) :- q(X, Y), !, Y = f(X). p(none). q(Z, Z).", { queries: { p: "p(-)" } });
    expect(module.p().all()).toEqual([]);
  });
});

describe("endless searches", () => {
  const runaway = "top(X) --> [a], !, { grow(z, X) }. grow(N, X) :- grow(s(N), X), !.";

  test.each([{ maxFacts: 5000 }, { timeoutMs: 20 }, {}])(
    "end at a limit that names the predicate: %o",
    async (options) => {
      const module = await build(runaway);
      const error = thrown(() => module.parse("a", options).all());
      expect(error.code).toBe("limit");
      expect(error.message).toContain("grow/2");
      expect(module.parse("b").all()).toEqual([]);
    },
    60_000,
  );

  test("that make much in each step end before memory does", async () => {
    const module = await build("p :- grow([]), !.  grow(L) :- length(M, 100000), grow([M|L]).", {
      queries: { p: "p" },
    });
    expect(thrown(() => module.p().all()).code).toBe("limit");
  }, 60_000);

  test("catch/3 does not catch a limit", async () => {
    const module = await build("p :- catch((repeat, fail), _, true).", { queries: { p: "p" } });
    expect(thrown(() => module.p({ maxFacts: 1000, timeoutMs: 50 }).all()).code).toBe("limit");
  });

  test("give their first answers, to iterators that do not disturb each other", async () => {
    const module = await build("s --> [a], !, rest. rest --> []. rest --> [b], rest.");
    const [one, other] = [1, 2].map(() => module.generate([])[Symbol.iterator]());
    for (let length = 0; length < 200; length++) {
      for (const sentences of [one, other]) expect(sentences.next().value).toEqual(["a", ...Array(length).fill("b")]);
    }
  });
});

describe("left recursion", () => {
  test("under a caller's cut needs a table declaration, since it has no first answer", () => {
    const source = "s(X) --> sum(X), !.\nsum(A + n) --> sum(A), [+, n].\nsum(n) --> [n].";
    expect(() => compile(source, { directions: ["parse"] })).toThrow(/1:10: .*sum\/\/1 is left-recursive/);
    expect(compile(`:- table sum//1.\n${source}`, { directions: ["parse"] }).warnings).toEqual([]);
  });

  const sums = "sum(A+B) --> sum(A), [+], item(B). sum(A) --> item(A).";

  test("is tabled where depth-first code calls it", async () => {
    const module = await build(`top(X) --> [is], !, sum(X). ${sums}
      item(X) --> ['('], !, sum(X), [')'].  item(X) --> [X], { integer(X) }.`);
    expect(module.parse("is 1 + ( 2 + 3 ) + 4").all().map(shown)).toEqual(["1+(2+3)+4"]);
  });

  test("is complete under negation and findall, over cyclic data", async () => {
    const module = await build(
      `edge(a,b). edge(b,c). edge(c,a). edge(d,a).
       path(X,Y) :- path(X,Z), edge(Z,Y).  path(X,Y) :- edge(X,Y).
       :- table reach/2.
       reach(X,Y) :- edge(X,Y).  reach(X,Y) :- edge(X,Z), reach(Z,Y).
       q(From, L, M) :- setof(Y, path(From,Y), L), findall(Y, (edge(Y,_), \\+ reach(From,Y)), M).`,
      { queries: { q: "q(+,-,-)" } },
    );
    expect(module.q("a").all()).toEqual([[["a", "b", "c"], ["d"]]]);
  });

  test("with endless answers gives them in time for a cut", async () => {
    const source = "nat(0). nat(N) :- nat(M), N is M + 1. root(S, N) :- nat(N), N * N >= S, !.";
    expect((await build(source, { queries: { root: "root(+,-)" } })).root(50).all()).toEqual([[8]]);
  });

  test("in the chart may call depth-first code", async () => {
    const module = await build(`:- use_module(library(dcg/basics)).
      sum(A+B) --> sum(A), blanks, "+", blanks, integer(B).  sum(A) --> integer(A).`);
    const [meaning] = module.parse("12 + 3+45").all();
    expect(shown(meaning)).toBe("12+3+45");
    expect(module.generate(meaning).all().map(module.toText)).toEqual(["12+3+45"]);
  });

  test("with a cut after it is refused at the goal, in the direction where it would loop", async () => {
    const compiled = compile("sum(A+B) --> sum(A), [+], !, [B].\nsum(A) --> [A].");
    expect(compiled.warnings).toMatchObject([
      { line: 1, column: 14, message: /cannot parse: sum\/\/1 is left-recursive/ },
    ]);
    expect((await load(compiled)).generate({ functor: "+", args: [1, 2] }).all()).toEqual([[1, "+", 2]]);
    expect(() => compile("s --> s, [a], !.\ns --> [a].")).toThrow(/1:7: .*left-recursive/);
  });
});

describe("trees", () => {
  const grammar = `s --> np, vp.
    np --> [the], ( adjective -> [] ; [] ), noun, !.  np --> [kim].
    adjective --> [old].  noun --> [Word], { phrase(known, [Word]) }.  known --> [dog].
    vp --> [sees], np.`;
  const tree = "(s (np the (adjective old) (noun dog)) (vp sees (np kim)))";

  test("go through depth-first nonterminals", async () => {
    const module = await build(grammar);
    expect([...module.parse("the old dog sees kim").trees()].map(bracketed)).toEqual([tree]);
  });

  test("are there in generation too", async () => {
    const module = await build("s(X) --> a(X), !, [c]. a(1) --> [a], b. b --> [b].");
    expect([...module.generate(1).trees()].map(bracketed)).toEqual(["(s (a a (b b)) c)"]);
  });
});

test("a large lexicon keeps its order, and dynamic facts are seen", async () => {
  const words = Array.from({ length: 2000 }, (_, at) => `word(m${at}) --> [w${at % 1000}].`).join("\n");
  const module = await build(`s(X) --> word(X), !.  s(X) --> [W], { extra(W, X) }, !.  :- dynamic extra/2.\n${words}`);
  expect(module.parse("w999", { maxFacts: 50 }).all()).toEqual(["m999"]);
  expect(module.parse("new").all()).toEqual([]);
  const instance = module.withFacts({
    extra: [
      ["new", 1],
      ["new", 2],
    ],
  });
  expect(instance.parse("new").all()).toEqual([1]);
});

test("a dif waits in a rule that keeps its written order", async () => {
  const module = await build("s(X-Y) --> { dif(X, Y) }, w(X), w(Y).  w(X) --> [X], !.");
  expect(["a b", "a a"].map((text) => module.parse(text).all().map(shown))).toEqual([["a-b"], []]);
});

test("a dif that an answer would lose is an error", async () => {
  const module = await build("p(X) :- dif(X, a), !.  q(a) :- dif(_, a), !.", { queries: { p: "p(-)", q: "q(-)" } });
  expect(thrown(() => module.p().all()).code).toBe("instantiation");
  expect(module.q().all()).toEqual([["a"]]);
});

test("an uncaught ball is an error that holds it", async () => {
  const module = await build("s --> [X], { throw(unexpected(X)) }.");
  expect(thrown(() => module.parse("a").all())).toMatchObject({
    code: "thrown",
    term: { functor: "unexpected", args: ["a"] },
  });
});

test("a program with too many modes to analyse runs as Prolog runs it, with a note", async () => {
  const places = Array.from({ length: 11 }, (_, at) => `X${at}`).join(", ");
  const source = `s(Last) --> shift(Last, ${Array(12).fill("_")}).
    shift(Last, _, ${places}) --> [a], shift(Last, ${places}, a).
    shift(Last, _, ${places}) --> [b], shift(Last, ${places}, _).
    shift(X9-X10, _, ${places}) --> [].`;
  const compiled = compile(source, { directions: ["parse"] });
  expect(compiled.warnings).toMatchObject([{ severity: "note", message: /parse runs depth-first/ }]);
  expect((await load(compiled)).parse("b a b").all().map(shown)).toEqual(["a-V0"]);
}, 60_000);

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { toTerms } from "../compiler/paper/interpreter/convert.ts";
import { loadProgram } from "../compiler/paper/interpreter/load.ts";
import { Run } from "../compiler/paper/interpreter/run.ts";
import { guardEverything } from "../compiler/paper/passes/guard-everything.ts";
import { printTerm } from "../compiler/syntax/print.ts";
import { readGoal, readGrammar, readTerm } from "../compiler/syntax/read-grammar.ts";

function start(source, text, { magic = false, depthFirst = false, ...options } = {}) {
  const { goal, grammar } = readGoal(text, readGrammar(source));
  let { program } = grammar;
  if (depthFirst) {
    const keys = program.clauses.map(({ head }) => `${head.name}/${head.args.length}`);
    program = { ...program, info: new Map(keys.map((key) => [key, { depthFirst }])) };
  }
  if (!magic) return new Run(loadProgram(program), { goal }, options);
  const guarded = guardEverything(program, goal);
  return new Run(loadProgram(guarded.program), { goal, seeds: [guarded.seed] }, options);
}

const inOrder = (run) =>
  [...run.answers()].map(({ values }) =>
    toTerms(values)
      .map((term) => printTerm(term))
      .join(" "),
  );
const answers = (...args) => inOrder(start(...args)).sort();

const PATHS = "path(X,Y) :- edge(X,Y). path(X,Z) :- path(X,Y), path(Y,Z). edge(a,b). edge(b,c). edge(c,a). edge(d,a).";

describe.each(["naive", "semi-naive"])("%s evaluation", (strategy) => {
  test.each([false, true])("closes cyclic data (magic: %s)", (magic) => {
    expect(answers(PATHS, "path(d,X)", { strategy, magic })).toEqual(["d a", "d b", "d c"]);
    expect(answers(PATHS, "path(X,d)", { strategy, magic })).toEqual([]);
  });

  test.each([false, true])("negates only what is complete (magic: %s)", (magic) => {
    const source = `${PATHS} node(a). node(b). node(d). node(e).
      cut_off(X) :- node(X), \\+ path(a,X).
      fine(X) :- node(X), \\+ cut_off(X), path(X,X).
      odd(X) :- node(X), \\+ fine(X), \\+ path(X,b).`;
    expect(answers(source, "cut_off(X)", { strategy, magic })).toEqual(["d", "e"]);
    expect(answers(source, "fine(X)", { strategy, magic })).toEqual(["a", "b"]);
    expect(answers(source, "odd(X)", { strategy, magic })).toEqual(["e"]);
  });

  test("a test does not see what a later goal binds", () => {
    const source = "p(X) :- q(X), var(X), r(X). q(X) :- any(X). any(_). r(X) :- s(X). s(X) :- t(X). t(1).";
    expect(answers(source, "p(X)", { strategy })).toEqual(["1"]);
    expect(answers(source.replace("var", "nonvar"), "p(X)", { strategy })).toEqual([]);
  });
});

test("semi-naive evaluation makes each join once, and naive evaluation repeats them", () => {
  const checks = (strategy) => {
    const run = start(PATHS, "path(X,Y)", { strategy });
    expect(inOrder(run)).toHaveLength(12);
    return run.chart.counts.duplicateChecks;
  };
  // Four edges, and each of the 12 paths goes on in 3 ways.
  expect(checks("semi-naive")).toBe(4 + 12 * 3);
  expect(checks("naive")).toBeGreaterThan(40);
});

test("each duplicate check keeps what it should", () => {
  const source = "p(X) :- q(X). q(f(_)). q(f(a)). q(f(_)).";
  expect(answers(source, "p(X)", { check: "subsumption" })).toEqual(["f(A)"]);
  expect(answers(source, "p(X)", { check: "variant" })).toEqual(["f(A)", "f(a)"]);
  expect(answers(source, "p(X)", { strategy: "not-so-naive" })).toEqual(["f(A)", "f(A)", "f(a)"]);
  expect(answers("p(X,Y) :- q(X,Y). q(X,X). q(_,_). q(a,b).", "p(X,Y)")).toEqual(["A A", "A B"]);
});

test("unification has the occurs check, and renames a fact that is used twice", () => {
  expect(answers("p(X) :- same(X, f(X)). same(X,X).", "p(X)")).toEqual([]);
  expect(answers("p(X,Y) :- same(a,X), same(b,Y). same(X,X).", "p(X,Y)")).toEqual(["a b"]);
});

test("negation through recursion is refused at its place", () => {
  expect(() => answers("win(X) :- move(X,Y), \\+ win(Y). move(a,b).", "win(X)")).toThrow(
    /1:2\d: win.* depends on its own/,
  );
});

test("a limit names the predicate that grew, and leaves the program fit for the next query", () => {
  const { goal, grammar } = readGoal("nat(X)", readGrammar("nat(0). nat(s(X)) :- nat(X)."));
  const program = loadProgram(grammar.program);
  for (const _ of [1, 2]) {
    const run = new Run(program, { goal }, { maxFacts: 50 });
    expect(() => [...run.answers()]).toThrow("more than 50 facts; nat/1 grew to 50 facts");
    expect(() => [...run.answers()]).toThrow(expect.objectContaining({ code: "limit" }));
  }
});

test("run-time abstraction makes the head-recursive grammar halt", () => {
  const source = readFileSync("test/cases/buys.pl", "utf8");
  const goal = "sentence(Words, [], decl(buys(john, a(book), mary)))";
  const expected = ["[john,buys,mary,a,book] [] decl(buys(john,a(book),mary))"];
  expect(() => answers(source, goal, { magic: true, maxFacts: 300 })).toThrow(/magic_vp?\/5 grew/);
  expect(answers(source, goal, { magic: true, runTimeAbstraction: { depth: 3 } })).toEqual(expected);
  const restrictors = [readTerm("magic_vp(_, _, +, [+|_], +)")];
  expect(answers(source, goal, { magic: true, runTimeAbstraction: { restrictors } })).toEqual(expected);
});

test("derivations are counted without listing them", () => {
  const count = (source, goal) =>
    start(source, goal, { magic: true, allDerivations: true, check: "variant" }).derivations();
  const source = "top(N) :- s(0,M), M = N. s(I,K) :- s(I,J), s(J,K). s(I,J) :- I < 10, J is I+1.";
  expect(count(source, "top(10)")).toBe(4862n);
  expect(count("p :- p. p :- q. q.", "p")).toBe(Infinity);
});

test.each([
  ["p(X) :- m(X), !. p(9).", ["1"]],
  ["p(X) :- ( m(X), X > 1 -> true ; X = 0 ). p(9).", ["2", "9"]],
  ["p(X) :- ( m(X) *-> true ; X = 0 ).", ["1", "2", "3"]],
  ["p(X) :- ( m(7) *-> true ; X = 0 ).", ["0"]],
  ["p(X) :- m(X), ( X > 1, ! ; true ). p(9).", ["1", "2"]],
  ["p(X) :- m(X), \\+ X = 2.", ["1", "3"]],
  ["p(L) :- findall(X-Y, (m(X), between(2, X, Y)), L).", ["[2-2,3-2,3-3]"]],
  [
    "p(N) :- findall(X, between(1, 20000, X), L), len(L, N). len([], 0). len([_|T], N) :- len(T, M), N is M + 1.",
    ["20000"],
  ],
])("depth-first: %s", (source, expected) => {
  expect(inOrder(start(`${source} m(1). m(2). m(3).`, "p(X)", { depthFirst: true }))).toEqual(expected);
});

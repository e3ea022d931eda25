import { readFileSync } from "node:fs";
import SWIPL from "swipl-wasm";
import { beforeAll, describe, expect, test } from "vitest";
import { reportUndefined } from "../compiler/analyses/report-undefined.ts";
import { keyOf } from "../compiler/clauses/program.ts";
import { printLiteral, printProgram } from "../compiler/syntax/print.ts";
import { readGoal, readGrammar } from "../compiler/syntax/read-grammar.ts";

const read = (files) => readGrammar(files["main.pl"], { filename: "main.pl", readFile: (path) => files[path] });
const lowered = (source) => printProgram(readGrammar(source).program).trim().split("\n");

describe("lowered programs have their source's answers in SWI-Prolog", () => {
  let swipl: Awaited<ReturnType<typeof SWIPL>>;
  let count = 0;
  beforeAll(async () => {
    swipl = await SWIPL({ arguments: ["-q"], printErr: () => {} });
  }, 60_000);

  /** The answers of t/1, in order. Each program gets a folder, and modules, of its own. */
  function answers(files) {
    const folder = `p${++count}`;
    swipl.FS.mkdir(`/${folder}`);
    for (const [name, text] of Object.entries(files)) swipl.FS.writeFile(`/${folder}/${name}`, text);
    const goal = `load_files(${folder}:'/${folder}/main.pl', []), findall(X, ${folder}:t(X), L),
      numbervars(L, 0, _), format(atom(A), '~q', [L])`;
    return swipl.prolog.query(`findall(A, (${goal}), [Text])`).once().Text;
  }

  const support = `m(1). m(2). m(3). n(2). n(4). w(X) --> [X].\n`;
  test.each([
    "t(X) :- ( m(X) ; n(X) | X = 9 ).",
    "t(X-Y) :- m(X), ( X > 1, !, n(Y) ; Y = 0 ). t(last).",
    "t(X-Y) :- m(X), ( fail ; ( n(X) -> ! ; true ), n(Y) ). t(last).",
    "t(X-Y) :- m(X), ( X < 2 -> Y = a ; X >= 2, X =< 2 -> Y = b ; Y = c ).",
    "t(X-Y) :- m(X), ( \\+ X =:= 2 -> Y = a ; n(X) -> Y = b ; Y = c ).",
    "t(X-Y) :- ( ( m(X) -> Y = a ; Y = b ) ; Y = c ).",
    "t(X-Y) :- ( m(X), !, X > 1 -> Y = a ; Y = b ). t(last).",
    "t(X-Y) :- m(X), ( n(Y), Y > X + 1 *-> true ; Y = none ).",
    "t(X) :- call((m(X), !)) ; once(n(X)) ; ignore(fail), X = 0.",
    "t(X) :- m(X), \\+ ( n(Y), Y =< X ), not(( m(Y), !, Y = 2 )), f(X) \\= f(_, _).",
    "t(X) :- m(X), forall(( n(Y), Y < 4 ), X >= Y).",
    "t(L-K) :- m(Z), findall(X-Y, ( m(X), X > Z ; n(Y) ), L), findall(X, ( m(X), ! ), K).",
    "t(X-R) :- phrase(a(X), [p, q, r], R). a(X) --> ( [p] ; [] ), \\+ [r], call(w, X).",
    "t(R) :- phrase(a, [p, q], R). a, [x, y] --> [p].",
    "t(X) :- m(X), a([p], [p]). t(none). a --> [p], !. a --> [].",
    "t(X) :- m(X), a([p], [p]). t(none). a --> ( [p] -> [] ; [] ).",
    "t(X) :- m(X), a([p], [p]). t(none). a --> [p], { true, ! }. a --> [].",
    't(X) :- phrase(( "ab", w(X) | "a", w(_), w(_) ), `abc`).',
    "t(X-R) :- phrase(a(X), [1, 2], R). a(X) --> w(Y), ( { Y > 0 } -> w(X) ; [] ), {}.",
    ':- set_prolog_flag(double_quotes, chars). t(X) :- phrase(a(X), "abc"). a(X) --> "ab", [X].',
    "t(X-Y) :- ( m(X) ; true ), s(X, Y). s(1, Y) => Y = one. s(X, Y), X == 2 => Y = two. s(_, Y) => Y = other.",
    ":- if(current_prolog_flag(dialect, sicstus)). t(a). :- elif(\\+ fail). t(b). :- else. t(c). :- endif. t(d).",
    "t(a).\nend_of_file.\nt(b). ) (",
  ])("%s", (source) => compare({ "main.pl": support + source }));

  function compare(files) {
    // '$choice' is the choice point from before its predicate was called. Only t/1 needs one here.
    const flat = printProgram(read(files).program)
      .replaceAll(/^t\(/gm, "u(Barrier, ")
      .replaceAll("'$choice'(", "=(Barrier, ")
      .replaceAll("'$cut'(", "prolog_cut_to(")
      .concat("t(X) :- prolog_current_choice(Barrier), u(Barrier, X).");
    const expected = answers(files);
    expect(expected).toMatch(/^\[.+\]$/);
    expect(answers({ "main.pl": flat })).toBe(expected);
  }

  test("modules keep their private predicates apart", () => {
    compare({
      "main.pl": `:- use_module(one). :- use_module(two, [b/1 as c]). :- include(part). :- ensure_loaded([plain, plain]).
        t(X) :- a(X) ; c(X) ; h(X) ; one:h(X) ; X = (x ~> y) ; p(X) ; append([1], [2], X).`,
      "one.pl": `:- module(one, [a/1, op(700, xfx, ~>)]). a(X) :- h(X) ; maplist(h, [X]) ; bagof(Y, Z^(h(Y), Z = 1), X).
        h(one). append(_, _, wrong).`,
      "two.pl": `:- module(two, [b/1]). :- meta_predicate run(1, ?).
        b(X) :- run(h, X). run(G, X) :- call(G, X). h(two).`,
      "part.pl": "h(main).",
      "plain.pl": "p(plain).",
    });
  });

  test("a later file replaces a predicate unless it is multifile", () => {
    compare({
      "main.pl": ":- multifile q/1. :- [a, b]. t(X) :- p(X) ; q(X).",
      "a.pl": "p(a). q(a).",
      "b.pl": "p(b). q(b).",
    });
  });
});

describe("flat clauses", () => {
  test("a disjunction takes only the variables that it shares, and reads words", () => {
    const source = "a(X) --> ( b(X, Y), c(Y) ; [] ).";
    expect(lowered(source)[0]).toBe("a(X, S0, S) :- a_or(X, S0, S).");
    expect(readGrammar(source).program.info.get("a_or/3")).toEqual({ auxiliary: true, words: [1, 2] });
  });

  test("a negation takes only the variables that come before it", () => {
    expect(lowered("p(X) :- \\+ q(X, Y), r(Y).")).toEqual(["p(X) :- \\+ p_not(X), r(Y).", "p_not(X) :- q(X, Y)."]);
  });

  test("an arithmetic condition needs no cut", () => {
    expect(lowered("p(X) :- ( X > 0 -> a ; b ).").slice(1)).toEqual(["p_or(X) :- X > 0, a.", "p_or(X) :- X =< 0, b."]);
  });

  test("a goal becomes one literal", () => {
    const grammar = readGrammar("a(x) --> [x].");
    expect(printLiteral(readGoal("phrase(a(X), [x])", grammar).goal)).toBe("a(X, [x], [])");
    const both = readGoal("a(X, L, []), X \\== y", grammar);
    expect(printProgram(both.grammar.program)).toContain(`${printLiteral(both.goal)} :- a(X, L, []), X \\== y.`);
  });
});

describe("a grammar", () => {
  test("starts at its main file's first rule", () => {
    expect(read({ "main.pl": ":- [x]. f(a). s --> t.", "x.pl": "t --> []." }).start).toBe("s/2");
    expect(read({ "main.pl": ":- [x].", "x.pl": "f. t --> []." }).start).toBe("t/2");
    expect(readGrammar("f(a). g(b).").start).toBe("f/1");
  });

  test("finds files beside the one that names them, and stops at a cycle", () => {
    const files = { "main.pl": ":- use_module(lib/a).", "lib/a.pl": ":- ['../main', b].", "lib/b.pl": "b." };
    expect(read(files).files).toEqual(["main.pl", "lib/a.pl", "lib/b.pl"]);
    expect(() => read({ "main.pl": ":- include(main)." })).toThrow("includes itself");
    expect(() => readGrammar(":- [a/b].", { readFile: () => ":- [a/b]." })).toThrow("more than 64 deep");
  });

  test("warns of the directives that it does not follow", () => {
    const source =
      "#!/usr/bin/env swipl\n:- initialization(main).\n:- use_module(library(lists)).\n:- mode a(+).\na(1).";
    expect(readGrammar(source).warnings.map(({ line }) => line)).toEqual([2]);
  });

  test("may use the back quote as a name, as older Prologs did", () => {
    const { clauses } = readGrammar("a(S0, S) :-\n  `(x, S0, S).\n`(X, [X|S], S).\nb('`').").program;
    expect(clauses.map(({ head }) => keyOf(head))).toEqual(["a/2", "`/3", "b/1"]);
    expect(lowered(":- op(100, fx, `).\np(`a).")).toEqual(["p('`'(a))."]);
  });

  test.each([
    ...["brackets", "arithmetic", "buys", "english"].map((name) => [readFileSync(`test/cases/${name}.pl`), "words"]),
    ["s --> [0], s, [1]. s --> [].", "words"],
    ['s --> [the], t. t --> [W], { atom_codes(W, Cs), phrase(u, Cs) }. u --> "s".', "words"],
    ['s --> [W], { atom_codes(W, [C|_]), C < 0\'a }. unused --> "abc".', "words"],
    ['s(X) --> [a], { X = "text" }.', "words"],
    ['s --> t. t --> "a".', "codes"],
    ["s --> [0'a].", "codes"],
    ["s(N) --> blanks, integer(N).", "codes"],
    ["s(Ds) --> sequence(digit, Ds).", "codes"],
    ["s --> [C], { code_type(C, alpha) }.", "codes"],
    ["s --> [C], { digit(C) }. digit(C) :- C >= 0'0, C =< 0'9.", "codes"],
    ['s(X) :- phrase(t, X). t --> "a".', "codes"],
    ["s --> [C], { char_type(C, alpha) }.", "chars"],
    ["s --> ['-'], [C], { code_type(C, alpha) }.", "chars"],
    [':- set_prolog_flag(double_quotes, chars). s --> "ab".', "chars"],
  ])("reads the right kind of token (%#)", (source, kind) => expect(readGrammar(source).tokens).toBe(kind));
});

test.each([
  ["s --> verb_prase. verb_phrase --> [].", ["verb_prase//0 is not defined: did you mean verb_phrase//0?"]],
  ["s --> [a], np, np. np(_) --> [].", ["np//0 is not defined, but np//1 is: check the number of arguments"]],
  ["s --> noun(_). noun(a).", ["noun//1 is not defined, but noun/1 is: in a --> rule, put it in { }"]],
  ["s --> [X], atom(X).", ["atom//1 is not defined: in a --> rule, put a builtin in { }"]],
  ["p(L) :- findall(X, zebra(X), L).", ["zebra/1 is not defined"]],
  [":- dynamic d/1. p(X) :- d(X), atom(X), !, call(X).", []],
])("undefined predicates in %s", (source, messages) => {
  expect(reportUndefined(readGrammar(source).program).map(({ message }) => message)).toEqual(messages);
});

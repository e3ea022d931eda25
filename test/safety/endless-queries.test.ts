/** Under the default limits, each sort of endless query ends in an error within a 1 GB heap, and the next call works. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { compile } from "../../compiler/compile.ts";

const ALL = "runaway().all()";
const SENTENCES = "s(go) --> [a], s(go). s(go) --> [b], s(go). s(go) --> [].";
const DOUBLED = "s(0) --> [a]. s(f(N)) --> s(N), s(N).";
const DEEP = "Array(60).fill().reduce((inner) => ({ functor: 'f', args: [inner] }), 0)";

/** These take seconds each. */
const SLOW = [
  ["ground answers that grow", "p(z). p(s(X)) :- p(X), k(X). k(_). k(y).", ALL],
  ["answers with ever more variables", "p([]). p([_|X]) :- p(X), k(X). k(_). k(y).", ALL],
  ["open answers that double", "p(_). p(f(X, X)) :- p(X), k(X). k(_). k(y).", ALL],
  ["guards that count up", "p(X) :- up(0, X). up(N, X) :- M is N + 1, up(M, X).", ALL],
  ["a search that keeps nothing", "p(X) :- between(1, inf, X), X < 0.", ALL],
  ["findall over endless answers", "p(L) :- findall(X, length(X, _), L).", ALL],
  ["iterating over endless sentences", SENTENCES, "for (const _ of generate('go'));"],
];

test.each([
  ...(process.env.SLOW ? SLOW : []),
  ["numbers that square", "p(2). p(Y) :- p(X), Y is X * X.", ALL],
  ["atoms that double", "p(a). p(Y) :- p(X), atom_concat(X, X, Y).", ALL],
  ["atoms that grow", "p(a). p(Y) :- p(X), atom_concat(X, abcdefgh, Y).", ALL],
  ["depth-first recursion", "p(X) :- !, down(X, []). down(X, L) :- k(Y), down(X, [Y|L]), k(X). k(a). k(b).", ALL],
  ["iterating over endless trees", "s(go) --> s(go), s(go). s(go) --> [].", "for (const _ of parse([]).trees());"],
  ["one sentence of 2^60 words", DOUBLED, `generate(${DEEP}).first()`],
])("%s", (_, source, call) => {
  const queries = { ...(call === ALL && { runaway: "p(-)" }), fine: "fine(-)" };
  const { code } = compile(`${source} fine(X) :- well(X). well(yes).`, { queries });
  const script = `const { runaway, generate, parse, fine } = await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(code)}`)});
    try { ${call} } catch (error) { console.log(error.code ?? error); }
    console.log(fine().first()[0]);`;
  const output = execFileSync(process.execPath, ["--max-old-space-size=1024", "--input-type=module"], {
    input: script,
    encoding: "utf8",
    timeout: 100_000,
  });
  expect(output).toBe("limit\nyes\n");
});

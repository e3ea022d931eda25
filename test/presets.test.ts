/** Whatever passes run, the answers are the same. */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, explain, interpret, load, PRESETS } from "../compiler/index.ts";
import { readGrammar } from "../compiler/syntax/read-grammar.ts";

const GRAMMARS = ["arithmetic", "brackets", "buys", "english", "logic"];
const sourceOf = (name) => readFileSync(`test/cases/${name}.pl`, "utf8");

function casesOf(name) {
  const lines = readFileSync(`test/cases/${name}.jsonl`, "utf8").trim().split("\n");
  // Counting the longest string of brackets is the default plan's work, which other tests cover.
  return lines.map((line) => JSON.parse(line)).filter(({ parse }) => !(parse?.length > 50));
}

function canonical(term) {
  const names = new Map();
  return JSON.stringify(term, (_, part) => {
    if (part?.functor !== undefined) return { functor: part.functor, args: part.args };
    if (part?.var === undefined) return part;
    if (!names.has(part.var)) names.set(part.var, names.size);
    return { var: undefined, number: names.get(part.var) };
  });
}
const sorted = (terms) => terms.map(canonical).sort();

function passes(grammar, cases) {
  expect(cases.length).toBeGreaterThan(0);
  for (const each of cases) {
    const results = "parse" in each ? grammar.parse(each.parse) : grammar.generate(each.generate);
    if ("expect" in each) expect(sorted(results.all())).toEqual(sorted(each.expect));
    else if ("first" in each) expect(results.first()).toEqual(each.first);
    else expect(String(results.derivations())).toBe(each.derivations);
  }
}

describe.each(GRAMMARS)("%s", (name) => {
  const source = sourceOf(name);
  const cases = casesOf(name);
  const { passes: pipeline } = explain(source);

  /** A program without guards does not halt bottom-up, so its printed text is read back and run as a new grammar. */
  function readBack(after, direction) {
    const text = explain(source, { direction, after }).program();
    const query = readGrammar(text).program.clauses.find(({ head }) => head.name === direction);
    return interpret(text, { start: query.body[0].name, timeoutMs: 30_000 })[direction];
  }

  test.each(pipeline)("after %s", (pass) => {
    const position = pipeline.indexOf(pass);
    const hasGuards = position >= pipeline.indexOf("magic");
    if (hasGuards) {
      const without = pipeline.slice(position + 1);
      passes(interpret(source, { without }), cases);
      const { clauses } = readGrammar(explain(source, { after: pass }).program()).program;
      expect(clauses.some(({ head }) => head.name.startsWith("magic_"))).toBe(true);
      return;
    }
    // These passes share the largest file among them.
    const share = cases.length > 100 ? cases.filter((_, i) => i % pipeline.indexOf("magic") === position) : cases;
    passes({ generate: readBack(pass, "generate"), parse: readBack(pass, "parse") }, share);
  });
});

const ABSTRACTED = { preset: "magic", with: ["unguard-lexicon", "abstract-guards", "remove-cycles"] };

test.each([
  ...["paper-v1", "paper-v2"].flatMap((preset) => GRAMMARS.map((name) => [name, { preset }])),
  ...["arithmetic", "brackets", "logic"].map((name) => [name, { preset: "magic" }]),
  ["buys", ABSTRACTED],
  ["buys", { preset: "none" }],
  ["buys", { preset: "lexical" }],
  ["brackets", { preset: "lexical" }],
])("%s under %j, interpreted and emitted", async (name, options) => {
  passes(interpret(sourceOf(name), options), casesOf(name));
  passes(await load(compile(sourceOf(name), options)), casesOf(name));
});

test("counts and trees are the source grammar's under a preset", async () => {
  const [plain, rewritten] = await Promise.all(
    [{}, { preset: "paper-v2" }].map((options) => load(compile(sourceOf("buys"), options))),
  );
  const text = "john buys mary a book";
  expect([...rewritten.parse(text).trees()]).toEqual([...plain.parse(text).trees()]);
  expect(rewritten.parse(text).derivations()).toBe(1n);
});

// The nodes are no part of the input, so guarding only the lexicon is not complete here.
test.each(Object.keys(PRESETS).filter((preset) => preset !== "lexical"))(
  "negation and arithmetic under %s",
  async (preset) => {
    const source = `edge(a,b). edge(b,c). edge(c,b). edge(d,a). node(a). node(b). node(c). node(d). weight(a,1). weight(d,4).
    path(X,Y) :- edge(X,Y).  path(X,Z) :- path(X,Y), edge(Y,Z).
    apart(X,Y) :- node(X), node(Y), \\+ path(X,Y).
    far(X,W) :- apart(X,Y), \\+ edge(Y,X), \\+ apart(d,Y), weight(Y,V), W is V * 10.`;
    const options = { preset, queries: { apart: "apart(+,-)", far: "far(+,-)" } };
    const module = await load(compile(source, options));
    for (const ask of [
      (name, from) => module[name](from),
      (name, from) => interpret(source, options).query(name, [from]),
    ]) {
      expect(ask("apart", "a").all().sort()).toEqual([["a"], ["d"]]);
      expect([ask("far", "c").all(), ask("far", "b").all()]).toEqual([[[10]], []]);
    }
  },
);

test.each(["magic", "paper-v1", "paper-v2"])("findall and a negated nonterminal under %s", async (preset) => {
  const source =
    "s(N) --> [X], \\+ [b], rest, { findall(Y, e(X, Y), L), length(L, N) }.  rest --> [_].  e(a, 1).  e(a, 2).";
  const negating = "s(X) --> [X], \\+ [b], [_].";
  for (const open of [interpret, (...args) => load(compile(...args))]) {
    const [counter, negator] = await Promise.all(
      [source, negating].map((text) => open(text, { preset, directions: ["parse"] })),
    );
    expect(counter.parse(["a", "c"]).all()).toEqual([2]);
    expect([negator.parse(["a", "c"]).all(), negator.parse(["a", "b"]).all()]).toEqual([["a"], []]);
  }
});

test("random Datalog with recursion gives what strict bottom-up evaluation does, under any passes", async () => {
  const term = fc.constantFrom("X", "Y", "Z", "X", "Y", "a", "b");
  const goal = fc.tuple(fc.constantFrom("p", "q", "r", "e"), term, term);
  const rule = fc.tuple(
    fc.constantFrom("p", "q", "r"),
    fc.nat(),
    fc.nat(),
    fc.array(goal, { minLength: 1, maxLength: 3 }),
  );
  const write = ([name, first, second, body]) => {
    const terms = body.flatMap(([, ...args]) => args);
    const goals = body.map(([called, x, y]) => `${called}(${x},${y})`);
    return `${name}(${terms[first % terms.length]},${terms[second % terms.length]}) :- ${goals.join(", ")}.`;
  };
  const added = fc.subarray(["abstract-guards", "remove-cycles", "index-guards", "unfold-guards", "choose-checks"]);
  const choice = fc.record({ preset: fc.constantFrom("magic", "paper-v1", "paper-v2", "default"), with: added });
  const property = fc.asyncProperty(fc.array(rule, { minLength: 3, maxLength: 7 }), choice, async (rules, chosen) => {
    const source = `${rules.map(write).join("\n")} p(X,Y) :- q(Y,X). q(X,Y) :- e(X,Y). r(X,Y) :- e(Y,X). e(a,b). e(b,c). e(c,c). e(d,a).`;
    const queries = { p: "p(+,-)" };
    const [strict, rewritten] = [{ preset: "none" }, chosen].map((options) =>
      interpret(source, { queries, ...options }),
    );
    const module = await load(compile(source, { queries, ...chosen }));
    for (const given of ["a", "b", "c", "d"]) {
      const expected = sorted(strict.query("p", [given]).all());
      expect(sorted(rewritten.query("p", [given]).withRepeats())).toEqual(expected);
      expect(sorted(module.p(given).all())).toEqual(expected);
    }
  });
  await fc.assert(property, { numRuns: 15, seed: 1996 });
});

describe.concurrent("the command line", () => {
  const run = (...args) =>
    new Promise((done) =>
      execFile(process.execPath, ["dist/cli.js", ...args], (error, out, err) =>
        done({ status: error?.code ?? 0, text: out + err }),
      ),
    );
  const buys = "test/cases/buys.pl";
  const goal = "sentence(Words, [], decl(buys(mary, john, mary)))";
  test.each([
    [["explain", buys, "--preset", "paper-v2", "--after", "index-guards"], 0, "magic_np(CSem, index_1) :- magic_s("],
    [["explain", buys, "--preset", "paper-v2", "--plan"], 0, "IN np/4 ON INDEX (3, 4)"],
    [["explain", buys, "--preset", "paper-v1", "--dot"], 0, 'digraph "abstract unfolding tree"'],
    [["explain", buys, "--after", "nothing"], 2, "no pass called nothing runs here"],
    [["trace", buys, goal, "--preset", "paper-v1", "--dot"], 0, 'label="proof tree"'],
    [["trace", buys, goal, "--preset", "paper-v2", "--strategy", "not-so-naive"], 2, "has no duplicate check"],
    [["trace", buys, "np(Words, Rest, a(car))"], 1, "magic_np"],
    [["generate", buys, "decl(buys(mary,john,mary))", "--preset", "lexical"], 0, "mary buys mary john"],
    [["check", buys], 0, "buys.pl:5:26: note: dependency constraint"],
  ])("%j", async (args, status, text) =>
    expect(await run(...args)).toEqual({ status, text: expect.stringContaining(text) }),
  );
});

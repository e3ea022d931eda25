import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { check, compile, load, roundTrip } from "../compiler/index.ts";
import { prepare } from "../compiler/prepare.ts";
import { lint } from "../compiler/tools/check/lint.ts";

const found = (source, options?) =>
  lint(prepare(source, options)).map(({ line, column, message }) => `${line}:${column} ${message}`);
const starting = (...starts) => starts.map((start) => expect.stringContaining(start));

describe("findings", () => {
  test.each(["cases/", "everyday/"])(
    "none in the grammars in %s",
    (name) => {
      const folder = new URL(name, import.meta.url);
      for (const file of readdirSync(folder).filter((each) => each.endsWith(".pl")))
        expect(found(readFileSync(new URL(file, folder))), file).toEqual([]);
    },
    60_000,
  );

  test.each(["english", "numbers", "schedule"])(
    "none in grammars/%s.pl",
    (name) => {
      const filename = `grammars/${name}.pl`;
      expect(check(readFileSync(filename), { filename })).toEqual([]);
    },
    60_000,
  );

  test("what a module exports has users, and so has all of an imported module", () => {
    const files = { "m.pl": ":- module(m, [t//1]).\nt(a) --> [a]. t(b) --> [b].\n:- include(more).", "more.pl": "u." };
    const source = ":- module(g, [api/1]).\n:- use_module(m).\ns --> t(a).\napi(X) :- own(X).\nown(1).\nspare.";
    expect(found(source, { readFile: (name) => files[name] })).toEqual(starting("6:1 spare/0 is unreachable"));
  });

  test("a word is not taken for a closure", () => {
    const warnings = (rule) =>
      check(":- use_module(m).\ns --> t, and(_).\nand(x) --> [x].", {
        readFile: () => `:- module(m, [t//0]).\nt --> and(_), ${rule}.\nand(y) --> [y].\nrun(G) --> call(G, _).`,
      }).map(({ message }) => message);
    expect(warnings("( [and] ; [] )")).toEqual([]);
    expect(warnings("[and], run(and)")).toContainEqual(expect.stringContaining("if this is a closure"));
  });

  test("singletons, but not in comments, quotes or with an underscore", () => {
    const source = `s --> d(Num), % Num. Other
  n(Nmu), ['Q. R', 0'A, 0'.], "Text", d(_Any), ( d(B) ; n(B) ), { \\+ C = x, C =.. [y] }.
d(sg) --> [a]. n(sg) --> [dog].`;
    expect(found(source)).toEqual(starting("1:9 Num appears only once", "2:5 Nmu appears only once"));
  });

  test("unreachable predicates and rules", () => {
    const source = "s --> v(sg).\nv(sg) --> [is].\nv(du) --> [are].\nspare --> [x].";
    expect(found(source)).toEqual(starting("3:1 this rule is never used", "4:1 spare//0 is unreachable"));
    expect(found(source, { queries: { spares: "spare(+,-)", verbs: "v(-,+,-)" } })).toEqual([]);
  });

  test("unproductive rules", () => {
    expect(found("s --> [a].\ns --> t.\nt --> [b], t.")).toEqual(
      starting("2:7 this rule is unproductive", "3:12 this rule"),
    );
    expect(found("s --> n(pl).\ns --> n(plural).\nn(pl) --> [dogs].")).toEqual(
      starting("2:7 this rule is unproductive: no rule of n//1 matches"),
    );
    expect(found(":- dynamic w/1.\ns --> [W], { w(W) }.")).toEqual([]);
  });

  test("arity slips, with or without a start", () => {
    const slip = "2:16 noun/1 is never used, but noun/2 is";
    expect(found("s(N) --> [W], { noun(W, N) }.\nnoun(dog, sg). noun(cat).")).toEqual(starting(slip));
    expect(found("word(W) :- noun(W, _).\nnoun(dog, sg). noun(cat).")).toEqual(starting(slip));
  });

  test("dropped meanings, but not ignored features", () => {
    const words = "\nnp(sg, ada) --> [ada]. np(pl, we) --> [we]. v(run) --> [run]. v(sit) --> [sit].";
    expect(found(`s(s(X)) --> np(_, X), v(_).${words}`)).toEqual(starting("1:23 this rule drops the meaning of v//1"));
    expect(found(`s(s(X, V, _)) --> np(_, X), v(V).${words}`)).toEqual(starting("1:1 this rule drops a part"));
    expect(found(`s(s(X, V)) --> np(N, X), v(V), np(N, _).${words}`)).toEqual(starting("drops the meaning of np//2"));
    expect(found(`s --> np(_, _), v(_).${words}`)).toEqual([]);
  });

  test("check returns errors, and the compiler's warnings too", () => {
    expect(check("s --> [a").map(({ severity }) => severity)).toEqual(["error"]);
    expect(check("s --> t.\nu --> [a].").map(({ message }) => message)).toEqual(starting("not defined", "unreachable"));
  });
});

const ONE_WAY = "s(x) --> [a], !.\ns(x) --> [b].";

describe("a round trip", () => {
  const tripOf = async (source) => roundTrip(await load(compile(source)), { samples: 20 });

  test("finds nothing in a reversible grammar", async () => {
    const source = readFileSync(new URL("cases/buys.pl", import.meta.url));
    expect(await tripOf(source)).toEqual({ tried: 20, undecided: 0, findings: [] });
  });

  test("finds ambiguity", async () => {
    expect((await tripOf("s(x) --> [a]. s(y) --> [a]. s(z) --> [b].")).findings).toEqual([
      { kind: "ambiguous", sentence: ["a"], meanings: expect.arrayContaining(["x", "y"]) },
    ]);
  });

  test("finds what a cut keeps from one direction", async () => {
    expect((await tripOf(ONE_WAY)).findings).toEqual([{ kind: "not-generated", sentence: ["b"], meaning: "x" }]);
  });
});

describe("the command line", () => {
  const folder = mkdtempSync(join(tmpdir(), "gramarye-check-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (source, command, ...args) => {
    writeFileSync(join(folder, "g.pl"), source);
    const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
    return spawnSync(process.execPath, [cli, command, "g.pl", ...args], { cwd: folder, encoding: "utf8" });
  };

  test("prints findings and mismatches", () => {
    const { status, stderr } = run(`${ONE_WAY}\nspare --> [c].`, "check", "--round-trip", "--no-notes");
    expect(stderr).toContain("g.pl:3:1: warning: spare//0 is unreachable");
    expect(stderr).toContain('mismatch: "b" parses as x, which does not generate it');
    expect(status).toBe(1);
  }, 60_000);

  test("lists sentences, and says why there is no answer", () => {
    const source = "s(s(N)) --> [a], s(N). s(z) --> [b].";
    expect(run(source, "generate", "--limit", "3").stdout).toBe("b\na b\na a b\n");
    expect(run(source, "parse", "a c").stderr).toContain('word 2, "c"; expected "a" or "b"');
    expect(run(source, "generate", "s(s(y))").stderr).toContain("nothing expresses y");
  }, 60_000);
});

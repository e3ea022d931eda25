import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const CLI = resolve("dist/cli.js");
const [arithmetic, brackets, logic] = ["arithmetic", "brackets", "logic"].map((name) =>
  resolve(`test/cases/${name}.pl`),
);
const folder = mkdtempSync(join(tmpdir(), "gramarye-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

function run(args, input = "") {
  return new Promise((done) => {
    const child = execFile(process.execPath, [CLI, ...args], { cwd: folder }, (error, out, err) =>
      done({ status: error?.code ?? 0, out, err }),
    );
    child.stdin.end(input);
  });
}

const greet = file("greet.pl", "greeting(hello(Who)) --> [hello], name(Who).\nname(Who) --> [Who], { atom(Who) }.\n");
const family = file(
  "family.pl",
  "above(X, Y) :- above(X, Z), parent(Z, Y).\nabove(X, Y) :- parent(X, Y).\nparent(a, b). parent(b, 'C').",
);
const long = "a ".repeat(2000);

describe.concurrent("answers", () => {
  test.each([
    [["generate", greet, "hello(ada)"], "hello ada\n"],
    [["generate", greet, "hello(ada)", "--json"], '["hello","ada"]\n'],
    [["generate", brackets, "[]", "--limit", "3"], "a\na a\na a a\n"],
    [["generate", logic, "all(X, student(X) ==> halts(X))"], "every student halts\n"],
    [["parse", logic, "every student halts"], "all(A,student(A)==>halts(A))\n"],
    [["parse", greet, "ada", "--start", "name"], "ada\n"],
    [["parse", arithmetic, "12345678901234567890", "--json"], '{"functor":"num","args":[12345678901234567890]}\n'],
    [["parse", brackets, "a a a a a", "--count"], "14\n"],
    [["parse", arithmetic, "-5 + 3", "--limit", "1"], "num(-5)+num(3)\n"],
    [["parse", brackets, "a a", "--tree"], "(s (s a) (s a))\n"],
    [["query", family, "?- above(a, X), X \\== b."], "above(a,'C'),'C'\\==b\n"],
  ])("%j", async (args, out) => expect(await run(args)).toEqual({ status: 0, out, err: "" }));

  test("none: status 1, with the reason on standard error", async () => {
    const { status, out, err } = await run(["parse", arithmetic, "1 + * 2"]);
    expect({ status, out }).toEqual({ status: 1, out: "" });
    expect(err).toMatch(/^gramarye: no parse/);
  });

  test("the reason names the line and column in a text of several lines", async () => {
    const { err } = await run(["parse", arithmetic, "1 +\n  * 2"]);
    expect(err).toContain('stuck at word 3, "*" (line 2, column 3)');
  });

  test("the start rule decides what a token is", async () => {
    const mixed = file("mixed.pl", 's --> [some, words].\nword(x) --> "xy".');
    expect((await run(["parse", mixed, "xy", "--start", "word"])).out).toBe("x\n");
  });

  test("standard input may be UTF-16 with CRLF and decomposed accents", async () => {
    const input = Buffer.from("\ufeffhello zoe\u0308\r\n\r\nbye\r\nhello ada", "utf16le");
    const { status, out, err } = await run(["parse", greet, "-", "--line-numbers"], input);
    expect({ status, out }).toEqual({ status: 0, out: "1\thello(zoë)\n4\thello(ada)\n" });
    expect(err).toMatch(/^<stdin>:3: no parse/);
  });

  test("a bad line of input does not stop the rest", async () => {
    const { status, out, err } = await run(["generate", greet, "-"], "hello(a)\nhello(b\nhello(c)\n");
    expect({ status, out }).toEqual({ status: 2, out: "hello a\nhello c\n" });
    expect(err).toMatch(/^<stdin>:2:6: syntax error/);
  });
});

describe.concurrent("errors: status 2, and no stack", () => {
  test.each([
    [
      ["check", file("bad.pl", "s --> a b.\n")],
      "bad.pl:1:9: syntax error: a comma or an operator is missing before b\n  s --> a b.\n",
    ],
    [["check", "absent.pl"], "cannot read absent.pl: no such file"],
    [["generate", greet, "--limit", "many"], "A whole number is expected"],
    [["compile", greet, "--query", "name(+)"], "NAME=GOAL is expected"],
    [["compile", greet, "-o", greet], "one of the grammar's own files"],
    [["compile", greet, "-o", `${greet}/out.mjs`], "cannot write greet.pl/out.mjs"],
    [["parse", brackets, long, "--max-facts", "100"], "--max-facts (100)"],
    [["parse", brackets, long, "--count", "--timeout", "20"], "--timeout (20 ms)"],
    [["prase"], "Did you mean parse?"],
  ])("case %#", async (args, message) => {
    const { status, out, err } = await run(args);
    expect({ status, out }).toEqual({ status: 2, out: "" });
    expect(err).toContain(message);
    expect(err).not.toMatch(/^\s+at /m);
  });

  test("but a warning is not one", async () => {
    const { status, err } = await run(["check", file("typo.pl", "s --> nuon.\nnoun --> [a].")]);
    expect(status).toBe(0);
    expect(err).toContain("typo.pl:1:7: warning: nuon//0 is not defined: did you mean noun//0?");
  });
});

describe.concurrent("compile", () => {
  test("writes a module and its declarations, which a failed compile leaves whole", async () => {
    const args = ["-o", "out/family.mjs", "--query", "above=above(+,-)"];
    expect((await run(["compile", family, ...args])).status).toBe(0);
    const path = join(folder, "out/family.mjs");
    const before = readFileSync(path, "utf8");
    expect((await run(["compile", file("broken.pl", "above("), ...args])).status).toBe(2);
    expect(readFileSync(path, "utf8")).toBe(before);
    expect(readdirSync(join(folder, "out"))).toEqual(["family.d.mts", "family.mjs"]);
    const { above } = await import(pathToFileURL(path).href);
    expect(above("a").all().sort()).toEqual([["C"], ["b"]]);
  });

  test("writes neither file if it cannot write both", async () => {
    mkdirSync(join(folder, "blocked/greet.d.ts"), { recursive: true });
    expect((await run(["compile", greet, "-o", "blocked/greet.js"])).status).toBe(2);
    expect(readdirSync(join(folder, "blocked"))).toEqual(["greet.d.ts"]);
  });
});

describe.concurrent("endless answers", () => {
  async function started() {
    const child = spawn(process.execPath, [CLI, "generate", brackets, "[]"], {
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
    await once(child.stdout, "data");
    return child;
  }

  test("end quietly when the pipe closes", async () => {
    const child = await started();
    child.stdout.destroy();
    expect(await Promise.all([once(child, "exit"), child.stderr.toArray()])).toEqual([[0, null], []]);
  });

  test("end at Ctrl-C", async () => {
    const child = await started();
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  });
});

import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, it } from "vitest";
import { pack } from "../compiler/index.ts";
import { CLI, GREETINGS, run, runModule, scratchFolders, typeErrors } from "./support/projects.ts";

const folderWith = scratchFolders();
const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
const SOURCE = "s(hi) --> [hi].";

it("writes a package that passes publint, installs, and runs by import and by require", async () => {
  const folder = folderWith(GREETINGS);
  const flags = ["--name", "@demo/greet", "-o", "out", "--license", "MIT", "--package-version", "1.2.3"];
  run(folder, process.execPath, CLI, "pack", "greet.pl", ...flags, "--query", "class=name(-,+,[])");
  expect((await publint({ pkgDir: join(folder, "out"), pack: "npm", strict: true })).messages).toEqual([]);
  const manifest = JSON.parse(readFileSync(join(folder, "out/package.json"), "utf8"));
  expect(manifest).toMatchObject({ name: "@demo/greet", version: "1.2.3", license: "MIT", sideEffects: false });
  expect(Object.keys(manifest).join()).not.toMatch(/dependencies/i);

  const use =
    'const words: string[] | undefined = g.generate(g.$hello("ada")).first();\n// @ts-expect-error\ng.$hello("bob");';
  const app = folderWith({
    "package.json": "{}",
    "a.mts": `import * as g from "@demo/greet";\n${use}`,
    "b.cts": `import g = require("@demo/greet");\n${use}`,
  });
  run(app, "npm", "pack", join(folder, "out"));
  run(app, "npm", "install", "--offline", "--no-audit", "./demo-greet-1.2.3.tgz");
  const print = 'console.log(g.toText(g.generate(g.parse("hello ada").first()).first()), g.class(["ada"]).first()[0]);';
  expect(runModule(app, `import * as g from "@demo/greet"; ${print}`)).toBe("hello ada ada");
  expect(run(app, process.execPath, "-e", `const g = require("@demo/greet"); ${print}`)).toBe("hello ada ada");
  expect(typeErrors(app, { module: "node16" })).toBe("");
});

it("gives the same bytes wherever the grammar is, and whatever it is called", () => {
  const [one, other] = ["greet.pl", '__proto__ *\u2028$\x7bx}"<script>.pl'].map((name) => {
    const folder = folderWith({ ...GREETINGS, [name]: GREETINGS["greet.pl"] });
    pack(GREETINGS["greet.pl"], { filename: join(folder, name), name: "greet", output: join(folder, "out") });
    return contents(join(folder, "out"));
  });
  expect(one).toEqual(other);
});

it("keeps a description as data", () => {
  const description = '", "scripts": { "install": "x" }, "a": "</script>\u2028';
  const text = pack(SOURCE, { name: "hi", description }).files.get("package.json");
  expect(JSON.parse(text)).toEqual({
    ...JSON.parse(pack(SOURCE, { name: "hi" }).files.get("package.json")),
    description,
  });
  expect(text).not.toMatch(/<\/|\u2028/);
});

it("replaces its own files, and leaves others alone", () => {
  const output = folderWith({ LICENSE: "mine" });
  pack(SOURCE, { name: "hi", output });
  const { files } = pack("s(bye) --> [bye].", { name: "hi", version: "0.2.0", output });
  expect(contents(output)).toEqual(expect.arrayContaining([["LICENSE", "mine"], ...files]));
});

it("writes nothing where it would replace a file that it did not write, or that has changed", () => {
  const edited = folderWith();
  pack(SOURCE, { name: "hi", output: edited });
  appendFileSync(join(edited, "README.md"), "More.");
  const linked = folderWith({ target: "mine" });
  symlinkSync(join(linked, "target"), join(linked, "index.mjs"));
  for (const [output, message] of [
    [folderWith({ "package.json": "{}" }), "package.json: pack did not write it"],
    [folderWith({ ".gramarye-pack": "mine" }), ".gramarye-pack: pack did not write it"],
    [linked, "index.mjs: pack did not write it"],
    [edited, "README.md: it has changed since pack wrote it"],
  ]) {
    const before = contents(output);
    expect(() => pack("s(bye) --> [bye].", { name: "bye", output })).toThrow(message);
    expect(contents(output)).toEqual(before);
  }
});

it("refuses a name or a version that npm would", () => {
  for (const name of ["", "Hi", "__proto__", "../x", "a b", "@a", "a\n", undefined])
    expect(() => pack(SOURCE, { name })).toThrow("a package cannot be called");
  expect(() => pack(SOURCE, { name: "hi", version: "1.0" })).toThrow("is not a version");
  const cwd = folderWith(GREETINGS);
  const { status } = spawnSync(process.execPath, [CLI, "pack", "greet.pl", "--name", "Hi", "-o", "out"], { cwd });
  expect([status, readdirSync(cwd)]).toEqual([2, Object.keys(GREETINGS)]);
});

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { rollup } from "rollup";
import { describe, expect, it } from "vitest";
import { compile } from "../compiler/index.ts";
import { FORMAT, RUNTIME_MODULE } from "../runtime/format.ts";
import { asSet, term, testFile } from "./support/modules.ts";
import { CLI, GREETINGS, linkPackages, ROOT, run, runModule, scratchFolders } from "./support/projects.ts";

const folderWith = scratchFolders();
const buys = testFile("cases/buys.pl");

describe("a source map", () => {
  it("leads from each rule's code to the rule, in whichever file", () => {
    const folder = folderWith(GREETINGS);
    const { code, map } = compile(GREETINGS["greet.pl"], { filename: join(folder, "greet.pl"), sourcemap: true });
    const decoded = new SourceMap(JSON.parse(map));
    const lines = code.split("\n");
    const places = (name) =>
      lines.flatMap((line, at) => {
        if (!line.trimStart().startsWith(`// ${name}`)) return [];
        const { originalSource, originalLine } = decoded.findEntry(at + 2, 200);
        return `${originalSource}:${originalLine + 1}`;
      });
    expect(new Set(places("greeting"))).toEqual(new Set(["greet.pl:1"]));
    expect(new Set(places("name"))).toEqual(new Set(["names.pl:2"]));
    expect(JSON.parse(map).sourcesContent).toEqual(expect.arrayContaining(Object.values(GREETINGS)));
    for (const path of [folder, ROOT]) expect(code + map).not.toContain(path);
  });

  it.each([[[]], [["--minify"]]])("puts the rule in a stack trace, whatever the files are called (%j)", (flags) => {
    const name = "a #?%:'*<script>\u2028$\x7bx}";
    const source = "% </script>\u2028\ns(N) --> t(N).\nt(N) --> [X], { atom_length(f(X), N) }.\n";
    const folder = folderWith({ [`src/${name}.pl`]: source });
    run(folder, process.execPath, CLI, "compile", `src/${name}.pl`, "-o", `out/${name}.mjs`, "--sourcemap", ...flags);
    const map = readFileSync(join(folder, `out/${name}.mjs.map`), "utf8");
    expect(map).not.toMatch(/[<\u2028]/);
    expect(JSON.parse(map).sources.map(decodeURIComponent)).toContain(`../src/${name}.pl`);
    const script = `process.setSourceMapsEnabled(true);
      const { parse } = await import(${JSON.stringify(`./out/${encodeURIComponent(name)}.mjs`)});
      try { parse("a").all(); } catch (error) { console.log(error.stack); }`;
    expect(runModule(folder, script)).toContain(".pl:3:1");
  });
});

describe("the shared runtime", () => {
  const { code } = compile(buys, { runtime: "shared" });
  const attempt = 'await import("./buys.mjs").catch((error) => console.log(error.code, error.message));';

  it("serves several grammars at once", () => {
    const logic = compile(testFile("cases/logic.pl"), { runtime: "shared" }).code;
    expect(code).not.toContain("Symbol.iterator");
    const script = `import * as buys from "./buys.mjs"; import * as logic from "./logic.mjs";
      const sentences = buys.generate(buys.parse("john buys mary a book").first())[Symbol.iterator]();
      const halts = logic.generate(logic.$halts("ada"));
      console.log(JSON.stringify([halts.first(), sentences.next().value, logic.parse("eliza halts").all()]));`;
    expect(JSON.parse(runModule(linkPackages(folderWith({ "buys.mjs": code, "logic.mjs": logic })), script))).toEqual([
      ["ada", "halts"],
      ["john", "buys", "mary", "a", "book"],
      [term("halts(eliza)")],
    ]);
  });

  it.each([
    [FORMAT + 1, "upgrade gramarye"],
    [0, "compile the grammar again"],
  ])("refuses a module of format %i, even one that needs what it lacks", (format, remedy) => {
    const other = code.replace(/checkFormat\(\d+\)/, `checkFormat(${format})`).replace(".declareSymbols", ".unheardOf");
    expect(runModule(linkPackages(folderWith({ "buys.mjs": other })), attempt)).toBe(
      `unsupported this grammar has format ${format} and ${RUNTIME_MODULE} has format ${FORMAT}: ${remedy}`,
    );
  });

  const stored = readdirSync(join(ROOT, "test/fixtures")).filter((name) => name.startsWith("format-"));

  it("has modules stored for each earlier format", () => {
    for (let format = 1; format < FORMAT; format++) expect(stored).toContain(`format-${format}`);
  });

  it("keeps the runtime of format 1 as it was released", () => {
    const frozen = readFileSync(join(ROOT, "generated/format-1/runtime.js"), "utf8").replaceAll("\r\n", "\n");
    expect(createHash("sha256").update(frozen).digest("hex")).toBe(
      "c1202c2c43a41edd58a2a9c9a30d1468266edf4f3ab26f80375635b39b2ccea9",
    );
  });

  it.each(stored)("still runs the modules stored in %s", (name) => {
    const cases = ["buys", "logic"].flatMap((grammar) =>
      testFile(`cases/${grammar}.jsonl`)
        .trim()
        .split("\n")
        .map(JSON.parse)
        .filter((each) => each.expect)
        .map((each) => {
          const direction = each.parse ? "parse" : "generate";
          return [`${grammar}.${direction}(${JSON.stringify(each[direction])})`, each.expect];
        }),
    );
    cases.push(
      ['shop.parse("2 tea")', [term("buy(2, tea)")]],
      ['shop.parse("2 jam")', []],
      ['shop.parse("pay tea")', [term("pay(tea, 300)")]],
      ['shop.generate(orders.$buy(1, "tea"))', [[1, "tea"]]],
      ['orders.cost("jam")', [[2]]],
      ['agreement.parse("dogs bark")', [term("['NUM' = pl]")]],
      ['agreement.generate([agreement.$$equals("NUM", "sg")])', [["dog", "barks"]]],
      ['[buys.parse("john buys mary a book").derivations() === 1n]', [true]],
      ['[...buys.parse("john buys mary a book").trees()].map((tree) => tree.category)', ["sentence"]],
      ['buys.complete("john")', [{ token: "buys" }]],
      ['[buys.parse("john john").failure.position]', [1]],
      ['agreement.complete(["dog"])', [{ token: "barks" }]],
    );
    const imports = ["buys", "logic", "orders", "agreement"].map((each) => `import * as ${each} from "./${each}.mjs";`);
    const script = `${imports.join("\n")}
      const shop = orders.withFacts({ price: [["tea", 5], ["tea", 3]] });
      console.log(JSON.stringify([${cases.map(([call]) => `[...${call}]`)}]));`;
    const answers = JSON.parse(runModule(join(ROOT, "test/fixtures", name), script));
    expect(answers.map(asSet)).toEqual(cases.map(([, expected]) => asSet(expected)));
  });
});

describe.each(["bundled", "shared"])("a bundle with the runtime %s", (runtime) => {
  const bundlers = {
    esbuild: (input) =>
      buildSync({ entryPoints: [input], bundle: true, format: "esm", write: false }).outputFiles[0].text,
    async rollup(input) {
      const resolveId = (id) => (id === RUNTIME_MODULE ? join(ROOT, "dist/runtime.js") : null);
      const bundle = await rollup({ input, plugins: [{ name: "runtime", resolveId }] });
      return (await bundle.generate({})).output[0].code;
    },
  };

  it.each(Object.keys(bundlers))("has no parser where only generate is imported, in %s", async (bundler) => {
    const folder = linkPackages(
      folderWith({
        "buys.mjs": compile(buys, { runtime }).code,
        "all.mjs": 'export * from "./buys.mjs";',
        "one.mjs": 'export { generate } from "./buys.mjs";',
      }),
    );
    const [all, one] = await Promise.all(["all.mjs", "one.mjs"].map((name) => bundlers[bundler](join(folder, name))));
    for (const part of ["inputList", "splitWords", "tokenClasses", 'functor: "decl"']) {
      expect(all).toContain(part);
      expect(one).not.toContain(part);
    }
    const { generate } = await import(`data:text/javascript;base64,${Buffer.from(one).toString("base64")}`);
    expect(generate(term("decl(buys(john, a(book), mary))")).all()).toEqual([["john", "buys", "mary", "a", "book"]]);
  });
});

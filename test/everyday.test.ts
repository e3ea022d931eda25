import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { termToData } from "../compiler/clauses/data.ts";
import { compile, load } from "../compiler/compile.ts";
import { readGrammar, readTerm } from "../compiler/syntax/read-grammar.ts";
import { shown, startSwipl } from "./swipl.ts";

const folder = new URL("everyday/", import.meta.url);
const asSet = (answers) => [...new Set(answers)].sort();

let consult: Awaited<ReturnType<typeof startSwipl>>;
beforeAll(async () => {
  consult = await startSwipl();
}, 60_000);

// A grammar lists its own inputs, in comments. SWI-Prolog says what they give.
describe.each(readdirSync(folder))("%s", (file) => {
  const source = readFileSync(new URL(file, folder), "utf8");
  const start = readGrammar(source).start.replace(/\/\d+$/, "");
  const inputs = (direction) =>
    [...source.matchAll(new RegExp(`^% ${direction}: ?(.*)$`, "gm"))].map(([, text]) => text.replaceAll("\\n", "\n"));
  let expected: ReturnType<typeof consult>;
  let module: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    expected = consult(source);
    module = await load(compile(source));
  }, 60_000);

  test("parses as SWI-Prolog does", () => {
    const counts = inputs("parse").map((text) => {
      const meanings = expected("M", `phrase(${start}(M), ${shown(module.toTokens(text))})`);
      expect(module.parse(text).all().map(shown).sort(), text).toEqual(asSet(meanings));
      if (!source.includes(":- table")) expect(module.parse(text).derivations(), text).toBe(BigInt(meanings.length));
      return meanings.length;
    });
    expect(Math.max(...counts)).toBeGreaterThan(0);
  });

  test.runIf(inputs("generate").length > 0)("generates as SWI-Prolog does", () => {
    const counts = inputs("generate").map((text) => {
      const sentences = expected("S", `phrase(${start}(${text}), S)`);
      const found = module.generate(termToData(readTerm(text))).all();
      expect(found.map(shown).sort(), text).toEqual(asSet(sentences));
      return sentences.length;
    });
    expect(Math.max(...counts)).toBeGreaterThan(0);
  });
});

/** Each pair of a grammar and a case file in test/cases and test/grammars is a test. */
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { asSet, canonical, moduleOf, testFile } from "./support/modules.ts";

const caseFiles = ["cases", "grammars"].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => name.endsWith(".jsonl"))
    .map((name) => `${folder}/${name}`),
);

test.each(caseFiles)("%s", async (path) => {
  const grammar = await moduleOf(testFile(path.replace(/jsonl$/, "pl")), { minify: true });
  const lines = testFile(path).trim().split("\n");
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const wanted = JSON.parse(line);
    const results = "parse" in wanted ? grammar.parse(wanted.parse) : grammar.generate(wanted.generate);
    if ("expect" in wanted) {
      expect(asSet(results.all()), line).toEqual(asSet(wanted.expect));
      expect([...results], line).toEqual(results.all());
    } else if ("first" in wanted) expect(canonical(results.first()), line).toBe(canonical(wanted.first));
    else if ("accepts" in wanted) expect(results.first() !== undefined, line).toBe(wanted.accepts);
    else expect(String(results.derivations()), line).toBe(wanted.derivations);
  }
});

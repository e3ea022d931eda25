/** The rules of docs/architecture.md about who imports whom. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { cycles } from "../compiler/clauses/graph.ts";
import { ROOT } from "./support/projects.ts";

const sourcesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .map((name) => join(folder, name));

const specifiersOf = (file) =>
  Array.from(
    readFileSync(join(ROOT, file), "utf8").matchAll(/^(?:import|export|\}).* from "(.+)";$/gm),
    ([, at]) => at,
  );

const importsOf = (file) =>
  specifiersOf(file)
    .filter((specifier) => /^\..*\.ts$/.test(specifier))
    .map((specifier) => relative(ROOT, join(ROOT, dirname(file), specifier)));

test.each(["runtime", "compiler"])("no files of %s import each other in a circle, even for types", (folder) => {
  expect(sourcesIn(folder).flatMap(importsOf).length).toBeGreaterThan(100);
  expect(cycles(sourcesIn(folder), importsOf)).toEqual([]);
});

test("the runtime imports nothing but itself", () => {
  const files = sourcesIn("runtime");
  expect(files.flatMap(specifiersOf).filter((specifier) => !specifier.startsWith("."))).toEqual([]);
  expect(files.flatMap(importsOf).filter((file) => !files.includes(file))).toEqual([]);
});

/** Builds the package: the Peggy readers, then dist/. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import peggy from "peggy";

function buildReaders(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".peggy")) continue;
    const path = join(folder, name);
    const source = peggy.generate(readFileSync(path, "utf8"), {
      output: "source",
      format: "es",
      allowedStartRules: ["*"],
      grammarSource: path,
    });
    writeFileSync(path.replace(/\.peggy$/, ".parser.js"), source);
    writeFileSync(
      path.replace(/\.peggy$/, ".parser.d.ts"),
      "export function parse(input: string, options?: Record<string, unknown>): unknown;\n",
    );
  }
}

buildReaders("compiler/syntax");

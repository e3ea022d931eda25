/** Links a module's text with just the parts of the runtime that it uses. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { RUNTIME_MODULE } from "../emit/module-text.ts";

export interface LinkOptions {
  readonly minify?: boolean;
}

/** The folder of this package, whether it runs from its sources or from dist/. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "runtime", "index.ts")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export function link(text: string, { minify = false }: LinkOptions = {}): string {
  const root = packageRoot();
  const { outputFiles } = buildSync({
    stdin: { contents: text, resolveDir: root, sourcefile: "grammar" },
    absWorkingDir: root,
    alias: { [RUNTIME_MODULE]: "./runtime/index.ts" },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    bundle: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    minify,
    // The rules above the joins are written as legal comments, the one kind that esbuild keeps.
    legalComments: minify ? "none" : "inline",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text.replace(/^( *)\/\/! /gm, "$1// ");
}

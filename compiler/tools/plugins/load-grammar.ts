/** What the bundlers' plugins share. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, GrammarError } from "../../clauses/diagnostics.ts";
import { type Compiled, type CompileOptions, compile } from "../../compile.ts";
import { readLoadedFile, writeFiles } from "../files/files.ts";

export type GrammarOptions = Omit<CompileOptions, "filename" | "readFile" | "sourcemap" | "mapFolder" | "minify">;

export interface PluginOptions extends GrammarOptions {
  /** Which files are grammars. By default, those that end in .pl, .prolog, .cfg, .fcfg or .pcfg. */
  readonly include?: RegExp;
  /** Whether to write `x.d.pl.ts` beside `x.pl`, where TypeScript's `allowArbitraryExtensions` looks for its types. */
  readonly declarations?: boolean;
  /** Options for one grammar, by its absolute path. They win over those for all. */
  readonly optionsFor?: (path: string) => GrammarOptions | undefined;
}

export const GRAMMAR_FILES = /\.(pl|prolog|[fp]?cfg)$/;

export interface Loaded {
  /** Absent where there are errors. */
  readonly compiled?: Compiled;
  readonly diagnostics: readonly Diagnostic[];
  /** The files whose change calls for another build. After an error, those that were missing are among them. */
  readonly watched: readonly string[];
}

/** A file that is current stays untouched, so that nothing which watches it starts again. */
export function writeImportTypes(grammar: string, declarations: string): void {
  const path = `${grammar.replace(/(\.[^./\\]*)?$/, ".d$1")}.ts`;
  if (readLoadedFile(path)?.toString() !== declarations) writeFiles(new Map([[path, declarations]]));
}

export function loadGrammar(path: string, options: PluginOptions, sourcemap: boolean): Loaded {
  const sought = new Set([path]);
  const readFile = (loaded: string): Uint8Array | undefined => {
    sought.add(resolve(loaded));
    return readLoadedFile(loaded);
  };
  try {
    const own = options.optionsFor?.(path);
    const compiled = compile(readFileSync(path), { ...options, ...own, filename: path, readFile, sourcemap });
    if (options.declarations) writeImportTypes(path, compiled.declarations);
    return { compiled, diagnostics: compiled.warnings, watched: compiled.files.map((file) => resolve(file)) };
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return { diagnostics: error.diagnostics, watched: [...sought] };
  }
}

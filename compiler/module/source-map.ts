/** Source maps from emitted code to rules. One leads from the module's text, and esbuild carries it through linking. */
import { dirname, relative, resolve, sep } from "node:path";
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { type Location, lineAndColumn, type SourceFile } from "../clauses/diagnostics.ts";
import { escapeForScript } from "./quote.ts";

const percent = (char: string): string => Buffer.from(char).toString("hex").replace(/../g, "%$&");

/** A path as a relative URL. Bundlers take it for a path still, so no more is escaped than must be. */
const urlOf = (path: string): string =>
  path
    .split(sep)
    .map((part) => part.replace(/[%#?:\\\p{Cc}]/gu, percent))
    .join("/");

/** The comment that ends a module whose map is beside it, under this name. */
export const mapComment = (name: string): string => `//# sourceMappingURL=${name.replace(/[^\w.-]/gu, percent)}\n`;

export class RuleMap {
  /** By the names that esbuild knows them by, which say nothing of the files' own. */
  readonly #files = new Map<string, SourceFile>();
  /** A comment for the end of the text that is linked. */
  readonly comment: string;

  /** `files` are the grammar's own, the main one first. Rules from anywhere else are left out. */
  constructor(
    origins: readonly (Location | undefined)[],
    readonly files: readonly string[],
  ) {
    const indexes = new Map(files.map((name, at) => [name, at]));
    const lines = origins.map((at): SourceMapSegment[] => {
      const index = at && indexes.get(at.file.name);
      if (!at || index === undefined) return [];
      this.#files.set(`grammar-${index}`, at.file);
      const { line, column } = lineAndColumn(at);
      return [[0, index, line - 1, column - 1]];
    });
    const sources = files.map((_, index) => `grammar-${index}`);
    const map = { version: 3, sources, sourcesContent: sources.map(() => ""), names: [], mappings: encode(lines) };
    this.comment = `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}\n`;
  }

  /** esbuild's map with the grammar's files in it, named from `folder`: by default, the main file's. */
  finish(linkedMap: string, folder = dirname(this.files[0])): string {
    const linked: { sources: string[]; sourcesContent: string[]; mappings: string; names: string[] } =
      JSON.parse(linkedMap);
    const own = linked.sources.map((name) => this.#files.get(name));
    const map = {
      version: 3,
      sources: linked.sources.map((name, at) =>
        own[at] ? urlOf(relative(resolve(folder), resolve(own[at].name))) : `gramarye/${name}`,
      ),
      sourcesContent: linked.sourcesContent.map((text, at) => own[at]?.text ?? text),
      // A debugger steps over the runtime.
      ignoreList: own.flatMap((file, at) => (file ? [] : [at])),
      names: linked.names,
      mappings: linked.mappings,
    };
    return escapeForScript(JSON.stringify(map));
  }
}

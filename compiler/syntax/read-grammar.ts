import type { Grammar } from "../clauses/grammar.ts";
import { decode } from "./decode.ts";
import { readNltk } from "./nltk/read-nltk.ts";
import { type ReadFile, readProlog } from "./prolog/read-prolog.ts";

export { readGoal, readTerm } from "./read-term.ts";

export type Format = "prolog" | "cfg" | "fcfg" | "pcfg";

export interface ReadOptions {
  readonly filename?: string;
  /** By default, what the filename's extension says. */
  readonly format?: Format;
  /** Gives a file that the grammar loads, or `undefined` where there is none. */
  readonly readFile?: ReadFile;
}

export function formatOf(filename: string): Format {
  return (/\.([fp]?cfg)$/.exec(filename.toLowerCase())?.[1] as Format | undefined) ?? "prolog";
}

export function readGrammar(source: string | Uint8Array, options: ReadOptions = {}): Grammar {
  const file = { name: options.filename ?? "<grammar>", text: decode(source) };
  const format = options.format ?? formatOf(file.name);
  return format === "prolog" ? readProlog(file, options.readFile) : readNltk(file, format);
}

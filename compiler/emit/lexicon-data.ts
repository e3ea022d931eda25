import type { Lexicon } from "../analyses/lexicons.ts";
import { CONSTANTS, type ModuleText, numberArray, PURE } from "./module-text.ts";

const emitted = new WeakMap<ModuleText, WeakMap<Lexicon, string>>();

/** The name of a lexicon's rows. Directions that have the same rows share them. */
export function lexiconRows(module: ModuleText, lexicon: Lexicon): string {
  const names = emitted.get(module) ?? new WeakMap<Lexicon, string>();
  emitted.set(module, names);
  if (!names.has(lexicon)) {
    const codes: number[] = [];
    for (const row of lexicon.rows) module.encode(row, codes);
    const shape = `${lexicon.rows[0]?.length ?? 0}, ${lexicon.rows.length}`;
    const value = `${PURE} ${module.use("lexicon")}(${CONSTANTS}, ${shape}, ${numberArray(codes)})`;
    names.set(lexicon, module.shared(lexicon.key.replace(/\/\d+$/, ""), "rows", value));
  }
  return names.get(lexicon)!;
}

/** An expression for the rows that may match, where `key` is the live term at the index's path. */
export function rowsExpression(
  module: ModuleText,
  lexicon: Lexicon,
  index?: { path: readonly number[]; key: string },
): string {
  const rows = lexiconRows(module, lexicon);
  if (!index) return rows;
  const name = module.shared(
    lexicon.key.replace(/\/\d+$/, ""),
    "index",
    `${PURE} new ${module.use("Index")}(${rows}, [${index.path}])`,
  );
  return `${module.use("rowsFor")}(${name}, ${index.key})`;
}

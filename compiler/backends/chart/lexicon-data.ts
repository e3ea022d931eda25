import type { Lexicon } from "../../analyses/lexicons.ts";
import { CONSTANTS, type ModuleText, numberArray, PURE } from "../../module/module-text.ts";
import { quote } from "../../module/quote.ts";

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

export function indexName(module: ModuleText, lexicon: Lexicon, path: readonly number[]): string {
  const value = `${PURE} new ${module.use("Index")}(${lexiconRows(module, lexicon)}, [${path}])`;
  return module.shared(lexicon.key.replace(/\/\d+$/, ""), "index", value);
}

/** An expression for a lexicon's rows or one of its indexes, with any facts that the application has supplied. */
export function withSupplied(module: ModuleText, lexicon: Lexicon, kind: "Rows" | "Index", name: string): string {
  return lexicon.dynamic ? `${module.use(`supplied${kind}`)}(${name}, ${quote(lexicon.key)})` : name;
}

/** An expression for the rows that may match, where `key` is the live term at the index's path. */
export function rowsExpression(
  module: ModuleText,
  lexicon: Lexicon,
  index?: { path: readonly number[]; key: string },
): string {
  if (!index) return withSupplied(module, lexicon, "Rows", lexiconRows(module, lexicon));
  const name = withSupplied(module, lexicon, "Index", indexName(module, lexicon, index.path));
  return `${module.use("rowsFor")}(${name}, ${index.key})`;
}

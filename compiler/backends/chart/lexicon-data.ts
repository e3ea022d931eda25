import type { Lexicon } from "../../analyses/lexicons.ts";
import { CONSTANTS, type ModuleText, PURE } from "../../module/module-text.ts";
import { quote } from "../../module/quote.ts";
import { rowCodes } from "../row-codes.ts";

/** The name of a lexicon's rows. Directions that have the same rows share them. */
export function lexiconRows(module: ModuleText, lexicon: Lexicon): string {
  const shape = `${lexicon.rows[0]?.length ?? 0}, ${lexicon.rows.length}`;
  const value = `${PURE} ${module.use("lexicon")}(${CONSTANTS}, ${shape}, ${rowCodes(module, lexicon)})`;
  return module.shared(lexicon.key.replace(/\/\d+$/, ""), "rows", value);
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

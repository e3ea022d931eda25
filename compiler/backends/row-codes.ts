import type { Lexicon } from "../analyses/lexicons.ts";
import { type ModuleText, numberArray } from "../module/module-text.ts";

const emitted = new WeakMap<ModuleText, WeakMap<Lexicon, string>>();

/** The name of a lexicon's rows in postfix code. Back ends and directions that have the same rows share it. */
export function rowCodes(module: ModuleText, lexicon: Lexicon): string {
  const names = emitted.get(module) ?? new WeakMap<Lexicon, string>();
  emitted.set(module, names);
  if (!names.has(lexicon)) {
    const codes: number[] = [];
    for (const row of lexicon.rows) module.encode(row, codes);
    names.set(lexicon, module.shared(lexicon.key.replace(/\/\d+$/, ""), "codes", numberArray(codes)));
  }
  return names.get(lexicon)!;
}

import type { PluginOptions } from "./load-grammar.ts";
import forRollup, { type RollupPlugin } from "./rollup.ts";

export type { PluginOptions };

/** Lets Vite import a grammar as the module that it compiles to. `x.pl?raw` and `x.pl?url` stay Vite's own. */
export default function gramarye(options: PluginOptions = {}): RollupPlugin & { readonly enforce: "pre" } {
  return { ...forRollup(options), enforce: "pre" };
}

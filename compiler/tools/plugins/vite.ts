import type { PluginOptions } from "./load-grammar.ts";
import forRollup, { type RollupPlugin } from "./rollup.ts";

export type { PluginOptions };

export interface VitePlugin extends RollupPlugin {
  readonly enforce: "pre";
  transform(this: { addWatchFile(path: string): void }, code: string, id: string): null;
}

/** Lets Vite import a grammar as the module that it compiles to. `x.pl?raw` and `x.pl?url` stay Vite's own. */
export default function gramarye(options: PluginOptions = {}): VitePlugin {
  const plugin = forRollup(options);
  const included = new Map<string, string[]>();
  return {
    name: plugin.name,
    enforce: "pre",
    load(id) {
      const paths: string[] = [];
      const addWatchFile = (path: string): void => {
        paths.push(path);
        this.addWatchFile(path);
      };
      const loaded = plugin.load.call({ addWatchFile, warn: this.warn.bind(this), error: this.error.bind(this) }, id);
      if (loaded) included.set(id, paths);
      return loaded;
    },
    // Vite's server forgets what `load` watches if no other module has imported the grammar yet.
    transform(_code, id) {
      for (const path of included.get(id) ?? []) this.addWatchFile(path);
      return null;
    },
  };
}

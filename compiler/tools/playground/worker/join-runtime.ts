/** Makes a module's text stand alone, by putting the runtime's statements that it needs in place of its import. */
import { reachable } from "../../../clauses/graph.ts";

/** A top-level statement of the runtime, with the top-level names in it. */
export interface RuntimePiece {
  readonly text: string;
  readonly declares: readonly string[];
  readonly uses: readonly string[];
}

/** The emitter leaves layout to the linker. None of its strings spans lines, so indenting changes no meaning. */
function indent(text: string): string {
  let depth = 0;
  const lines = text.split("\n").map((written) => {
    const line = written.trim();
    if (line.startsWith("}")) depth = Math.max(0, depth - 1);
    const indented = line && "  ".repeat(depth) + line.replace(/^\/\/! /, "// ");
    if (line.endsWith("{") && !line.startsWith("//")) depth++;
    return indented;
  });
  return lines.join("\n");
}

/** The grammar's own code begins at `ownStart`. Its top-level names all hold a `$`, and the runtime's none. */
export function joinRuntime(text: string, pieces: readonly RuntimePiece[]): { code: string; ownStart: number } {
  const [imports, names] = /^import \{(.*?)\}.*\s*/.exec(text)!;
  const byName = new Map(pieces.flatMap((piece) => piece.declares.map((name) => [name, piece] as const)));
  const needed = reachable(names.match(/\w+/g)!, (name) => byName.get(name)!.uses);
  const kept = pieces.filter(({ declares }) => declares.some((name) => needed.has(name)));
  const runtime = `// The runtime\n${kept.map((piece) => piece.text).join("\n")}\n\n`;
  return { code: `${runtime}// The grammar\n${indent(text.slice(imports.length))}`, ownStart: runtime.length };
}

/** Cuts the runtime into its top-level statements, so that a browser can link a module without esbuild. */
import { buildSync } from "esbuild";
import { parseAst } from "rollup/parseAst";
import type { RuntimePiece } from "../worker/join-runtime.ts";

/** An ESTree node, as far as it is needed here. */
interface Syntax {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

interface Mention {
  readonly name: string;
  readonly start: number;
  readonly isShorthand: boolean;
}

/** The identifiers that name variables, and not properties, in the order of the text. */
function mentionsIn(statement: Syntax): Mention[] {
  const found: Mention[] = [];
  const shorthands = new Set<number>();
  const pending = [statement];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { type, start, name, shorthand, computed } = node;
    if (shorthand) shorthands.add(start);
    if (type === "Identifier") found.push({ name: name as string, start, isShorthand: shorthands.has(start) });
    for (const [field, value] of Object.entries(node)) {
      if (!computed && (field === "key" || field === "property")) continue;
      for (const child of [value].flat() as Syntax[]) if (child?.type) pending.push(child);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

const nameIn = (node: Syntax, field: string): string => (node[field] as Syntax).name as string;

/** Where two files share a name, esbuild may number the exported one. This gives each export its own name back. */
function restoredNames(specifiers: readonly Syntax[]): Map<string, string> {
  const moved = specifiers
    .map((each): [string, string] => [nameIn(each, "local"), nameIn(each, "exported")])
    .filter(([local, exported]) => local !== exported);
  return new Map([...moved.map(([, exported]): [string, string] => [exported, `_${exported}`]), ...moved]);
}

export function splitRuntime(): RuntimePiece[] {
  const [{ text }] = buildSync({
    entryPoints: ["runtime/index.ts"],
    bundle: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    write: false,
  }).outputFiles;
  const statements = parseAst(text).body as unknown as Syntax[];
  const names = restoredNames(statements.pop()!.specifiers as Syntax[]);
  const renamed = (name: string): string => names.get(name) ?? name;
  const pieces = statements.map((statement): RuntimePiece => {
    const mentions = mentionsIn(statement);
    let written = "";
    let copied = statement.start;
    for (const { name, start, isShorthand } of mentions.filter(({ name }) => names.has(name))) {
      written += `${text.slice(copied, start)}${isShorthand ? `${name}: ` : ""}${renamed(name)}`;
      copied = start + name.length;
    }
    const declarations = (statement.declarations as Syntax[] | undefined) ?? [statement];
    return {
      text: written + text.slice(copied, statement.end),
      declares: declarations.flatMap(({ id }) => (id ? mentionsIn(id as Syntax) : [])).map(({ name }) => renamed(name)),
      uses: [...new Set(mentions.map(({ name }) => renamed(name)))],
    };
  });
  const declared = new Set(pieces.flatMap(({ declares }) => declares));
  return pieces.map((piece) => ({ ...piece, uses: piece.uses.filter((name) => declared.has(name)) }));
}

import { existsSync, readFileSync, statSync } from "node:fs";
import type { Data } from "../runtime/data.ts";
import type { Options } from "../runtime/limits.ts";
import type { Completion, Results } from "../runtime/results.ts";
import type { Token } from "../runtime/text.ts";
import { inferSignatures } from "./analyses/types/signatures.ts";
import { lint } from "./check/lint.ts";
import type { Diagnostic } from "./clauses/diagnostics.ts";
import type { Grammar, Operator, TokenKind } from "./clauses/grammar.ts";
import { writeBuilders } from "./emit/builders.ts";
import { writeDeclarations } from "./emit/declarations.ts";
import { checkNotes } from "./inspect/notes.ts";
import { type LinkOptions, link } from "./link/link.ts";
import { RuleMap } from "./link/source-map.ts";
import { type PrepareOptions, prepare } from "./prepare.ts";
import { type WriteOptions, writeModule } from "./write-module.ts";

export interface CompileOptions extends PrepareOptions, WriteOptions, LinkOptions {
  /** Whether to export a function for each functor of the meanings, as it does by default. */
  readonly builders?: boolean;
}

export interface Compiled {
  /** One ES module. */
  readonly code: string;
  /** Its source map as JSON, where `sourcemap` asks for one. */
  readonly map?: string;
  /** The names of its functions, apart from the builders. */
  readonly exported: readonly string[];
  /** Its TypeScript declarations, written when first read. */
  readonly declarations: string;
  readonly warnings: readonly Diagnostic[];
  /** Warnings of what compiles and is probably a slip, such as a singleton variable or an unreachable rule. */
  lint(): Diagnostic[];
  /** What keeps duplicate checks, at the rule: all such notes, or by default one of each kind. */
  notes(all?: boolean): Diagnostic[];
  /** Every file that was read, the main one first. */
  readonly files: readonly string[];
  /** The grammar's own operators, for reading and printing its terms. */
  readonly operators: readonly Operator[];
  readonly doubleQuotes: Grammar["doubleQuotes"];
  /** Whether it reads words or characters. */
  readonly tokens: TokenKind;
}

/** What a compiled module exports, apart from its queries. */
export interface GrammarModule {
  generate(meaning?: Data, options?: Options): Results<Data[]>;
  parse(input: string | readonly Data[], options?: Options): Results<Data>;
  complete(prefix: string | readonly Data[], options?: Options): Completion[];
  toTokens(text: string): Token[];
  toText(tokens: readonly Data[]): string;
  /** Only where the grammar declares `dynamic` predicates. */
  withFacts?(facts: Readonly<Record<string, readonly (readonly Data[])[]>>): this;
}

export type QueryFunction = (...args: (Data | Options)[]) => Results<Data>;

export const readLocalFile = (path: string): Uint8Array | undefined =>
  existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** Compiles a grammar's text. It throws a `GrammarError`, and never runs any of the grammar. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): Compiled {
  const prepared = prepare(source, { readFile: readLocalFile, ...options });
  const { text, origins, exported, hasFeatureLists, warnings } = writeModule(prepared, options);
  const { builders = true, sourcemap } = options;
  const { grammar, program, start, parse } = prepared;
  const queries = prepared.queries.map(({ direction }) => direction);
  const layouts = hasFeatureLists ? grammar.layouts : undefined;
  const signatures = once(() => inferSignatures(program, start, parse, queries, layouts));
  const declarations = once(() => writeDeclarations(prepared, signatures(), exported, builders));
  const rules = sourcemap ? new RuleMap(origins, grammar.files) : undefined;
  return {
    ...link(builders ? text + writeBuilders(signatures().variants) : text, options, rules),
    exported,
    get declarations() {
      return declarations();
    },
    warnings,
    lint: () => lint(prepared),
    notes: (all) => checkNotes(prepared, all),
    files: grammar.files,
    operators: grammar.operators,
    doubleQuotes: grammar.doubleQuotes,
    tokens: grammar.tokens,
  };
}

/** Imports a compiled module without writing it to a file. */
export function load({ code }: Pick<Compiled, "code">): Promise<GrammarModule & Record<string, QueryFunction>> {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
}

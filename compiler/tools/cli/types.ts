import type { Command } from "commander";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption } from "./options.ts";

async function types(path: string, flags: GrammarFlags & { readonly query?: Queries }): Promise<void> {
  const compiled = await compileFile(path, flags, { queries: flags.query });
  const { writeImportTypes } = await import("../plugins/load-grammar.ts");
  writeImportTypes(path, compiled.declarations);
}

export function addTypes(program: Command): void {
  grammarCommand(program, "types")
    .description("write x.d.pl.ts, the types of x.pl as a bundler imports it")
    .addOption(startOption())
    .addOption(queryOption())
    .action(types);
}

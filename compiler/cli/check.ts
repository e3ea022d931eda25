import type { Command } from "commander";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption } from "./options.ts";

async function check(path: string, flags: GrammarFlags & { readonly query?: Queries }): Promise<void> {
  await compileFile(path, flags, { queries: flags.query });
}

export function addCheck(program: Command): void {
  grammarCommand(program, "check")
    .description("print a grammar's errors and warnings")
    .addOption(startOption())
    .addOption(queryOption())
    .action(check);
}

import type { Command } from "commander";
import { formatDiagnostic } from "../clauses/diagnostics.ts";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption } from "./options.ts";
import { withPassOptions } from "./pass-options.ts";
import { report } from "./streams.ts";

interface CheckFlags extends GrammarFlags {
  readonly query?: Queries;
  /** All of them if true, none if false, and otherwise one of each kind. */
  readonly notes?: boolean;
}

async function check(path: string, flags: CheckFlags): Promise<void> {
  const compiled = await compileFile(path, flags, { queries: flags.query });
  if (flags.notes === false) return;
  for (const note of compiled.notes(flags.notes)) report(formatDiagnostic(note));
}

export function addCheck(program: Command): void {
  withPassOptions(grammarCommand(program, "check"))
    .description("print a grammar's errors and warnings")
    .addOption(startOption())
    .addOption(queryOption())
    .option("--notes", "print every note on what keeps duplicate checks, and not one of each kind")
    .option("--no-notes", "print none of them")
    .action(check);
}

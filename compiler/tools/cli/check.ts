import type { Command } from "commander";
import { formatDiagnostic } from "../../clauses/diagnostics.ts";
import { roundTrip } from "../check/round-trip.ts";
import { showTerm } from "../inspect/format-answers.ts";
import { describeRoundTrip, isMismatch } from "./describe-round-trip.ts";
import { EXIT } from "./faults.ts";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption, wholeNumber } from "./options.ts";
import { withPassOptions } from "./pass-options.ts";
import { report } from "./streams.ts";

interface CheckFlags extends GrammarFlags {
  readonly query?: Queries;
  /** All of them if true, none if false, and otherwise one of each kind. */
  readonly notes?: boolean;
  readonly roundTrip?: boolean;
  readonly samples?: number;
}

async function check(path: string, flags: CheckFlags): Promise<void> {
  const compiled = await compileFile(path, flags, { queries: flags.query, writingAids: !!flags.roundTrip });
  const notes = flags.notes === false ? [] : compiled.notes(flags.notes);
  for (const finding of [...compiled.lint(), ...notes]) report(formatDiagnostic(finding));
  if (!flags.roundTrip) return;
  const module = await (await import("../../compile.ts")).load(compiled);
  const outcome = roundTrip(module, { samples: flags.samples });
  for (const line of describeRoundTrip(outcome, module.toText, (term) => showTerm(term, compiled.operators)))
    report(line);
  if (outcome.findings.some(isMismatch)) process.exitCode = EXIT.none;
}

export function addCheck(program: Command): void {
  withPassOptions(grammarCommand(program, "check"))
    .description("print a grammar's errors and warnings")
    .addOption(startOption())
    .addOption(queryOption())
    .option("--notes", "print every note on what keeps duplicate checks, and not one of each kind")
    .option("--no-notes", "print none of them")
    .option("--round-trip", "parse and regenerate some of its sentences, and report ambiguity and mismatches")
    .option("--samples <n>", "how many sentences --round-trip tries (default: 200)", wholeNumber)
    .action(check);
}

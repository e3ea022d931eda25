#!/usr/bin/env node
import { Command, CommanderError, type ParseOptionsResult } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addBench } from "./bench.ts";
import { addCheck } from "./check.ts";
import { addCompile } from "./compile.ts";
import { addExplain } from "./explain.ts";
import { describeError, EXIT } from "./faults.ts";
import { addGenerate } from "./generate.ts";
import { addPack } from "./pack.ts";
import { addParse } from "./parse.ts";
import { addPlay } from "./play.ts";
import { addQuery } from "./query.ts";
import { OutputClosed, report, writeOutput } from "./streams.ts";
import { addTrace } from "./trace.ts";
import { addTypes } from "./types.ts";

const COMMANDS: readonly ((program: Command) => void)[] = [
  addCompile,
  addPack,
  addTypes,
  addGenerate,
  addParse,
  addQuery,
  addCheck,
  addBench,
  addExplain,
  addTrace,
  addPlay,
];

/** Takes an argument such as `-5 + 3` or `-(a)` as text, since no option looks like that. */
class Subcommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    if (unknown.some((arg) => /^(--|-[a-z]\S*$)/i.test(arg))) return { operands, unknown };
    return { operands: [...operands, ...unknown], unknown: [] };
  }
}

const program = new Command("gramarye")
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({
    writeOut: writeOutput,
    outputError: (text) => report(text.replace(/^error/, "gramarye").trimEnd()),
  })
  .exitOverride();
program.createCommand = (name) => new Subcommand(name);
for (const add of COMMANDS) add(program);

// Nothing listens for Ctrl-C, and so it ends even a query that never yields to the event loop.
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof OutputClosed) process.exit(EXIT.answers);
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : EXIT.error);
  report(describeError(error));
  process.exit(EXIT.error);
}

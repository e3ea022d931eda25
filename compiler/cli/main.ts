#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addBench } from "./bench.ts";
import { addCheck } from "./check.ts";
import { addCompile } from "./compile.ts";
import { addExplain } from "./explain.ts";
import { describeError, EXIT } from "./faults.ts";
import { addGenerate } from "./generate.ts";
import { addParse } from "./parse.ts";
import { addQuery } from "./query.ts";
import { OutputClosed, report, writeOutput } from "./streams.ts";
import { addTrace } from "./trace.ts";

const COMMANDS: readonly ((program: Command) => void)[] = [
  addCompile,
  addGenerate,
  addParse,
  addQuery,
  addCheck,
  addBench,
  addExplain,
  addTrace,
];

const program = new Command("gramarye")
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({
    writeOut: writeOutput,
    outputError: (text) => report(text.replace(/^error/, "gramarye").trimEnd()),
  })
  .exitOverride();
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

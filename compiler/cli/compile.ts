import { writeFileSync } from "node:fs";
import type { Command } from "commander";
import { CommandError, systemFault } from "./faults.ts";
import { isSameFile, isSpecialFile, writeFiles } from "./files.ts";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption } from "./options.ts";
import { withPassOptions } from "./pass-options.ts";
import { writeOutput } from "./streams.ts";

interface CompileFlags extends GrammarFlags {
  readonly output?: string;
  readonly query?: Queries;
  readonly minify?: boolean;
}

/** Where TypeScript looks for a module's declarations. */
const declarationsPath = (path: string): string =>
  path.endsWith(".mjs") ? `${path.slice(0, -4)}.d.mts` : `${path.replace(/\.js$/, "")}.d.ts`;

function writeToDevice(path: string, code: string): void {
  try {
    writeFileSync(path, code);
  } catch (error) {
    throw systemFault("write", path, error);
  }
}

async function compile(path: string, flags: CompileFlags): Promise<void> {
  const { output = "-", minify } = flags;
  if (output === "") throw new CommandError("-o needs the name of a file");
  if (output.endsWith(".cjs")) throw new CommandError("the output is an ES module: name it .mjs or .js");
  const compiled = await compileFile(path, flags, { queries: flags.query, minify });
  if (output === "-" || output === "/dev/stdout") writeOutput(compiled.code);
  else if (isSpecialFile(output)) writeToDevice(output, compiled.code);
  else if (compiled.files.some((file) => isSameFile(file, output))) {
    throw new CommandError(`cannot write ${output}: it is one of the grammar's own files`);
  } else
    writeFiles(
      new Map([
        [output, compiled.code],
        [declarationsPath(output), compiled.declarations],
      ]),
    );
}

export function addCompile(program: Command): void {
  withPassOptions(grammarCommand(program, "compile"))
    .description("write a grammar as one JavaScript module")
    .option("-o, --output <file>", "the module, with its declarations beside it (default: standard output)")
    .addOption(startOption())
    .addOption(queryOption())
    .option("--minify", "drop names and comments")
    .action(compile);
}

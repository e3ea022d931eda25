import type { Command } from "commander";
import { compileFile } from "./open-grammar.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption } from "./options.ts";

interface PackFlags extends GrammarFlags {
  readonly name: string;
  readonly output: string;
  readonly packageVersion?: string;
  readonly license?: string;
  readonly description?: string;
  readonly query?: Queries;
  readonly minify?: boolean;
}

async function pack(path: string, flags: PackFlags): Promise<void> {
  const { name, packageVersion: version, license, description, query: queries, minify } = flags;
  const [{ checkDetails, packageFiles }, { writeFolder }] = await Promise.all([
    import("../pack/package-files.ts"),
    import("../pack/write-folder.ts"),
  ]);
  const details = checkDetails({ name, version, license, description });
  writeFolder(flags.output, packageFiles(await compileFile(path, flags, { queries, minify }), details, minify));
}

export function addPack(program: Command): void {
  grammarCommand(program, "pack")
    .description("write a grammar as a folder ready for npm publish")
    .requiredOption("--name <name>", "the package's name")
    .requiredOption("-o, --output <folder>", "the folder")
    .option("--package-version <version>", "the package's version (default: 0.1.0)")
    .option("--license <spdx>", "the package's licence")
    .option("--description <text>", "a line about the package")
    .addOption(startOption())
    .addOption(queryOption())
    .option("--minify", "drop names and comments")
    .action(pack);
}

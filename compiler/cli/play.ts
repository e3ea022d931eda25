import type { AddressInfo } from "node:net";
import { basename, dirname, join, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Project } from "../playground/messages.ts";
import { CommandError } from "./faults.ts";
import { isSpecialFile, readLoadedFile, readSource, writeFiles } from "./files.ts";
import { type GrammarFlags, grammarCommand, type Queries, queryOption, startOption, wholeNumber } from "./options.ts";
import { printLine, report } from "./streams.ts";

interface PlayFlags extends GrammarFlags {
  readonly query?: Queries;
  readonly port?: number;
  /** The folder of a static site. */
  readonly output?: string;
}

const USUAL_PORT = 1996;

async function play(path: string | undefined, { port, output, start, format, query }: PlayFlags): Promise<void> {
  const { collectFiles, siteOf } = await import("../playground/site.ts");
  const { LOOPBACK, serve } = await import("../playground/server.ts");
  const firstSource = path === undefined ? undefined : readSource(path);

  function readProject(): Project | undefined {
    if (path === undefined) return undefined;
    const main = basename(path);
    const readFile = (name: string): Uint8Array | undefined => readLoadedFile(resolve(dirname(path), name));
    const source = isSpecialFile(path) ? firstSource! : readSource(path);
    const { files, error } = collectFiles(main, source, { format, readFile });
    if (error && output !== undefined) throw error;
    return { main, files, start, format, queries: query };
  }

  if (output !== undefined) {
    const project = readProject();
    writeFiles(new Map([...siteOf(() => project)].map(([name, read]) => [join(output, name), read()])));
    const held = project ? `, with the text of ${project.files.map(([name]) => name).join(", ")}` : "";
    report(`Wrote the playground to ${output}${held}.`);
    return;
  }
  const site = siteOf(readProject);
  const server = await serve(site, port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return serve(site, 0);
    const reason = error.code === "EADDRINUSE" ? "it is in use" : error.message;
    throw new CommandError(`cannot listen on port ${port}: ${reason}`);
  });
  printLine(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  report("Open that address in a browser. Ctrl-C ends the playground.");
}

function portNumber(text: string): number {
  const port = wholeNumber(text);
  if (port > 65_535) throw new InvalidArgumentError("A port is at most 65535.");
  return port;
}

export function addPlay(program: Command): void {
  const command = grammarCommand(program, "play")
    .description("edit and run a grammar in a browser")
    .addOption(startOption())
    .addOption(queryOption())
    .option("--port <n>", `the port on loopback (default: ${USUAL_PORT}, or any free one)`, portNumber)
    .addOption(new Option("-o, --output <folder>", "write the playground as a static site").conflicts("port"))
    .action(play);
  command.registeredArguments[0].argOptional();
}

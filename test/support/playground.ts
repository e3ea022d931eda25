import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

export interface Playground {
  readonly url: URL;
  end(): void;
}

/** Starts `gramarye play` on a free port. The caller ends it. */
export async function startPlayground(...args: string[]): Promise<Playground> {
  const child = spawn(process.execPath, [CLI, "play", ...args, "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "exit").then(() => []);
  const [line] = await Promise.race([once(child.stdout, "data"), ended]);
  if (!line) throw new Error("gramarye play did not start");
  return { url: new URL(String(line).trim()), end: () => child.kill() };
}

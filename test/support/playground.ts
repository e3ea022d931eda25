import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

/** Starts `gramarye play` on a free port. The caller ends it. */
export async function startPlayground(...args) {
  const child = spawn(process.execPath, [CLI, "play", ...args, "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "exit").then(() => []);
  const [line] = await Promise.race([once(child.stdout, "data"), ended]);
  if (!line) throw new Error("gramarye play did not start");
  return { url: new URL(String(line).trim()), end: () => child.kill() };
}

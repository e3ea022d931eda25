/** The standard streams. Queries are synchronous, so output is too: it waits for a slow reader and notices a gone one. */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { decode, detectUtf16 } from "../../syntax/decode.ts";
import { systemFault } from "../files/file-error.ts";

/** Thrown when whoever read our output has gone, as `head` does. */
export class OutputClosed extends Error {}

const pause = new Int32Array(new SharedArrayBuffer(4));
const terminals = [false, isatty(1), isatty(2)];

function writeAll(descriptor: 1 | 2, text: string): void {
  if (terminals[descriptor]) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 2);
    }
  }
}

export function writeOutput(text: string): void {
  try {
    writeAll(1, text);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === "EPIPE" || code === "ECONNRESET"
      ? new OutputClosed()
      : systemFault("write", "standard output", error);
  }
}

export const printLine = (line: string): void => writeOutput(`${line}\n`);

/** All that is not an answer goes to standard error. */
export function report(message: string): void {
  try {
    writeAll(2, `${message}\n`);
  } catch {
    // There is nowhere left to say so.
  }
}

const LINE_FEED = 10;

/** Whole lines of text, as soon as they arrive. UTF-16 is read to its end first, since its bytes can look like line ends. */
async function* inputText(): AsyncGenerator<string> {
  let pending: Buffer[] = [];
  let isWide: boolean | undefined;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) isWide ??= detectUtf16(Buffer.concat([...pending, chunk])) !== undefined;
    if (end === 0 || isWide) pending.push(chunk);
    else {
      yield decode(Buffer.concat([...pending, chunk.subarray(0, end)]));
      pending = [chunk.subarray(end)];
    }
  }
  yield decode(Buffer.concat(pending));
}

export interface Input {
  readonly text: string;
  /** Its line, if it came from standard input. */
  readonly line?: number;
}

/** The lines of standard input that are not blank. */
export async function* inputLines(): AsyncGenerator<Input> {
  let line = 0;
  for await (const block of inputText()) {
    for (const text of block === "" ? [] : block.replace(/\n$/, "").split("\n")) {
      line++;
      if (text.trim() !== "") yield { text, line };
    }
  }
}

/** Errors, in words for the person at the terminal. */
import { getSystemErrorMap } from "node:util";

export const EXIT = { answers: 0, none: 1, error: 2 } as const;

/** A fault in how the command was called, or in its surroundings. */
export class CommandError extends Error {
  readonly code = "command";
}

export function systemFault(action: "read" | "write", what: string, error: unknown): CommandError {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new CommandError(`cannot ${action} ${what}: ${reason}`);
}

/** Our own errors all have a code. Any other is a bug, whose stack GRAMARYE_DEBUG shows. */
export function describeError(error: unknown, prefix = "gramarye"): string {
  const { code, message, stack } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (process.env.GRAMARYE_DEBUG && stack) return stack;
  if (code === "grammar") return message!;
  if (code === undefined) return `${prefix}: internal error: ${message ?? error} (GRAMARYE_DEBUG=1 shows where)`;
  const inFlags =
    code === "limit"
      ? message!.replace("maxFacts", "--max-facts").replace(/timeoutMs \((\d+)\)/, "--timeout ($1 ms)")
      : message;
  return `${prefix}: ${inFlags}`;
}

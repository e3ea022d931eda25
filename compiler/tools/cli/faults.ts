/** Errors, in words for the person at the terminal. */

export const EXIT = { answers: 0, none: 1, error: 2 } as const;

/** A fault in how the command was called, or in its surroundings. */
export class CommandError extends Error {
  readonly code = "command";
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

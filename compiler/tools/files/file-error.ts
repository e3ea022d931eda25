import { getSystemErrorMap } from "node:util";

/** A file cannot be read, or cannot or must not be written. */
export class FileError extends Error {
  readonly code = "file";
}

export function systemFault(action: "read" | "write", what: string, error: unknown): FileError {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new FileError(`cannot ${action} ${what}: ${reason}`);
}

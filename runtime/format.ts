/** The version of what modules and the runtime expect of each other. It matters only where the runtime is shared. */
import { fault } from "./errors.ts";

/** Each format has a path of its own. A released one is frozen under generated/ before this source moves on. */
export const FORMAT = 2;
export const RUNTIME_MODULE = "gramarye/runtime/2";

export function checkFormat(format: number): void {
  if (format === FORMAT) return;
  const remedy = format > FORMAT ? "upgrade gramarye" : "compile the grammar again";
  throw fault("unsupported", `this grammar has format ${format} and ${RUNTIME_MODULE} has format ${FORMAT}: ${remedy}`);
}

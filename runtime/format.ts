/** The version of what modules and the runtime expect of each other. It matters only where the runtime is shared. */
import { fault } from "./errors.ts";

/** Raised whenever emitted code comes to need something that the last release's runtime lacks. */
export const FORMAT = 1;
/** Raised only when the runtime can no longer run older modules, which takes a major release. */
const OLDEST_FORMAT = 1;

export function checkFormat(format: number): void {
  if (format >= OLDEST_FORMAT && format <= FORMAT) return;
  const remedy = format > FORMAT ? "upgrade gramarye" : "compile the grammar again";
  throw fault("unsupported", `this grammar has format ${format} and gramarye/runtime has format ${FORMAT}: ${remedy}`);
}

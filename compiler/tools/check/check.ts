import { type Diagnostic, GrammarError } from "../../clauses/diagnostics.ts";
import { type CompileOptions, compileFully } from "../../compile.ts";

/** A grammar's errors, or else its warnings and likely slips. A fault in the grammar is returned, and not thrown. */
export function check(source: string | Uint8Array, options: CompileOptions = {}): Diagnostic[] {
  try {
    const compiled = compileFully(source, { builders: false, writingAids: false, ...options });
    return [...compiled.warnings, ...compiled.lint()];
  } catch (error) {
    if (error instanceof GrammarError) return [...error.diagnostics];
    throw error;
  }
}

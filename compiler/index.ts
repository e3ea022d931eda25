/** The package's public surface. */
export { type Diagnostic, formatDiagnostic, GrammarError } from "./clauses/diagnostics.ts";
export { type Compiled, type CompileOptions, compile, type GrammarModule, load } from "./compile.ts";

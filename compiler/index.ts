/** The package's public surface. */
export { type Diagnostic, formatDiagnostic, GrammarError } from "./clauses/diagnostics.ts";
export { type Compiled, type CompileOptions, compile, type GrammarModule, load } from "./compile.ts";
export {
  type InterpretedResults,
  type Interpreter,
  type InterpreterOptions,
  interpret,
} from "./interpreter/interpreter.ts";
export { type PassOptions, PRESETS, type Preset } from "./passes/presets.ts";

/** The package's public surface. */

export type { Data } from "../runtime/data.ts";
export type { GramaryeError } from "../runtime/errors.ts";
export type { Options } from "../runtime/limits.ts";
export type { Completion, Failure, Results } from "../runtime/results.ts";
export type { Tree } from "../runtime/trees.ts";
export { type RoundTrip, type RoundTripFinding, type RoundTripOptions, roundTrip } from "./check/round-trip.ts";
export { check } from "./check.ts";
export { type Diagnostic, formatDiagnostic, GrammarError } from "./clauses/diagnostics.ts";
export { type Compiled, type CompileOptions, compile, load } from "./compile.ts";
export type { GrammarModule } from "./emit/module-type.ts";
export { type Graph, toDot } from "./inspect/dot.ts";
export { type ExplainOptions, type Explanation, explain } from "./inspect/explain.ts";
export { printTrace, type Trace, type TraceOptions, trace, traceGraph } from "./inspect/trace.ts";
export {
  type InterpretedResults,
  type Interpreter,
  type InterpreterOptions,
  interpret,
} from "./interpreter/interpreter.ts";
export { type Packed, type PackOptions, pack } from "./pack/pack.ts";
export { type PassOptions, PRESETS, type Preset } from "./passes/presets.ts";
export { type Playground, type PlayOptions, play } from "./playground/play.ts";
export { generate, parse, query, type RunOptions } from "./run.ts";
export { readRestrictor } from "./syntax/read-restrictor.ts";

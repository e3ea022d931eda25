export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A place in a grammar's text. */
export interface Location {
  readonly file: SourceFile;
  readonly offset: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;
}

const lineStarts = new WeakMap<SourceFile, number[]>();

function startsOf(file: SourceFile): number[] {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (const end of file.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
    lineStarts.set(file, starts);
  }
  return starts;
}

export function lineAndColumn({ file, offset }: Location): { line: number; column: number } {
  const starts = startsOf(file);
  let low = 0;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

export function diagnostic(severity: Diagnostic["severity"], at: Location, message: string): Diagnostic {
  const { line, column } = lineAndColumn(at);
  const starts = startsOf(at.file);
  const sourceLine = at.file.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, "");
  return { severity, message, file: at.file.name, line, column, sourceLine };
}

const SHOWN_EITHER_SIDE = 100;

/** `file:line:column: message`, with the line and a caret under it. */
export function formatDiagnostic({ severity, message, file, line, column, sourceLine }: Diagnostic): string {
  const from = Math.max(0, column - 1 - SHOWN_EITHER_SIDE);
  const shown = sourceLine.slice(from, column + SHOWN_EITHER_SIDE).replace(/(?!\t)\p{Cc}/gu, "?");
  const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/g, " ");
  const label = severity === "error" ? "" : `${severity}: `;
  return `${file}:${line}:${column}: ${label}${message}\n  ${shown}\n  ${indent}^`;
}

/** A fault in a grammar, or something in it that cannot be compiled soundly. */
export class GrammarError extends Error {
  override readonly name = "GrammarError";
  readonly code = "grammar";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function errorAt(at: Location, message: string): GrammarError {
  return new GrammarError([diagnostic("error", at, message)]);
}

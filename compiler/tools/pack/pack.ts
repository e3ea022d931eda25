import type { Diagnostic } from "../../clauses/diagnostics.ts";
import { type CompileOptions, compileFully } from "../../compile.ts";
import { checkDetails, type PackageDetails, packageFiles } from "./package-files.ts";
import { writeFolder } from "./write-folder.ts";

export interface PackOptions extends PackageDetails, Omit<CompileOptions, "runtime" | "sourcemap" | "mapFolder"> {
  /** The folder to write. Without one, nothing is written. */
  readonly output?: string;
}

export interface Packed {
  /** The package's files, by name. */
  readonly files: ReadonlyMap<string, string>;
  readonly warnings: readonly Diagnostic[];
}

/** Compiles a grammar into a package that is ready for `npm publish`, and has no dependencies. */
export function pack(source: string | Uint8Array, options: PackOptions): Packed {
  const details = checkDetails(options);
  const compiled = compileFully(source, { ...options, runtime: "bundled", sourcemap: false });
  const files = packageFiles(compiled, details, options.minify);
  if (options.output !== undefined) writeFolder(options.output, files);
  return { files, warnings: compiled.warnings };
}

/** Finds the files that a grammar names. This also runs in a browser, so it does without node:path. */
import type { Term } from "../../clauses/terms.ts";
import { match } from "./shapes.ts";

export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const [at, part] of path.split(/[\\/]/).entries()) {
    if (part === ".." && parts.length > 0 && !["..", ""].includes(parts.at(-1)!)) parts.pop();
    else if (part !== "." && (part !== "" || at === 0)) parts.push(part);
  }
  return parts.join("/");
}

/** The text of `lexicon`, `'../lexicon.pl'` or `english/lexicon`. */
export function pathOf(spec: Term): string | undefined {
  if (spec.type === "atom") return spec.name;
  const parts = match(spec, "/", 2)?.map(pathOf);
  return parts?.every((part) => part !== undefined) ? parts.join("/") : undefined;
}

/** Where a file named in `from` may be, in order. */
export function candidatePaths(path: string, from: string): string[] {
  const full = normalizePath(/^([a-z]:)?[\\/]/i.test(path) ? path : from.replace(/[^\\/]*$/, "") + path);
  return /\.(pl|prolog|pro)$/.test(full) ? [full] : [`${full}.pl`, `${full}.prolog`, full, `${full}.pro`];
}

/** What compiles, and is probably not what its author meant. */
import { type Diagnostic, diagnostic } from "../../clauses/diagnostics.ts";
import type { Prepared } from "../../prepare.ts";
import type { Finding } from "./finding.ts";
import { reportDroppedMeanings } from "./report-dropped-meanings.ts";
import { reportSingletons } from "./report-singletons.ts";
import { reportUnproductive } from "./report-unproductive.ts";
import { reportUnreachable } from "./report-unreachable.ts";

const CHECKS: readonly ((prepared: Prepared) => Finding[])[] = [
  reportSingletons,
  reportUnreachable,
  reportUnproductive,
  reportDroppedMeanings,
];
const MOST_OF_A_KIND = 50;

export function lint(prepared: Prepared): Diagnostic[] {
  const files = new Set(prepared.grammar.program.clauses.map(({ head }) => head.at.file));
  const findings = CHECKS.flatMap((check) => {
    // Passes copy rules, and the library's are not the author's.
    const own = check(prepared).filter(({ at }) => files.has(at.file));
    const distinct = [
      ...new Map(own.map((each) => [`${each.at.file.name} ${each.at.offset} ${each.message}`, each])).values(),
    ];
    const [last, ...more] = distinct.splice(MOST_OF_A_KIND - 1);
    if (last)
      distinct.push(more.length > 0 ? { ...last, message: `${last.message} (and ${more.length} more like it)` } : last);
    return distinct;
  });
  const order = [...files];
  return findings
    .sort((x, y) => order.indexOf(x.at.file) - order.indexOf(y.at.file) || x.at.offset - y.at.offset)
    .map(({ at, message }) => diagnostic("warning", at, message));
}

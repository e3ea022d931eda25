import { reportDependencies, reportOfflineParsability } from "../../analyses/report-check-obstacles.ts";
import { type Diagnostic, GrammarError } from "../../clauses/diagnostics.ts";
import { keyOf } from "../../clauses/program.ts";
import type { Direction } from "../../passes/directions.ts";
import { runStages } from "../../passes/pipeline.ts";
import { removeUnreachable } from "../../passes/remove-unreachable.ts";
import { givenVariables } from "../../passes/stage.ts";
import type { Prepared } from "../../prepare.ts";

/** With more rules than this, a summary leaves the dependency constraint out: it would take longer than compiling. */
const MOST_RULES_SUMMARISED = 2000;

function dependencyNotes(direction: Direction | undefined, doing: string): Diagnostic[] {
  if (!direction) return [];
  try {
    const stage = runStages(direction, { after: "magic", without: ["tabulate"] });
    return stage.seed ? reportDependencies(stage.program, stage.seed, givenVariables(stage), doing) : [];
  } catch (error) {
    // Compiling reports why a direction cannot run.
    if (error instanceof GrammarError) return [];
    throw error;
  }
}

function summarise([first, ...others]: readonly Diagnostic[]): Diagnostic[] {
  const more = others.length > 0 ? ` (and ${others.length} more like it)` : "";
  return first ? [{ ...first, message: first.message + more }] : [];
}

/** What stands in the way of dropping duplicate checks, at the rule. Unless `all`, only the first note of each kind. */
export function checkNotes({ program, generate, parse, queries, grammar }: Prepared, all = false): Diagnostic[] {
  const isSmall = program.clauses.filter(({ body }) => body.length > 0).length <= MOST_RULES_SUMMARISED;
  const dependencies =
    all || isSmall
      ? [
          ...dependencyNotes(generate, "generation"),
          ...dependencyNotes(parse, "parsing"),
          ...queries.flatMap(({ name, direction }) => dependencyNotes(direction, `the query ${name}`)),
        ]
      : [];
  const parsability = parse ? reportOfflineParsability(removeUnreachable(parse.program, keyOf(parse.entry.head))) : [];
  return [dependencies, parsability].flatMap((notes) => {
    const own = notes.filter(({ file }) => grammar.files.includes(file));
    const distinct = [...new Map(own.map((note) => [`${note.line}:${note.column}:${note.message}`, note])).values()];
    return all ? distinct : summarise(distinct);
  });
}

/** Plans the direction that finds what can follow a prefix. */
import { ArgumentFlow } from "../../../analyses/argument-flow.ts";
import type { TokenKind } from "../../../clauses/grammar.ts";
import { keyOf, type Program } from "../../../clauses/program.ts";
import { variable } from "../../../clauses/terms.ts";
import type { Direction } from "../../../passes/directions.ts";
import { removeUnreachable } from "../../../passes/remove-unreachable.ts";
import { tabulate } from "../../../passes/tabulate.ts";
import { dropIdleArguments } from "../../../passes/writing-aids/drop-idle-arguments.ts";
import { dropWritingCases } from "../../../passes/writing-aids/drop-writing-cases.ts";
import { forgetEarly } from "../../../passes/writing-aids/forget-early.ts";
import { listSmallClasses } from "../../../passes/writing-aids/list-small-classes.ts";
import { markWordLookups } from "../../../passes/writing-aids/mark-word-lookups.ts";
import { pruneEarlyEnds } from "../../../passes/writing-aids/prune-early-ends.ts";
import { readPrefix } from "../../../passes/writing-aids/read-prefix.ts";
import { relax } from "../../../passes/writing-aids/relax.ts";
import { retryTests } from "../../../passes/writing-aids/retry-tests.ts";
import { scanKnownLists } from "../../../passes/writing-aids/scan-known-lists.ts";
import type { Plan } from "../plan.ts";
import { planJoins } from "../plan-joins.ts";

/** The parser's program with a first clause that asks for no meaning. */
export function recognising({ program, entry }: Direction, tokens: TokenKind): Program {
  const [{ head, body }, ...others] = removeUnreachable(program, keyOf(entry.head)).clauses;
  const clauses = [{ head: { ...head, args: [variable("Given"), head.args[0]] }, body }, ...others];
  return listSmallClasses(dropWritingCases(dropIdleArguments({ ...program, clauses })), tokens);
}

export function planCompletion(recogniser: Program): Plan {
  let program = dropIdleArguments(tabulate(relax(recogniser)));
  const meanings = new ArgumentFlow(program).onlyBuilt();
  if (meanings.size > 0) program = dropIdleArguments(program, meanings);
  program = readPrefix(retryTests(scanKnownLists(program)), program.clauses[0].body[0]);
  program = markWordLookups(pruneEarlyEnds(forgetEarly(program)));
  const plan = planJoins(program, keyOf(program.clauses[0].head), "unknown");
  for (const relation of plan.relations) {
    const { sure, category = "" } = program.info.get(relation.key)!;
    Object.assign(relation, { isBounded: !sure, shownAs: category });
  }
  return plan;
}

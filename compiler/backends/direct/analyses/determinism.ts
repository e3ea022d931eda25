/**
 * Decides which procedures are plain functions: those that have one answer at most, or whose callers want only the
 * first, and that call only such functions. The others are backtracking code.
 */
import { lineAndColumn } from "../../../clauses/diagnostics.ts";
import { components, reachable } from "../../../clauses/graph.ts";
import type { Clause } from "../../../clauses/program.ts";
import type { Setting } from "../plan/context.ts";
import {
  type Call,
  calleesOf,
  callsIn,
  copyName,
  forEachStep,
  type Procedure,
  type Step,
  type Steps,
} from "../procedure.ts";
import { factor } from "./factor.ts";
import { Failing } from "./failing.ts";
import { lookBeforeErrors, lookBeforeRecursion } from "./look-before.ts";
import { Lookahead } from "./lookahead.ts";
import { type Doubt, narrow } from "./narrow.ts";

/** A recursive function goes on without the call stack past this depth. Functions nest no deeper than the other in all. */
export const MAX_RECURSION = 200;
const MAX_HEIGHT = 4000;

function lineOf(clause: Clause | undefined): string {
  const at = clause?.head.at;
  return at ? `${at.file.name.replace(/^.*[\\/]/, "")}:${lineAndColumn(at).line}` : "?";
}

const describe = ({ clause, rival }: Doubt): string =>
  rival
    ? `the rules at ${lineOf(clause)} and ${lineOf(rival)} may both succeed`
    : `a lookup in the rule at ${lineOf(clause)} may match several facts`;

/** What makes a step need a stack of choices. */
function needsChoices(step: Step): string | undefined {
  if (step.kind === "search")
    return `${step.calls ? "a tabled goal" : "a builtin"} in the rule at ${lineOf(step.clause)} may have several solutions`;
  return step.kind === "cut" && step.height
    ? `a cut in the rule at ${lineOf(step.clause)} reaches out of a disjunction`
    : undefined;
}

/** Rewrites each call. `isFirstOnly` says that nothing can fail between it and a cut, or the end of a procedure that `isOnce`. */
function mapCalls(
  steps: Steps,
  isOnce: boolean,
  failing: Failing,
  map: (call: Call, isFirstOnly: boolean) => Call,
): Steps {
  let isSettled = false;
  const mapped = steps.toReversed().map((step): Step => {
    const isFirstOnly = isSettled;
    if (step.kind === "cut") isSettled = !step.height;
    else if (step.kind === "exit") isSettled = isOnce;
    else isSettled = (step.kind === "or" ? isOnce : isSettled) && !failing.stepsCanFail([step]);
    if (step.kind === "call") return map(step, isFirstOnly);
    return step.kind === "or"
      ? { ...step, alternatives: step.alternatives.map((each) => mapCalls(each, isOnce, failing, map)) }
      : step;
  });
  return mapped.reverse();
}

/** The procedures that have one answer at most, whatever follows them. */
function findSingle(procedures: readonly Procedure[], failing: Failing): Set<Procedure> {
  const lookahead = new Lookahead(procedures, false);
  const single = new Set(procedures.filter((procedure) => !narrow(procedure, lookahead).doubt));
  for (const group of components(procedures, calleesOf)) {
    for (let size = -1; size !== single.size; ) {
      size = single.size;
      for (const procedure of group) {
        forEachStep(procedure.body, (step) => needsChoices(step) && single.delete(procedure));
        mapCalls(procedure.body, false, failing, (call, isFirstOnly) => {
          if (!isFirstOnly && !single.has(call.callee)) single.delete(procedure);
          return call;
        });
      }
    }
  }
  return single;
}

/** Gives each call whose first answer is all that counts a copy of its callee, which stops there. */
function addFirstOnly(
  procedures: readonly Procedure[],
  single: Set<Procedure>,
  failing: Failing,
  { module }: Setting,
): Procedure[] {
  const copies = new Map<Procedure, Procedure>();
  const bodies = new Map(procedures.map((procedure) => [procedure, procedure.body]));
  const all = [...procedures];
  for (const procedure of all) {
    procedure.body = mapCalls(procedure.body, !!procedure.isOnce, failing, (call, isFirstOnly) => {
      const { callee } = call;
      if (!isFirstOnly || single.has(callee)) return call;
      if (!copies.has(callee)) {
        const copy = { ...callee, name: copyName(module, callee, "first"), body: bodies.get(callee)!, isOnce: true };
        copies.set(callee, copy);
        all.push(copy);
      }
      return { ...call, callee: copies.get(callee)! };
    });
  }
  return [...reachable([procedures[0]], calleesOf)];
}

/** A procedure that calls backtracking code, or nests too deep, is backtracking code too. */
function spreadBacktracking(procedures: readonly Procedure[]): void {
  const heights = new Map<Procedure, number>();
  for (const group of components(procedures, calleesOf)) {
    const callees = group.flatMap(calleesOf);
    const isRecursive = callees.some((callee) => !heights.has(callee));
    const height =
      callees.reduce((most, callee) => Math.max(most, heights.get(callee) ?? 0), 0) + (isRecursive ? MAX_RECURSION : 1);
    if (height > MAX_HEIGHT && callees.every(({ backtracks }) => !backtracks))
      group[0].backtracks ??= "its calls nest too deep for the call stack";
    for (let isChanged = true; isChanged; ) {
      isChanged = false;
      for (const procedure of group.filter(({ backtracks }) => !backtracks)) {
        const culprit = callsIn(procedure.body).find(({ callee }) => callee.backtracks)?.callee;
        if (culprit) procedure.backtracks = culprit.shownAs ? `it calls ${culprit.shownAs}` : culprit.backtracks;
        isChanged ||= !!culprit;
      }
    }
    for (const procedure of group) heights.set(procedure, height);
  }
}

/** Rewrites the procedures, the root first, and gives those that are then in use. */
export function inferDeterminism(setting: Setting, planned: readonly Procedure[]): Procedure[] {
  const hasOneSolution = (step: Step): boolean => step.kind !== "call" && step.kind !== "scan";
  for (const procedure of planned)
    procedure.body = factor(procedure.body, (step) => !procedure.keepsOrder || hasOneSolution(step));
  const failing = new Failing(planned);
  const single = findSingle(planned, failing);
  for (const procedure of planned.filter(({ keepsOrder }) => keepsOrder))
    procedure.body = factor(
      procedure.body,
      (step) => hasOneSolution(step) || (step.kind === "call" && single.has(step.callee)),
    );
  const procedures = addFirstOnly(planned, single, failing, setting);

  const lookahead = new Lookahead(procedures, true);
  lookBeforeRecursion(setting, procedures, lookahead);
  const narrowed = procedures.map((procedure) => narrow(procedure, lookahead));
  for (const [at, procedure] of procedures.entries()) {
    const { body, doubt } = narrowed[at];
    procedure.body = body;
    if (!procedure.keepsOrder) procedure.body = lookBeforeErrors(setting, procedure, lookahead);
    if (doubt && !procedure.isOnce) procedure.backtracks = describe(doubt);
    forEachStep(body, (step) => {
      procedure.backtracks ??= needsChoices(step);
      if (step.kind === "search" && step.calls) step.calls.backtracks ??= "it is tabled";
    });
  }
  spreadBacktracking(procedures);
  return procedures;
}

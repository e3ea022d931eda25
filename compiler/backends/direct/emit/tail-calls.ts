/**
 * Finds the calls after which a function has nothing left to do, but perhaps put items in front of the lists that come
 * back. Functions that reach each other by such calls become one loop.
 */
import type { Failing } from "../analyses/failing.ts";
import { type Call, type Known, type Let, localsIn, type Procedure, type Steps } from "../procedure.ts";

export interface Tail {
  /** What the rest of the rule builds, which can be built before the call. */
  readonly lets: readonly Let[];
  /** For each result, the items that go in front of it. */
  readonly items: readonly (readonly Known[])[];
}

/** The tail of the call at this step, whatever alternatives are open. */
export function tailAt(procedure: Procedure, steps: Steps, at: number): Tail | undefined {
  const call = steps[at] as Call;
  const exit = steps.at(-1)!;
  const between = steps.slice(at + 1, -1).filter(({ kind }) => kind !== "narrow");
  const isTimeless = ({ name, code }: Let): boolean => !procedure.unstable.get(name)?.has(name) || code === "newVar()";
  if (exit.kind !== "exit" || exit.outs.length !== call.outs.length) return undefined;
  if (!between.every((step) => step.kind === "let" && step.isOptional && isTimeless(step))) return undefined;
  const lets = new Map((between as Let[]).map((step) => [step.name, step]));
  const after = new Set(call.outs.map(({ code }) => code));
  const items = exit.outs.map((out, slot) => {
    const own: Known[] = [];
    let rest = out;
    for (let cell = lets.get(rest.code); cell?.list; cell = lets.get(rest.code)) {
      lets.delete(cell.name);
      after.add(cell.name);
      own.push(...cell.list.items);
      rest = cell.list.tail;
    }
    return rest.code === call.outs[slot].code && (rest.inst === "position") === (procedure.outs![slot] === "position")
      ? own
      : undefined;
  });
  const codes = [...lets.values(), ...items.flatMap((each) => each ?? [])].map(({ code }) => code);
  const isReady = items.every(Boolean) && !codes.flatMap(localsIn).some((name) => after.has(name));
  return isReady ? { lets: [...lets.values()], items: items as Known[][] } : undefined;
}

/** The tail calls of a function. No alternative may be left to try after one, unless it cannot fail. */
export function findTailCalls(procedure: Procedure, failing: Failing): Map<Call, Tail> {
  const tails = new Map<Call, Tail>();
  const walk = (steps: Steps, outer: readonly (number | "scan")[], level: number): void => {
    let open = outer;
    for (const [at, step] of steps.entries()) {
      if (step.kind === "cut") open = [];
      else if (step.kind === "scan") open = [...open, "scan"];
      else if (step.kind === "found") open = open.toSpliced(open.lastIndexOf("scan"), 1);
      else if (step.kind === "narrow" && step.next === undefined) open = open.filter((each) => each !== step.level);
      else if (step.kind === "call" && (open.length === 0 || !failing.canFail(step.callee))) {
        const tail = tailAt(procedure, steps, at);
        if (tail) tails.set(step, tail);
      } else if (step.kind === "or" && !step.catches)
        for (const [index, each] of step.alternatives.entries())
          walk(each, index + 1 < step.alternatives.length ? [...open, level] : open, level + 1);
    }
  };
  walk(procedure.body, [], 0);
  return tails;
}

/**
 * Leaves out of generation each call that repeats one that it is inside. The inner call's words would do for the outer
 * one, so no shortest sentence is lost. Brackets are then written only where they are needed, and optional space never.
 *
 *     sum(A + B) --> sum(A), [+], term(B).    sum(A) --> term(A).    term(A) --> ['('], sum(A), [')'].
 */
import { cycles } from "../../../clauses/graph.ts";
import type { ModuleText } from "../../../module/module-text.ts";
import { type Call, callsIn, copyName, type Procedure, type Steps } from "../procedure.ts";

/** How many copies the procedures of the circles may have between them, since each set of callers needs its own. */
const MOST_COPIES = 400;

/** A call that is still running, with its arguments as parameters of the present procedure. */
type Caller = readonly [procedure: Procedure, parameters: readonly number[]];

/** Which of its caller's parameters a call is given. There are none unless that is all, and it gives only words back. */
function handedOn(caller: Procedure, { callee, args }: Call): number[] | undefined {
  const onlyWrites = ({ keepsOrder, parameters, outs }: Procedure): boolean =>
    !keepsOrder &&
    parameters[0]?.inst === "position" &&
    outs?.length === 1 &&
    parameters.every(({ inst }) => inst !== "any");
  const places = args.slice(1).map((arg) => caller.parameters.findIndex(({ code }) => code === arg.code));
  return onlyWrites(caller) && onlyWrites(callee) && !places.includes(-1) ? places : undefined;
}

/** Gives the procedures that are then in use, the root first. It gives nothing if no call repeats, or past the budget. */
export function pruneRepeats(procedures: readonly Procedure[], module: ModuleText): Procedure[] | undefined {
  const onSameInput = (caller: Procedure): Procedure[] =>
    callsIn(caller.body).flatMap((call) => (handedOn(caller, call) ? call.callee : []));
  const circles = new Map(cycles(procedures, onSameInput).flatMap((group) => group.map((each) => [each, group])));
  if (circles.size === 0) return undefined;

  const copies = new Map<string, [copy: Procedure, original: Procedure, callers: readonly Caller[]]>();
  const idOf = ([{ name }, parameters]: Caller): string => `${name}(${parameters})`;
  const copyFor = (original: Procedure, callers: readonly Caller[]): Procedure => {
    const id = `${original.name} ${callers.map(idOf).sort()}`;
    if (!copies.has(id))
      copies.set(id, [
        { ...original, name: callers.length > 0 ? copyName(module, original, "inner") : original.name },
        original,
        callers,
      ]);
    return copies.get(id)![0];
  };
  const rewrite = (steps: Steps, original: Procedure, running: readonly Caller[]): Steps => {
    const at = steps.findIndex((step) => {
      const places = step.kind === "call" && handedOn(original, step);
      return places && running.some((caller) => idOf(caller) === idOf([step.callee, places]));
    });
    const kept: Steps = at < 0 ? steps : [...steps.slice(0, at), { kind: "fail" }];
    return kept.map((step) => {
      if (step.kind === "or")
        return { ...step, alternatives: step.alternatives.map((each) => rewrite(each, original, running)) };
      if (step.kind === "search" && step.calls) return { ...step, calls: copyFor(step.calls, []) };
      if (step.kind !== "call") return step;
      const places = circles.get(original)?.includes(step.callee) ? handedOn(original, step) : undefined;
      const callers = (places ? running : [])
        .map(([caller, parameters]): Caller => [caller, parameters.map((place) => places!.indexOf(place) + 1)])
        .filter(([, parameters]) => !parameters.includes(0));
      return { ...step, callee: copyFor(step.callee, callers) };
    });
  };
  copyFor(procedures[0], []);
  for (const [copy, original, callers] of copies.values()) {
    if (copies.size > procedures.length + MOST_COPIES) return undefined;
    const own: Caller = [original, [...original.parameters.keys()].slice(1)];
    copy.body = rewrite(original.body, original, [...callers, own]);
  }
  return Array.from(copies.values(), ([copy]) => copy);
}

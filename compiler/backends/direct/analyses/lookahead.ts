/**
 * What must hold for some steps to succeed, worked out backwards. For the word at a position these are the FIRST and
 * FOLLOW sets; for a ground argument, the functors that a predicate has rules for.
 */
import { components, reachable } from "../../../clauses/graph.ts";
import {
  type Call,
  calleesOf,
  type Fact,
  type Procedure,
  positionOut,
  type Step,
  type Steps,
  someStep,
} from "../procedure.ts";
import {
  ANYTHING,
  followedBy,
  intersection,
  isUnchanged,
  NOTHING,
  union,
  type ValueSet,
  WHAT_FOLLOWS,
} from "../value-sets.ts";

/** By path. Undefined stands for steps that can neither succeed nor have an effect. */
export type Needs = Map<string, ValueSet> | undefined;

export const factsOf = (step: Step): readonly Fact[] =>
  step.kind === "test" || step.kind === "scan" ? (step.facts ?? []) : [];

function either(first: Needs, second: Needs): Needs {
  if (!first || !second) return first ?? second;
  for (const [path, set] of first) {
    if (second.has(path)) first.set(path, union(set, second.get(path)!));
    else first.delete(path);
  }
  return first;
}

/** The procedures that have such a step, or call one that has. */
export function reaching(procedures: readonly Procedure[], test: (step: Step) => unknown): Set<Procedure> {
  const callers = new Map(procedures.map((procedure) => [procedure, [] as Procedure[]]));
  for (const procedure of procedures) for (const callee of calleesOf(procedure)) callers.get(callee)!.push(procedure);
  return reachable(
    procedures.filter(({ body }) => someStep(body, test)),
    (procedure) => callers.get(procedure)!,
  );
}

export class Lookahead {
  readonly #accepts = new Map<Procedure, ValueSet[]>();
  readonly #follows = new Map<Procedure, ValueSet>();
  readonly #withEffects: ReadonlySet<Procedure>;

  /** The first procedure is the root. Without `follows`, anything may come after each procedure. */
  constructor(procedures: readonly Procedure[], follows: boolean) {
    this.#withEffects = reaching(procedures, ({ hasEffect }) => hasEffect);
    for (const procedure of procedures)
      this.#accepts.set(
        procedure,
        procedure.parameters.map(() => NOTHING),
      );
    const groups = components(procedures, calleesOf);
    for (const group of groups) while (group.filter((procedure) => this.#growAccepted(procedure)).length > 0);
    if (!follows) return;
    for (const procedure of procedures) this.#follows.set(procedure, procedure === procedures[0] ? ANYTHING : NOTHING);
    const stale = new Set(groups.flat().reverse());
    for (const procedure of stale) {
      stale.delete(procedure);
      this.needs(procedure, procedure.body, true, (step, after) => {
        if (step.kind === "call" && this.#growFollow(procedure, step, after)) stale.add(step.callee);
      });
    }
  }

  /** What a call lets through in each argument. */
  acceptedBy(procedure: Procedure): readonly ValueSet[] {
    return this.#accepts.get(procedure)!;
  }

  followOf(procedure: Procedure): ValueSet {
    return this.#follows.get(procedure) ?? ANYTHING;
  }

  hasEffect(step: Step): boolean {
    return !!step.hasEffect || (step.kind === "call" && this.#withEffects.has(step.callee));
  }

  #growAccepted(procedure: Procedure): boolean {
    const needs = this.needs(procedure, procedure.body, false);
    const before = this.acceptedBy(procedure);
    const after = procedure.parameters.map(({ path }, at) =>
      needs ? union(before[at], needs.get(path!) ?? ANYTHING) : before[at],
    );
    this.#accepts.set(procedure, after);
    return after.some((set, at) => !isUnchanged(before[at], set));
  }

  #growFollow(caller: Procedure, { callee, outs }: Call, after: Needs): boolean {
    const reached = outs[positionOut(callee)];
    if (!reached || !after) return false;
    const before = this.followOf(callee);
    this.#follows.set(callee, union(before, followedBy(after.get(reached.path!) ?? ANYTHING, this.followOf(caller))));
    return !isUnchanged(before, this.followOf(callee));
  }

  /**
   * What steps need in order to succeed or to have an effect. Seen from inside their procedure, a cut is an effect.
   * `visit` is given each step with the needs of those after it.
   */
  needs(procedure: Procedure, steps: Steps, isInside: boolean, visit?: (step: Step, after: Needs) => void): Needs {
    let needs: Needs;
    for (const step of steps.toReversed()) {
      visit?.(step, needs);
      const after = needs;
      if (step.kind === "exit") {
        const path = step.outs[positionOut(procedure)]?.path;
        needs = new Map(path ? [[path, WHAT_FOLLOWS]] : []);
      } else if (step.kind === "or") {
        needs = step.alternatives.map((each) => this.needs(procedure, each, isInside, visit)).reduce(either);
        if (step.catches) needs = new Map();
      } else if (this.hasEffect(step) || (step.kind === "cut" && isInside)) needs = new Map();
      const facts = step.kind === "call" ? this.#callFacts(step, after) : factsOf(step);
      for (const [path, set] of facts) needs?.set(path, intersection(needs.get(path) ?? ANYTHING, set));
    }
    return needs;
  }

  #callFacts({ callee, args, outs }: Call, after: Needs): Fact[] {
    const next = after ? (after.get(outs[positionOut(callee)]?.path ?? "") ?? ANYTHING) : NOTHING;
    return args.flatMap(({ path }, at): Fact[] =>
      path ? [[path, followedBy(this.acceptedBy(callee)[at], next)]] : [],
    );
  }
}

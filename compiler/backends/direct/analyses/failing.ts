/** Which procedures always have an answer. */
import { components } from "../../../clauses/graph.ts";
import { calleesOf, type Procedure, type Step, type Steps } from "../procedure.ts";

/** Whether a step gives up the later alternatives of an `Or` at this level. */
const commits = (step: Step, level: number): boolean =>
  step.kind === "cut" || (step.kind === "narrow" && step.level <= level && step.next === undefined);

export class Failing {
  readonly #failing = new Set<Procedure>();

  constructor(procedures: readonly Procedure[]) {
    for (const group of components(procedures, calleesOf)) {
      for (let size = -1; size !== this.#failing.size; ) {
        size = this.#failing.size;
        for (const procedure of group) if (this.stepsCanFail(procedure.body)) this.#failing.add(procedure);
      }
    }
  }

  canFail(procedure: Procedure): boolean {
    return this.#failing.has(procedure);
  }

  stepsCanFail(steps: Steps, level = 0): boolean {
    return steps.some((step) => {
      if (step.kind === "call") return this.canFail(step.callee);
      if (step.kind !== "or") return ["test", "scan", "search", "fail"].includes(step.kind);
      if (step.catches) return step.alternatives.some((each) => this.stepsCanFail(each, level + 1));
      const sure = step.alternatives.findIndex((each) => !this.stepsCanFail(each, level + 1));
      return sure < 0 || step.alternatives.slice(0, sure).some((each) => this.#failsForGood(each, level, level + 1));
    });
  }

  /** Whether steps can fail after they have committed. */
  #failsForGood(steps: Steps, level: number, own: number): boolean {
    const at = steps.findIndex((step) => commits(step, level));
    if (at >= 0) return this.stepsCanFail(steps.slice(at), own);
    const last = steps.at(-1)!;
    return last.kind === "or" && last.alternatives.some((each) => this.#failsForGood(each, level, own + 1));
  }
}

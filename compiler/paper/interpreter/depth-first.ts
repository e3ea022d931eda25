/** Prolog's own strategy, for the goals that are no relation of the chart: cuts and all, without recursion. */
import { calledBy } from "../../clauses/program.ts";
import { runBuiltin } from "./builtins.ts";
import type { Chart } from "./chart.ts";
import { numberOf } from "./convert.ts";
import type { Goal, Predicate } from "./load.ts";
import { copy, listOf, rename, resolve, type Structure, type Trail, undo, unify, type Value } from "./values.ts";

/** What is left to do. A task gives the next one, `DONE` at a solution, or nothing on failure. */
type Task = () => Task | undefined;

const DONE: Task = () => undefined;
const FAIL: Task = () => undefined;

class Solver {
  /** Each is tried on backtracking, with the trail as it was. */
  readonly choices: { mark: number; task: Task }[] = [];
  running = "a goal";

  constructor(
    private readonly trail: Trail,
    private readonly chart: Chart,
  ) {}

  private orElse(task: Task): void {
    this.choices.push({ mark: this.trail.length, task });
  }

  private cutTo(height: number, next: Task): Task {
    this.choices.length = Math.min(height, this.choices.length);
    return next;
  }

  /** `barrier` is the height that a cut in the goal's clause goes back to. */
  solve(goal: Goal, args: readonly Value[], barrier: number, next: Task): Task | undefined {
    const positive = (then: Task) =>
      goal.gathers ? this.gather(goal, args, then) : this.call(goal, args, barrier, then);
    if (!goal.literal.negated) return positive(next);
    const height = this.choices.length;
    this.orElse(next);
    return positive(() => this.cutTo(height, FAIL));
  }

  private gather(goal: Goal, [template, callable, list]: readonly Value[], next: Task): Task | undefined {
    const found: Value[] = [];
    this.orElse(() => (unify([list], [listOf(found)], this.trail) ? next : undefined));
    return this.call(goal, (resolve(callable) as Structure).args, this.choices.length, () => {
      found.push(copy([template])[0]);
      return undefined;
    });
  }

  private call(goal: Goal, args: readonly Value[], barrier: number, next: Task): Task | undefined {
    const { name } = calledBy(goal.literal);
    if (goal.predicate) return this.resolveWith(goal.predicate, args, next);
    if (name === "=") return unify([args[0]], [args[1]], this.trail) ? next : undefined;
    if (name === "!") return this.cutTo(barrier, next);
    if (name === "$choice") return unify(args, [numberOf(barrier)], this.trail) ? next : undefined;
    if (name === "$cut") return this.cutTo((resolve(args[0]) as Structure).functor.name as number, next);
    const results = runBuiltin(goal.builtin!, args);
    const attempt: Task = () => {
      const { done, value } = results.next();
      if (done) return undefined;
      if (goal.builtin!.nondeterministic) this.orElse(attempt);
      return unify(args, value, this.trail) ? next : undefined;
    };
    return attempt;
  }

  private resolveWith(predicate: Predicate, args: readonly Value[], next: Task): Task | undefined {
    this.running = predicate.key;
    this.chart.step(predicate);
    const [equal, open] = predicate.rules.candidates(args);
    const rules = open.length === 0 ? equal : [...equal, ...open].sort((a, b) => a.number - b.number);
    const barrier = this.choices.length;
    const attempt = (index: number): Task | undefined => {
      const rule = rules[index];
      if (!rule) return undefined;
      if (index + 1 < rules.length) this.orElse(() => attempt(index + 1));
      const parts = [rule.args, ...rule.body.map((goal) => goal.args)];
      const renamed = rename(parts.flat());
      const [head, ...body] = parts.map((part) => renamed.splice(0, part.length));
      if (!unify(head, args, this.trail)) return undefined;
      return rule.body.reduceRight<Task>((rest, goal, i) => () => this.solve(goal, body[i], barrier, rest), next);
    };
    return attempt(0);
  }
}

/** Yields under the bindings of each solution. The caller undoes the last. */
export function* solutions(goal: Goal, trail: Trail, chart: Chart): Generator<void> {
  const solver = new Solver(trail, chart);
  let task = solver.solve(goal, goal.args, 0, DONE);
  for (let steps = 0; ; steps++) {
    chart.limitSteps(steps, solver.running);
    if (task === DONE) yield;
    if (task) task = task();
    else {
      const choice = solver.choices.pop();
      if (!choice) return;
      undo(trail, choice.mark);
      task = choice.task;
    }
  }
}

/**
 * Runs predicates as Prolog runs them. Their code is in continuation-passing style: each piece returns the next step,
 * or null to backtrack, and choices wait on a stack of their own, so the call stack stays shallow.
 */
import { chart } from "../chart/chart.ts";
import { budget, overLimit, tick } from "../terms/limits.ts";
import type { Term } from "../terms/terms.ts";
import { type Binding, redo, trail, undo } from "../terms/unify.ts";

export type Next = () => Step;
export type Step = Next | null;

/** A `dif` that is not decided yet. */
export interface Dif {
  readonly left: Term;
  readonly right: Term;
  readonly previous: Dif | null;
}

/** A call of a nonterminal. Those of one proof are linked from the latest back. */
export interface Call {
  readonly category: string | null;
  readonly from: Term;
  readonly to: Term;
  readonly parent: Call | null;
  readonly previous: Call | null;
}

export interface Subgoal {
  readonly answers: Set<Term>;
  /** Each queues the rest of a waiting clause for one more answer. */
  readonly consumers: ((answer: Term) => void)[];
}

export interface TableWork {
  /** The bindings from which every task starts. */
  readonly base: Binding | null;
  readonly tasks: Step[];
  readonly subgoals: Map<Term, Subgoal>;
}

export interface Choice {
  readonly resume: Next;
  readonly mark: Binding | null;
  readonly calls: Call | null;
  readonly difs: Dif | null;
  readonly completion: TableWork | null;
  readonly held: number;
}

export class Machine {
  choices: Choice[] = [];
  calls: Call | null = null;
  difs: Dif | null = null;
  /** The completion that tabled calls on the present branch join. */
  completion: TableWork | null = null;
  /** About how many objects the present branch holds. Backtracking gives them back to the budget. */
  held = 0;
  /** How many of those a solution still refers to. */
  shared = 0;
  steps = 0;
  /** The recursive predicate that was last seen running. */
  busy = "";
  /** Set once a `catch/3` has begun: gives the step that handles an error, or throws it again. */
  recover: ((error: unknown) => Step) | null = null;
}

/** The machine that is running. */
export let machine: Machine;

/** How many calls may nest on the call stack. A prime, so that no loop hides its predicate from `pause`. */
const NESTED_CALLS = 97;
/** A machine lets other work run after this many steps, or as many as its bindings would take to put back. */
const SLICE = 2000;
const CHOICE_SIZE = 2;

/** Counts a call. Gives whether it must `pause` first. */
export const isDue = (): boolean => ++budget.facts % NESTED_CALLS === 0;

/** Counts objects that the present branch holds. */
export function hold(objects: number): void {
  machine.held += objects;
  budget.size += objects;
}

export function pause(name: string, isRecursive: boolean, call: Next): Next {
  const owner = machine;
  if (isRecursive || !owner.busy) owner.busy = name;
  owner.steps += NESTED_CALLS;
  budget.ticksLeft -= NESTED_CALLS;
  if (owner.steps * 2 > budget.facts) budget.culprit = () => owner.busy;
  return call;
}

/** On backtracking, the bindings since the mark are undone and `resume` runs. */
export function pushChoice(mark: Binding | null, resume: Next): void {
  const { choices, calls, difs, completion, held } = machine;
  choices.push({ resume, mark, calls, difs, completion, held });
  hold(CHOICE_SIZE);
}

export function cutTo(height: number): void {
  const { choices } = machine;
  const freed = Math.max(choices.length - height, 0) * CHOICE_SIZE;
  while (choices.length > height) choices.pop();
  release(machine.held - freed);
}

function release(held: number): void {
  budget.size -= Math.max(0, machine.held - Math.max(held, machine.shared));
  machine.held = held;
  machine.shared = Math.min(machine.shared, held);
}

/** Goes back to the latest choice. Gives null if there is none. */
export function backtrack(): Step {
  const choice = machine.choices.pop();
  if (choice === undefined) return null;
  undo(choice.mark);
  machine.calls = choice.calls;
  machine.difs = choice.difs;
  machine.completion = choice.completion;
  release(choice.held);
  return choice.resume;
}

function runSlice(owner: Machine, start: Next): void {
  const outer = machine;
  const mark = trail;
  const until = owner.steps + Math.max(SLICE, owner.held);
  let step: Step = start;
  machine = owner;
  try {
    for (; step !== null && owner.steps++ < until; tick()) {
      try {
        step = step() ?? backtrack();
      } catch (error) {
        if (!owner.recover) throw error;
        step = owner.recover(error);
      }
      if (budget.facts > budget.maxFacts) overLimit(`maxFacts (${budget.maxFacts})`);
    }
    if (step === null) release(0);
    else resumeLater(owner, step, trail);
    undo(mark);
  } finally {
    machine = outer;
  }
}

function resumeLater(owner: Machine, step: Next, bindings: Binding | null): void {
  chart.tasks.push(() =>
    runSlice(owner, () => {
      redo(bindings);
      return step;
    }),
  );
}

/**
 * Calls `onSolution` with the bindings of each solution in place. Some solutions may come later, from a task of the
 * chart. The bindings are as they were when it returns.
 */
export function solve(goal: (next: Next) => Step, onSolution: () => void): void {
  runSlice(new Machine(), () =>
    goal(() => {
      machine.shared = machine.held;
      onSolution();
      return null;
    }),
  );
}

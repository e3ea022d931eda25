/**
 * A small chart for the tabled and left-recursive predicates that depth-first code calls. Predicates that call one
 * another form a group. The first call into a group completes it, and only then gives its answers.
 */
import { listFrom, walkList } from "../builtins/values.ts";
import { type Machine, machine, type Next, pushChoice, type Step } from "../depth-first.ts";
import { keep } from "../limits.ts";
import { match, snapshot, startThaw, thaw } from "../stored.ts";
import { constant, type Term } from "../terms.ts";
import { type Binding, bind, trail } from "../unify.ts";

interface Subgoal {
  readonly answers: Set<Term>;
  /** Each queues the rest of a waiting clause for one more answer. Null once the subgoal is complete. */
  consumers: ((answer: Term) => void)[] | null;
}

interface Completion {
  /** The bindings from which every task starts. */
  readonly base: Binding | null;
  readonly tasks: Step[];
  readonly subgoals: Subgoal[];
}

interface Tables {
  readonly subgoals: Map<Term, Subgoal>;
  /** By group, the completion that is under way. */
  readonly active: Map<number, Completion>;
}

type Clauses = (args: Term[], next: Next) => Step;

const tablesOf = /* @__PURE__ */ new WeakMap<Machine, Tables>();

function accept(answer: Term, goal: Term, next: Next): Step {
  startThaw();
  return match(answer, goal) ? next : null;
}

function begin(key: Term, clauses: Clauses, { tasks, subgoals }: Completion): Subgoal {
  const subgoal: Subgoal = { answers: new Set(), consumers: [] };
  subgoals.push(subgoal);
  tasks.push(() => {
    startThaw();
    const goal = thaw(key);
    const parts: Term[] = [];
    walkList(goal, parts);
    machine.difs = null;
    return clauses(parts.slice(1), () => {
      const answer = snapshot(goal);
      if (subgoal.answers.has(answer)) return null;
      subgoal.answers.add(answer);
      for (const consume of subgoal.consumers!) consume(answer);
      return null;
    });
  });
  return subgoal;
}

function waitFor(subgoal: Subgoal, goal: Term, next: Next, { base, tasks }: Completion): null {
  const { difs } = machine;
  const bindings: Binding[] = [];
  for (let binding = trail; binding !== base; binding = binding!.previous) bindings.push(binding!);
  const consume = (answer: Term): void => {
    keep(1);
    tasks.push(() => {
      for (const { variable, value } of bindings) bind(variable, value);
      machine.difs = difs;
      return accept(answer, goal, next);
    });
  };
  keep(3 + bindings.length);
  subgoal.consumers!.push(consume);
  subgoal.answers.forEach(consume);
  return null;
}

function answersOf({ answers }: Subgoal, goal: Term, next: Next): Step {
  const remaining = answers.values();
  const retry = (): Step => {
    const answer = remaining.next().value;
    if (!answer) return null;
    pushChoice(trail, retry);
    return accept(answer, goal, next);
  };
  return retry;
}

/** With `isBounded`, an argument shrinks in the recursion, so outside a completion the clauses can run as they are. */
export function callTabled(
  group: number,
  predicate: number,
  clauses: Clauses,
  args: Term[],
  isBounded: boolean,
  next: Next,
): Step {
  if (!tablesOf.has(machine)) tablesOf.set(machine, { subgoals: new Map(), active: new Map() });
  const { subgoals, active } = tablesOf.get(machine)!;
  const outer = active.get(group);
  if (isBounded && !outer) return clauses(args, next);
  const goal = listFrom([constant(predicate), ...args]);
  const key = snapshot(goal);
  const completion = outer ?? { base: trail, tasks: [], subgoals: [] };
  const subgoal = subgoals.get(key) ?? begin(key, clauses, completion);
  subgoals.set(key, subgoal);
  if (!subgoal.consumers) return answersOf(subgoal, goal, next);
  if (outer) return waitFor(subgoal, goal, next, outer);

  let done = 0;
  const work = (): Step => {
    const task = completion.tasks[done];
    completion.tasks[done++] = null;
    if (task) pushChoice(trail, work);
    else {
      active.delete(group);
      for (const each of completion.subgoals) each.consumers = null;
    }
    return task ?? answersOf(subgoal, goal, next);
  };
  active.set(group, completion);
  return work;
}

/**
 * A small chart for the tabled and left-recursive predicates that depth-first code calls. The outermost call works on
 * every subgoal that it needs, and gives each answer as it is found, so that a cut can end an endless search.
 */
import { listFrom, walkList } from "../builtins/values.ts";
import { type Budget, budget, keep } from "../terms/limits.ts";
import { match, snapshot, startThaw, thaw } from "../terms/stored.ts";
import { constant, type Term } from "../terms/terms.ts";
import { type Binding, bind, trail } from "../terms/unify.ts";
import { machine, type Next, pushChoice, type Step, type Subgoal, type TableWork } from "./depth-first.ts";

type Clauses = (args: Term[], next: Next) => Step;

const completed = /* @__PURE__ */ new WeakMap<Budget, Map<Term, Set<Term>>>();

/** Comes before a goal whose answers a cut, a negation or a `findall` will judge, and so must all be there. */
export function leaveCompletion(): void {
  machine.completion = null;
}

function accept(answer: Term, goal: Term, next: Next): Step {
  startThaw();
  return match(answer, goal) ? next : null;
}

function begin(key: Term, clauses: Clauses, { tasks, subgoals }: TableWork): Subgoal {
  const subgoal: Subgoal = { answers: new Set(), consumers: [] };
  subgoals.set(key, subgoal);
  keep(8);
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
      for (const consume of subgoal.consumers) consume(answer);
      return null;
    });
  });
  return subgoal;
}

function waitFor(subgoal: Subgoal, goal: Term, next: Next, { base, tasks }: TableWork): null {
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
  subgoal.consumers.push(consume);
  subgoal.answers.forEach(consume);
  return null;
}

function answersOf(answers: Set<Term>, goal: Term, next: Next): Step {
  const remaining = answers.values();
  const retry = (): Step => {
    const answer = remaining.next().value;
    if (!answer) return null;
    pushChoice(trail, retry);
    return accept(answer, goal, next);
  };
  return retry;
}

export function callTabled(predicate: number, clauses: Clauses, args: Term[], next: Next): Step {
  if (!completed.has(budget)) completed.set(budget, new Map());
  const tables = completed.get(budget)!;
  const goal = listFrom([constant(predicate), ...args]);
  const key = snapshot(goal);
  if (tables.has(key)) return answersOf(tables.get(key)!, goal, next);
  const joined = machine.completion;
  if (joined) return waitFor(joined.subgoals.get(key) ?? begin(key, clauses, joined), goal, next, joined);

  const completion: TableWork = { base: trail, tasks: [], subgoals: new Map() };
  const { answers } = begin(key, clauses, completion);
  const found = answers.values();
  let given = 0;
  let done = 0;
  const work = (): Step => {
    if (given < answers.size) {
      given++;
      pushChoice(trail, work);
      return accept(found.next().value!, goal, next);
    }
    const task = completion.tasks[done];
    completion.tasks[done++] = null;
    if (task) {
      pushChoice(trail, work);
      machine.completion = completion;
    } else for (const [each, subgoal] of completion.subgoals) tables.set(each, subgoal.answers);
    return task ?? null;
  };
  return work;
}

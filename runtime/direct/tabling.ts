/**
 * Tables for the declared and left-recursive predicates below a cut. The outermost call works on every subgoal that it
 * needs, and gives each answer as it is found, so that a cut can end an endless search.
 */
import { within } from "../terms/limits.ts";
import { snapshot } from "../terms/stored.ts";
import type { Term } from "../terms/terms.ts";
import { choose, type Step } from "./backtracking.ts";
import { assign, changeCount, changes, onUndo, unifyValues } from "./bindings.ts";
import { Crossing } from "./bridge.ts";
import { setDifs, waitingDifs } from "./dif.ts";
import { type Request, request } from "./request.ts";
import { itemsIn, listOf, type Value, Var } from "./values.ts";

type Next = () => Step;
type Clauses = (args: Value[], next: Next) => Step;

interface Subgoal {
  readonly answers: Set<Term>;
  /** Each queues the rest of a waiting clause for one more answer. */
  readonly consumers: ((answer: Term) => void)[];
}

interface Completion {
  /** The trail's mark from which every task starts. */
  readonly base: number;
  readonly tasks: Step[];
  readonly subgoals: Map<Term, Subgoal>;
}

/** Calls and answers are interned terms, so that variants are one key. */
class Tables extends Crossing {
  readonly completed = new Map<Term, Set<Term>>();
  /** The completion that tabled calls on the present branch join. */
  completion: Completion | undefined;

  stored(value: Value): Term {
    request.kept += 4;
    return within(this, () => snapshot(this.bridge.toTerm(value, new Map())));
  }

  revived(stored: Term): Value {
    return within(this, () => this.bridge.toValue(stored, new Map()));
  }

  join(completion: Completion | undefined): void {
    const before = this.completion;
    onUndo(() => {
      this.completion = before;
    });
    this.completion = completion;
  }
}

function tablesNow(): Tables {
  const owner: Request & { tables?: Tables } = request;
  owner.tables ??= Object.assign(new Tables(), { timeoutMs: Infinity, maxSize: Infinity });
  return owner.tables;
}

/** Comes before a goal whose answers a cut, a negation or a `findall` will judge, and so must all be there. */
export const leaveCompletion = (): void => tablesNow().join(undefined);

const accept = (answer: Term, goal: Value, next: Next): Step =>
  unifyValues(tablesNow().revived(answer), goal) ? next : undefined;

function begin(key: Term, clauses: Clauses, { tasks, subgoals }: Completion): Subgoal {
  const subgoal: Subgoal = { answers: new Set(), consumers: [] };
  subgoals.set(key, subgoal);
  request.kept += 20;
  tasks.push(() => {
    const goal = tablesNow().revived(key);
    setDifs(undefined);
    return clauses(itemsIn(goal).slice(1), () => {
      const answer = tablesNow().stored(goal);
      if (subgoal.answers.has(answer)) return undefined;
      subgoal.answers.add(answer);
      for (const consume of subgoal.consumers) consume(answer);
      return undefined;
    });
  });
  return subgoal;
}

function waitFor(subgoal: Subgoal, goal: Value, next: Next, { base, tasks }: Completion): Step {
  const difs = waitingDifs();
  const bound = changes.slice(base, changeCount).filter((change) => change instanceof Var);
  const values = bound.map(({ value }) => value!);
  const consume = (answer: Term): void => {
    request.kept += 3;
    tasks.push(() => {
      for (const [at, variable] of bound.entries()) assign(variable, values[at]);
      setDifs(difs);
      return accept(answer, goal, next);
    });
  };
  request.kept += 8 + 2 * bound.length;
  subgoal.consumers.push(consume);
  subgoal.answers.forEach(consume);
  return undefined;
}

function answersOf(answers: Set<Term>, goal: Value, next: Next): Step {
  const remaining = answers.values();
  const retry = (): Step => {
    const answer = remaining.next().value;
    if (!answer) return undefined;
    choose(changeCount, retry);
    return accept(answer, goal, next);
  };
  return retry;
}

export function callTabled(predicate: string, clauses: Clauses, args: Value[], next: Next): Step {
  const tables = tablesNow();
  const goal = listOf([predicate, ...args]);
  const key = tables.stored(goal);
  if (tables.completed.has(key)) return answersOf(tables.completed.get(key)!, goal, next);
  const joined = tables.completion;
  if (joined) return waitFor(joined.subgoals.get(key) ?? begin(key, clauses, joined), goal, next, joined);

  const completion: Completion = { base: changeCount, tasks: [], subgoals: new Map() };
  const { answers } = begin(key, clauses, completion);
  const found = answers.values();
  let given = 0;
  let done = 0;
  const work = (): Step => {
    if (given < answers.size) {
      given++;
      choose(changeCount, work);
      return accept(found.next().value!, goal, next);
    }
    const task = completion.tasks[done];
    completion.tasks[done++] = undefined;
    if (task) {
      choose(changeCount, work);
      tables.join(completion);
    } else for (const [each, subgoal] of completion.subgoals) tables.completed.set(each, subgoal.answers);
    return task;
  };
  return work;
}

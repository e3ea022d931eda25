/** Negation, `findall`, exceptions, and the goals that have several solutions. */
import { ballOf } from "../builtins/exceptions.ts";
import { isUnbound, listFrom, unifyConstant } from "../builtins/values.ts";
import type { GramaryeError } from "../errors.ts";
import { keep, tick } from "../terms/limits.ts";
import { copied, snapshot, startThaw, thaw } from "../terms/stored.ts";
import { EMPTY, newTerm, type Term } from "../terms/terms.ts";
import { trail, undo, unify } from "../terms/unify.ts";
import { backtrack, type Choice, cutTo, machine, type Next, pushChoice, type Step } from "./depth-first.ts";

/** A height of the choice stack as a term, for a cut in an auxiliary predicate. */
export const barrierAt = (height: number): Term => newTerm(EMPTY, height, 0);

/** Gives the continuation for a negated goal. If the goal fails, `next` runs. */
export function refuting(next: Next): Next {
  const height = machine.choices.length;
  pushChoice(trail, next);
  return () => {
    cutTo(height);
    return null;
  };
}

/** Gives the continuation for the goal of a `findall`. When the goal has no more solutions, `next` runs. */
export function collecting(template: Term, results: Term, next: Next): Next {
  const found: Term[] = [];
  const revive = (stored: Term): Term => {
    startThaw();
    const live = thaw(stored);
    keep(copied);
    return live;
  };
  pushChoice(trail, () => (unify(results, listFrom(found.map(revive))) ? next : null));
  return () => {
    found.push(snapshot(template));
    keep(0.1);
    return null;
  };
}

/** Runs a builtin that has several solutions. */
export function attempting(attempts: Iterator<boolean>, next: Next): Step {
  const mark = trail;
  const retry = (): Step => {
    for (let attempt = attempts.next(); !attempt.done; attempt = attempts.next()) {
      if (attempt.value) {
        pushChoice(mark, retry);
        return next;
      }
      undo(mark);
      tick();
    }
    return null;
  };
  return retry();
}

interface Handler {
  readonly catcher: Term;
  /** Bound while the goal of the `catch/3` has exited. */
  readonly exited: Term;
  readonly outcome: Term;
  readonly next: Next;
}

const handlers = /* @__PURE__ */ new WeakMap<Choice, Handler>();

function recover(error: unknown): Step {
  const { choices } = machine;
  const ball = ballOf(error as GramaryeError);
  const running = choices.flatMap((choice, at) =>
    handlers.has(choice) && isUnbound(handlers.get(choice)!.exited) ? at : [],
  );
  for (const at of ball ? running.reverse() : []) {
    const { catcher, outcome, next } = handlers.get(choices[at])!;
    cutTo(at + 1);
    backtrack();
    if (unify(catcher, ballOf(error as GramaryeError)!) && unifyConstant(outcome, "caught")) return next;
  }
  throw error;
}

/** Begins a `catch/3`: `next` runs now with the outcome `run`, and again with `caught` after a matching error. */
export function trying(catcher: Term, exited: Term, outcome: Term, next: Next): Step {
  machine.recover = recover;
  pushChoice(trail, () => null);
  handlers.set(machine.choices.at(-1)!, { catcher, exited, outcome, next });
  return unifyConstant(outcome, "run") ? next : null;
}

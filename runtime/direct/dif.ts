/** `dif/2` that waits. What is undecided is looked at again before each call, and before whatever cannot be undone. */
import { sameness } from "../builtins/order.ts";
import { isGround, unboundIn } from "../builtins/types.ts";
import { listFrom } from "../builtins/values.ts";
import { fault } from "../errors.ts";
import { tick } from "../terms/limits.ts";
import type { Term } from "../terms/terms.ts";
import { trail, undo, unify } from "../terms/unify.ts";
import { type Dif, machine, type Next } from "./depth-first.ts";

export function postDif(left: Term, right: Term): boolean {
  const same = sameness(left, right);
  if (same === undefined) machine.difs = { left, right, previous: machine.difs };
  return !same;
}

/** Whether every waiting `dif` can still hold. Those that now must are dropped. */
export function difsHold(): boolean {
  const waiting = machine.difs;
  let isSettled = false;
  for (let dif = waiting; dif; dif = dif.previous) {
    const same = sameness(dif.left, dif.right);
    if (same) return false;
    isSettled ||= same === false;
    tick();
  }
  if (isSettled) {
    machine.difs = null;
    for (let dif = waiting; dif; dif = dif.previous) postDif(dif.left, dif.right);
  }
  return true;
}

/** Whether binding just these variables could make the two sides identical. */
function dependsOnlyOn({ left, right }: Dif, visible: Set<Term>): boolean {
  const mark = trail;
  const involved: Term[] = [];
  unify(left, right);
  for (let binding = trail; binding !== mark; binding = binding!.previous)
    involved.push(binding!.variable, binding!.value);
  undo(mark);
  return unboundIn(listFrom(involved)).every((variable) => visible.has(variable));
}

/** A continuation for a solution whose `exported` term leaves the machine, where no `dif` can follow it. */
export function afterDifs(exported: Term | null, next: Next): Next {
  return () => {
    if (!difsHold()) return null;
    if (machine.difs === null || exported === null || isGround(exported)) return next;
    const visible = new Set(unboundIn(exported));
    for (let dif: Dif | null = machine.difs; dif; dif = dif.previous) {
      if (dependsOnlyOn(dif, visible)) throw fault("instantiation", "dif/2: its arguments are unbound in an answer");
    }
    return next;
  };
}

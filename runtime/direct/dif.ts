/** `dif/2` that waits. What is undecided is looked at again after each goal that binds. */
import { fault } from "../errors.ts";
import { changeCount, changes, onUndo, someVariable, undoTo, unifyValues } from "./bindings.ts";
import { type Request, request, takeSteps } from "./request.ts";
import { listOf, type Value, type Var } from "./values.ts";

/** A `dif` that is not decided yet. */
export interface Dif {
  readonly left: Value;
  readonly right: Value;
  readonly previous: Dif | undefined;
}

type Waiting = Request & { difs?: Dif };

export const waitingDifs = (): Dif | undefined => (request as Waiting).difs;

export function setDifs(difs: Dif | undefined): void {
  const owner: Waiting = request;
  const before = owner.difs;
  onUndo(() => {
    owner.difs = before;
  });
  owner.difs = difs;
}

/** The variables and values that unifying would bind together, or nothing if the two cannot be unified. */
function unifier(left: Value, right: Value): Value[] | undefined {
  const mark = changeCount;
  const unifies = unifyValues(left, right);
  const bound = (changes.slice(mark, changeCount) as Var[]).flatMap((variable) => [variable, variable.value!]);
  undoTo(mark);
  takeSteps(1);
  return unifies ? bound : undefined;
}

export function postDif(left: Value, right: Value): boolean {
  const bound = unifier(left, right);
  if (bound?.length) setDifs({ left, right, previous: waitingDifs() });
  return bound?.length !== 0;
}

/** Whether every waiting `dif` can still hold. Those that now must are dropped. */
export function difsHold(): boolean {
  let undecided: Dif | undefined;
  let isAnySettled = false;
  for (let dif = waitingDifs(); dif; dif = dif.previous) {
    const bound = unifier(dif.left, dif.right);
    if (bound?.length === 0) return false;
    if (bound) undecided = { ...dif, previous: undecided };
    else isAnySettled = true;
  }
  if (isAnySettled) setDifs(undecided);
  return true;
}

/** Refuses a value that leaves the search, where no `dif` can follow it, if binding it alone could break one. */
export function releaseFromDifs(exported: Value): void {
  if (!waitingDifs()) return;
  const visible = new Set<Var>();
  someVariable(exported, (variable) => !visible.add(variable));
  for (let dif = waitingDifs(); dif; dif = dif.previous) {
    const bound = unifier(dif.left, dif.right);
    if (bound && !someVariable(listOf(bound), (variable) => !visible.has(variable)))
      throw fault("instantiation", "dif/2: its arguments are unbound in an answer");
  }
}

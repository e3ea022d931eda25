/** Copies that no later undoing changes, and `findall/3`, which is made of them. */
import { foldValue } from "./bindings.ts";
import { held, request, takeSteps } from "./request.ts";
import { compoundOf, dereference, functorIn, isOpen, newVar, type Value, Var } from "./values.ts";

/** A copy with new variables. Its ground parts are shared. */
export function copyValue(live: Value): Value {
  const root = dereference(live);
  if (!isOpen(root)) return root;
  const copies = new Map<Value, Value>();
  const leaf = (value: Value): Value | undefined => {
    if (value instanceof Var && !copies.has(value)) copies.set(value, newVar());
    return isOpen(value) ? undefined : value;
  };
  const copy = foldValue(root, leaf, (value, parts) => compoundOf(functorIn(value), parts), copies);
  takeSteps(copies.size >> 2);
  return copy;
}

export function collect(found: Value[], template: Value): void {
  const before = held;
  found.push(copyValue(template));
  request.kept += 1 + held - before;
}

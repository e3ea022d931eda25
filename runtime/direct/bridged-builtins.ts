/** Builtins that have a quick way for their usual arguments, and go over the bridge for the rest. */
import { listLength } from "../builtins/lists.ts";
import { compareTerms } from "../builtins/order.ts";
import { functorOf, univ } from "../builtins/structure.ts";
import type { Step } from "./backtracking.ts";
import { unifyAtomic, unifyValues } from "./bindings.ts";
import { callOnTerms, searchOnTerms } from "./bridge.ts";
import { arityOf, isNumeric, lengthOf, listEnd, namedParts, nameOf } from "./builtins.ts";
import { compoundOf, dereference, EMPTY_LIST, itemsOf, newVar, type Value, Var } from "./values.ts";

export function unifyParts(live: Value, parts: Value): boolean {
  const value = dereference(live);
  if (!(value instanceof Var)) return unifyValues(parts, namedParts(value));
  const items: Value[] = [];
  const isCompound = itemsOf(parts, items) === EMPTY_LIST && items.length > 1 && typeof items[0] === "string";
  return isCompound ? unifyValues(value, compoundOf(items.shift() as string, items)) : callOnTerms(univ, value, parts);
}

export function unifyFunctor(live: Value, name: Value, arity: Value): boolean {
  const value = dereference(live);
  if (value instanceof Var) return callOnTerms(functorOf, value, name, arity);
  return unifyAtomic(name, nameOf(value)) && unifyAtomic(arity, arityOf(value));
}

export function searchLength(list: Value, live: Value, next: () => Step): Step {
  const length = dereference(live);
  if (!(length instanceof Var) || listEnd(list) !== EMPTY_LIST) return searchOnTerms(listLength, [list, length], next);
  return unifyAtomic(length, lengthOf(list)) ? next : undefined;
}

/** Below this, the order of code units is that of code points. */
const SURROGATES = /[\ud800-\udfff]/;

/** Less than, equal to or greater than 0, by the standard order of terms. */
export function orderOf(left: Value, right: Value): number {
  const x = dereference(left);
  const y = dereference(right);
  const areAtoms = typeof x === "string" && typeof y === "string";
  if (areAtoms ? x.length + y.length < 3 || !SURROGATES.test(x + y) : isNumeric(x) && isNumeric(y))
    return x < y ? -1 : x > y ? 1 : 0;
  const order = newVar();
  callOnTerms(compareTerms, order, x, y);
  return "<=>".indexOf(dereference(order) as string) - 1;
}

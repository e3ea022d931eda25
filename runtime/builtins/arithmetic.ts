/** `is`, the comparisons, and the relations on integers. */
import { CONS, NIL, type Term } from "../terms/terms.ts";
import { deref } from "../terms/unify.ts";
import { addNumbers, EVALUABLE, subtractNumbers } from "./numbers.ts";
import {
  characterOf,
  constantOf,
  integerOf,
  isUnbound,
  type Numeric,
  naturalOf,
  unexpected,
  unifyConstant,
} from "./values.ts";

export function evaluate(expression: Term): Numeric {
  const value = constantOf(expression);
  return value === undefined || typeof value === "string" ? evaluateTree(expression) : value;
}

function evaluateTree(expression: Term): Numeric {
  const parentsFirst: Term[] = [];
  for (const pending = [expression]; pending.length > 0; ) {
    const term = deref(pending.pop()!);
    parentsFirst.push(term);
    if (term.tag !== CONS && term.a) pending.push(term.a);
    if (term.tag !== CONS && term.b) pending.push(term.b);
  }
  const values: Numeric[] = [];
  for (const term of parentsFirst.reverse()) {
    const value = constantOf(term);
    const arity = term.c ? 3 : term.b ? 2 : term.a ? 1 : 0;
    const apply = (arity > 0 || typeof value === "string") && EVALUABLE[`${term.name}/${arity}`];
    // `[0'a]` is the character's code.
    const character = term.tag === CONS && deref(term.b!) === NIL && characterOf(term.a!);
    if (apply) values.push(apply(...(values.splice(values.length - arity) as [Numeric, Numeric])));
    else if (character) values.push(character.codePointAt(0)!);
    else if (value !== undefined && typeof value !== "string") values.push(value);
    else throw unexpected("arithmetic", "a number or an evaluable function", term);
  }
  return values[0];
}

export const evaluatesTo = (result: Term, expression: Term): boolean => unifyConstant(result, evaluate(expression));

/** A bigint and a float may be equal without being identical. */
export const sameNumber = (x: Numeric, y: Numeric): boolean => x <= y && x >= y;

export const numberEqual = (x: Term, y: Term): boolean => sameNumber(evaluate(x), evaluate(y));
export const numberUnequal = (x: Term, y: Term): boolean => !numberEqual(x, y);
export const numberLess = (x: Term, y: Term): boolean => evaluate(x) < evaluate(y);
export const numberGreater = (x: Term, y: Term): boolean => evaluate(x) > evaluate(y);
export const numberAtMost = (x: Term, y: Term): boolean => evaluate(x) <= evaluate(y);
export const numberAtLeast = (x: Term, y: Term): boolean => evaluate(x) >= evaluate(y);

export function successor(before: Term, after: Term): boolean {
  if (isUnbound(after)) return unifyConstant(after, addNumbers(naturalOf("succ/2", before), 1));
  const value = naturalOf("succ/2", after);
  if (!isUnbound(before)) naturalOf("succ/2", before);
  return value > 0 && unifyConstant(before, subtractNumbers(value, 1));
}

export function sumOf(x: Term, y: Term, sum: Term): boolean {
  const numberOf = (term: Term): Numeric => integerOf("plus/3", term);
  if (isUnbound(x)) return unifyConstant(x, subtractNumbers(numberOf(sum), numberOf(y)));
  if (isUnbound(y)) return unifyConstant(y, subtractNumbers(numberOf(sum), numberOf(x)));
  return unifyConstant(sum, addNumbers(numberOf(x), numberOf(y)));
}

export function* between(low: Term, high: Term, value: Term): Generator<boolean> {
  const from = integerOf("between/3", low);
  const to = /^inf(inite)?$/.test(`${constantOf(high)}`) ? Infinity : integerOf("between/3", high);
  if (isUnbound(value)) for (let at = from; at <= to; at = addNumbers(at, 1)) yield unifyConstant(value, at);
  else yield integerOf("between/3", value) >= from && integerOf("between/3", value) <= to;
}

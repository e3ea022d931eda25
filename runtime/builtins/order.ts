/** Equality and the standard order of terms, and sorting by it. */
import { argumentsOf, NAMED, NIL, OPEN, type Term, VARIABLE } from "../terms/terms.ts";
import { deref, trail, undo, unify } from "../terms/unify.ts";
import { unboundIn } from "./types.ts";
import {
  atomText,
  constantOf,
  listFrom,
  listItems,
  naturalOf,
  tooLittleBound,
  unexpected,
  unifyConstant,
} from "./values.ts";

/** Whether two terms are identical (true), can never be (false), or might become so (undefined). */
export function sameness(left: Term, right: Term): boolean | undefined {
  const mark = trail;
  const unifies = unify(left, right);
  const binds = trail !== mark;
  undo(mark);
  return unifies && binds ? undefined : unifies;
}

export const identical = (left: Term, right: Term): boolean => sameness(left, right) === true;
export const notIdentical = (left: Term, right: Term): boolean => sameness(left, right) !== true;
export const notUnifiable = (left: Term, right: Term): boolean => sameness(left, right) === false;

/** `dif/2` where it cannot wait. */
export function differ(left: Term, right: Term): boolean {
  const same = sameness(left, right);
  if (same === undefined) throw tooLittleBound("dif/2");
  return !same;
}

/** Variables are ordered by when they were first sorted or compared. */
const ages = /* @__PURE__ */ new WeakMap<Term, number>();
let lastAge = 0;

function ageOf(variable: Term): number {
  if (!ages.has(variable)) ages.set(variable, ++lastAge);
  return ages.get(variable)!;
}

function rankOf(term: Term): number {
  if (term.tag === VARIABLE) return 0;
  if (term.tag === NAMED) return 1;
  if (term.a !== null) return 5;
  return typeof term.name !== "string" ? 2 : term === NIL ? 3 : 4;
}

function compareNames({ name: x }: Term, { name: y }: Term): number {
  if (typeof x !== "string" || typeof y !== "string") return x < y ? -1 : x > y ? 1 : 0;
  let at = 0;
  while (at < x.length && x[at] === y[at]) at++;
  return (x.codePointAt(at) ?? -1) - (y.codePointAt(at) ?? -1);
}

export function standardOrder(left: Term, right: Term): number {
  const pending = [right, left];
  while (pending.length > 0) {
    const x = deref(pending.pop()!);
    const y = deref(pending.pop()!);
    if (x === y) continue;
    if (x.tag === VARIABLE && y.tag === VARIABLE) return ageOf(x) - ageOf(y);
    if (x.a === null || y.a === null) return rankOf(x) - rankOf(y) || compareNames(x, y);
    if (x.tag !== y.tag) return argumentsOf(x).length - argumentsOf(y).length || compareNames(x, y);
    if (x.c) pending.push(y.c!, x.c);
    if (x.b) pending.push(y.b!, x.b);
    pending.push(y.a, x.a);
  }
  return 0;
}

export const precedes = (left: Term, right: Term): boolean => standardOrder(left, right) < 0;
export const follows = (left: Term, right: Term): boolean => standardOrder(left, right) > 0;
export const precedesOrSame = (left: Term, right: Term): boolean => standardOrder(left, right) <= 0;
export const followsOrSame = (left: Term, right: Term): boolean => standardOrder(left, right) >= 0;

export function compareTerms(order: Term, left: Term, right: Term): boolean {
  return unifyConstant(order, "<=>"[Math.sign(standardOrder(left, right)) + 1]);
}

/** Equality up to the names of variables. */
export function areVariants(left: Term, right: Term): boolean {
  const forth = new Map<Term, Term>();
  const back = new Map<Term, Term>();
  const pending = [right, left];
  while (pending.length > 0) {
    const x = deref(pending.pop()!);
    const y = deref(pending.pop()!);
    if (x.tag !== y.tag || (((x.id | y.id) & OPEN) === 0 && x !== y)) return false;
    if (x.tag === VARIABLE) {
      if ((forth.get(x) ?? y) !== y || (back.get(y) ?? x) !== x) return false;
      forth.set(x, y);
      back.set(y, x);
    } else if ((x.id | y.id) & OPEN) {
      if (x.c) pending.push(y.c!, x.c);
      if (x.b) pending.push(y.b!, x.b);
      pending.push(y.a!, x.a!);
    }
  }
  return true;
}

export const notVariants = (left: Term, right: Term): boolean => !areVariants(left, right);

function sortBy(items: Term[], keyOf: (item: Term) => Term, order: string, sorted: Term): boolean {
  for (const variable of unboundIn(listFrom(items.filter((item) => item.id & OPEN)))) ageOf(variable);
  const sign = order.includes("<") ? 1 : -1;
  const keyed = items.map((item) => [keyOf(item), item]).sort(([x], [y]) => sign * standardOrder(x, y));
  const kept = keyed.filter(([key], at) => order.includes("=") || !at || standardOrder(key, keyed[at - 1][0]));
  return unify(sorted, listFrom(kept.map(([, item]) => item)));
}

export const sortUnique = (list: Term, sorted: Term): boolean => sortBy(listItems("sort/2", list), deref, "@<", sorted);

export const sortAll = (list: Term, sorted: Term): boolean => sortBy(listItems("msort/2", list), deref, "@=<", sorted);

export function sortPairs(list: Term, sorted: Term): boolean {
  const keyOf = (item: Term): Term => {
    if (item.name !== "-" || !item.b || item.c) throw unexpected("keysort/2", "a pair", item);
    return item.a!;
  };
  return sortBy(listItems("keysort/2", list), keyOf, "@=<", sorted);
}

export function sortOnKey(key: Term, order: Term, list: Term, sorted: Term): boolean {
  const position = Number(naturalOf("sort/4", key));
  if (!/^@?(=?<|>=?)$/.test(`${constantOf(order)}`)) throw unexpected("sort/4", "@<, @=<, @> or @>=", order);
  const keyOf = (item: Term): Term => {
    const part = position === 0 ? item : item.a && argumentsOf(item)[position - 1];
    if (!part) throw unexpected("sort/4", `a compound with an argument ${position}`, item);
    return part;
  };
  return sortBy(listItems("sort/4", list), keyOf, atomText("sort/4", order), sorted);
}

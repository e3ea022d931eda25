/** Between live terms and JavaScript's lists, texts and integers, with the errors that builtins raise. */
import { fault, type GramaryeError } from "../errors.ts";
import { budget, tick } from "../terms/limits.ts";
import { CONS, constant, FIRST_TAG, type Name, NIL, type Term, VARIABLE } from "../terms/terms.ts";
import { build, deref, fresh, unify } from "../terms/unify.ts";

/** An integer is a safe integer or, beyond those, a bigint. Any other number is a float. */
export type Numeric = number | bigint;

/** No builtin makes a list, a compound or an integer with more items, arguments or bits than this. */
export const MAX_SIZE = 5e6;

export const isWhole = (value: unknown): value is Numeric => typeof value === "bigint" || Number.isSafeInteger(value);

export const isUnbound = (term: Term): boolean => deref(term).tag === VARIABLE;

/** The value of an atom or a number, and otherwise undefined. */
export function constantOf(term: Term): string | Numeric | undefined {
  const { tag, a, name } = deref(term);
  return tag >= FIRST_TAG && a === null ? name : undefined;
}

const CHARACTERS_PER_OBJECT = 60;

export function unifyConstant(term: Term, value: string | Numeric): boolean {
  if (typeof value === "string") charge(value.length / CHARACTERS_PER_OBJECT);
  return unify(term, constant(value));
}

export const tooLittleBound = (builtin: string): GramaryeError =>
  fault("instantiation", `${builtin}: arguments are not sufficiently instantiated`);

export const wrongType = (builtin: string, expected: string, found: Name): GramaryeError =>
  fault("type", `${builtin}: expected ${expected}, found ${found}`);

/** The error for a term that is not what a builtin expected: it is unbound, or of the wrong type. */
export function unexpected(builtin: string, expected: string, found: Term): GramaryeError {
  const { tag, name, a } = deref(found);
  if (tag === VARIABLE) return tooLittleBound(builtin);
  return wrongType(builtin, expected, tag === CONS ? "a list" : a ? `${name}(...)` : name);
}

export function checkSize(builtin: string, size: Numeric): number {
  if (size > MAX_SIZE) throw fault("limit", `${builtin}: the result is too large`);
  return Number(size);
}

/** Counts objects that a builtin has made, if a query is running. */
export function charge(objects: number): void {
  if (!budget) return;
  budget.size += objects;
  budget.ticksLeft -= Math.floor(objects);
  tick();
}

export function integerOf(builtin: string, term: Term): Numeric {
  const value = constantOf(term);
  if (isWhole(value)) return value;
  throw unexpected(builtin, "an integer", term);
}

export function naturalOf(builtin: string, term: Term): Numeric {
  const value = integerOf(builtin, term);
  if (value < 0) throw unexpected(builtin, "an integer that is not negative", term);
  return value;
}

/** Adds a list's items to `items`, and returns whatever ends it. */
export function walkList(list: Term, items?: Term[]): Term {
  let rest = deref(list);
  for (; rest.tag === CONS; rest = deref(rest.b!)) items?.push(deref(rest.a!));
  return rest;
}

export function listItems(builtin: string, list: Term): Term[] {
  const items: Term[] = [];
  const tail = walkList(list, items);
  if (tail !== NIL) throw unexpected(builtin, "a list", tail);
  return items;
}

/** New variables, which are about to be put in a list or a compound. */
export function freshTerms(count: number): Term[] {
  charge(count * 1.3);
  return Array.from({ length: count }, fresh);
}

export const listFrom = (items: readonly Term[], tail: Term = NIL): Term =>
  items.reduceRight((rest, item) => build(CONS, "[|]", item, rest, null), tail);

export function numberText(value: Numeric): string {
  if (isWhole(value)) return `${value}`;
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e15) return `${value}`;
  return (value as number)
    .toExponential()
    .replace(/^(-?\d)e/, "$1.0e")
    .replace(/-(\d)$/, "-0$1");
}

/** The text of an atom, a number or `[]`, and otherwise undefined. */
export function atomicText(term: Term): string | undefined {
  const value = deref(term) === NIL ? "[]" : constantOf(term);
  return value === undefined || typeof value === "string" ? value : numberText(value);
}

/** The character that a code or a one-character atom stands for, and otherwise undefined. */
export function characterOf(term: Term): string | undefined {
  const value = constantOf(term);
  if (typeof value === "string") return /^.$/su.test(value) ? value : undefined;
  return isWhole(value) && value >= 0 && value <= 0x10ffff ? String.fromCodePoint(value as number) : undefined;
}

/** The text of an atomic term, or of a list of codes or characters. */
export function textOf(builtin: string, term: Term): string {
  const value = deref(term);
  if (value !== NIL && value.tag !== CONS) return atomText(builtin, value);
  let text = "";
  for (const item of listItems(builtin, value)) {
    const character = characterOf(item);
    if (character === undefined) throw unexpected(builtin, "a character", item);
    text += character;
  }
  return text;
}

export function atomText(builtin: string, term: Term): string {
  const text = atomicText(term);
  if (text === undefined) throw unexpected(builtin, "an atom or a number", term);
  return text;
}

export const codeList = (text: string): Term => listFrom(Array.from(text, (char) => constant(char.codePointAt(0)!)));
export const charList = (text: string): Term => listFrom(Array.from(text, (char) => constant(char)));

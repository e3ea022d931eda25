/** Live terms: variables, the trail, and unification with the occurs check. */
import { intern, type Name, newTerm, OPEN, type Term, VARIABLE } from "./terms.ts";

/** The trail is a persistent list, so that a waiting join can keep its bindings without copying its terms. */
export class Binding {
  constructor(
    public variable: Term,
    public value: Term,
    public previous: Binding | null,
  ) {}
}

export let trail: Binding | null = null;

export function setTrail(bindings: Binding | null): void {
  trail = bindings;
}

/** Deeper than this, a walk over a term goes on from a work list. */
export const MAX_DEPTH = 200;

/**
 * The name of a variable that has never been inside a compound. Binding one needs no occurs check, which would
 * otherwise walk the rest of a list at each of its items.
 */
const ALONE = 0;
const ENCLOSED = 1;

function enclose(term: Term | null): void {
  if (term !== null && term.tag === VARIABLE) term.name = ENCLOSED;
}

export const fresh = (): Term => newTerm(VARIABLE, ALONE, OPEN);

export function deref(term: Term): Term {
  let value = term;
  while (value.tag === VARIABLE && value.a !== null) value = value.a;
  return value;
}

export function bind(variable: Term, value: Term): void {
  if (variable.name !== ALONE) enclose(value);
  variable.a = value;
  trail = new Binding(variable, value, trail);
}

export function undo(mark: Binding | null): void {
  while (trail !== mark) {
    trail!.variable.a = null;
    trail = trail!.previous;
  }
}

/** Puts back bindings that were undone. The trail must be empty. */
export function redo(bindings: Binding | null): void {
  trail = bindings;
  for (let binding = bindings; binding !== null; binding = binding.previous) binding.variable.a = binding.value;
}

/** A compound of live terms, interned if they are ground. */
export function build(tag: number, name: Name, first: Term, second: Term | null, third: Term | null): Term {
  const a = deref(first);
  const b = second && deref(second);
  const c = third && deref(third);
  const isOpen = (a.id | (b === null ? 0 : b.id) | (c === null ? 0 : c.id)) & OPEN;
  if (!isOpen) return intern(tag, name, a, b, c);
  enclose(a);
  enclose(b);
  enclose(c);
  return newTerm(tag, name, OPEN, a, b, c);
}

/** The term if it has this functor. A variable is bound to one that has, with new variables as its arguments. */
export function shaped(live: Term, tag: number, name: Name, slots: number): Term | null {
  const term = deref(live);
  if (term.tag !== VARIABLE) return term.tag === tag ? term : null;
  const made = build(tag, name, fresh(), slots > 1 ? fresh() : null, slots > 2 ? fresh() : null);
  bind(term, made);
  return made;
}

const unvisited: Term[] = [];

function occurs(variable: Term, compound: Term): boolean {
  let seen: Set<Term> | undefined;
  let found = false;
  let visits = 0;
  for (let next: Term | undefined = compound; next !== undefined; next = unvisited.pop()) {
    const term = deref(next);
    if (term === variable) found = true;
    if ((term.id & OPEN) === 0 || term.a === null || seen?.has(term)) continue;
    // Shared subterms could make the walk exponential.
    if (++visits === 1000) seen = new Set();
    seen?.add(term);
    unvisited.push(term.a);
    if (term.b !== null) unvisited.push(term.b);
    if (term.c !== null) unvisited.push(term.c);
  }
  return found;
}

function bindChecked(variable: Term, value: Term): boolean {
  if (value.id & OPEN && value.a !== null && variable.name !== ALONE && occurs(variable, value)) return false;
  bind(variable, value);
  return true;
}

const deepPairs: Term[] = [];

function unifyTo(depth: number, left: Term, right: Term): boolean {
  const x = deref(left);
  const y = deref(right);
  if (x === y) return true;
  if (y.tag === VARIABLE) return bindChecked(y, x);
  if (x.tag === VARIABLE) return bindChecked(x, y);
  if (x.tag !== y.tag || ((x.id | y.id) & OPEN) === 0) return false;
  if (depth === 0) return deepPairs.push(x, y) > 0;
  return (
    unifyTo(depth - 1, x.a!, y.a!) &&
    (x.b === null || unifyTo(depth - 1, x.b, y.b!)) &&
    (x.c === null || unifyTo(depth - 1, x.c, y.c!))
  );
}

/** On failure some bindings may remain, for the caller to undo. */
export function unify(left: Term, right: Term): boolean {
  let unifies = unifyTo(MAX_DEPTH, left, right);
  while (deepPairs.length > 0) unifies = unifyTo(MAX_DEPTH, deepPairs.pop()!, deepPairs.pop()!) && unifies;
  return unifies;
}

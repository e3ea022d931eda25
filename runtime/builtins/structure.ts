/** Taking terms apart and making them. */
import { argumentsOf, assemble, CONS, constant, OPEN, symbol, type Term, VARIABLE } from "../terms/terms.ts";
import { build, deref, fresh, trail, undo, unify } from "../terms/unify.ts";
import { areVariants } from "./order.ts";
import { isAtom, unboundIn } from "./types.ts";
import {
  charge,
  checkSize,
  freshTerms,
  integerOf,
  isUnbound,
  listFrom,
  listItems,
  naturalOf,
  unexpected,
  unifyConstant,
} from "./values.ts";

export function compose(builtin: string, functor: Term, args: readonly Term[]): Term {
  const head = deref(functor);
  if (args.length === 0 && head.tag !== VARIABLE && head.a === null) return head;
  if (!isAtom(head)) throw unexpected(builtin, "an atom", head);
  return assemble(build, symbol(head.name, args.length).tag, head.name, args);
}

const nameOf = (term: Term): Term => (term.a ? constant(term.name) : term);
const argumentsOrNone = (term: Term): Term[] => (term.a ? argumentsOf(term) : []);

export function functorOf(term: Term, name: Term, arity: Term): boolean {
  const value = deref(term);
  if (value.tag !== VARIABLE) return unify(name, nameOf(value)) && unifyConstant(arity, argumentsOrNone(value).length);
  return unify(value, compose("functor/3", name, freshTerms(checkSize("functor/3", naturalOf("functor/3", arity)))));
}

export function* argumentAt(position: Term, term: Term, argument: Term): Generator<boolean> {
  if (deref(term).a === null) throw unexpected("arg/3", "a compound", term);
  const args = argumentsOf(deref(term));
  if (isUnbound(position)) {
    for (const [at, arg] of args.entries()) yield unifyConstant(position, at + 1) && unify(argument, arg);
  } else {
    const arg = args[Number(integerOf("arg/3", position)) - 1];
    yield arg !== undefined && unify(argument, arg);
  }
}

export function univ(term: Term, parts: Term): boolean {
  const value = deref(term);
  if (value.tag !== VARIABLE) return unify(parts, listFrom([nameOf(value), ...argumentsOrNone(value)]));
  const [name, ...args] = listItems("=../2", parts);
  if (!name) throw unexpected("=../2", "a list that is not empty", parts);
  return unify(value, compose("=../2", name, args));
}

export function compoundParts(term: Term, name: Term, args: Term): boolean {
  if (!isUnbound(term) && deref(term).a === null) throw unexpected("compound_name_arguments/3", "a compound", term);
  return univ(term, build(CONS, "[|]", name, args, null));
}

/** A copy with fresh variables, which no later undoing changes. Whatever is ground in it is interned. */
export function copyOf(root: Term): Term {
  const start = deref(root);
  if ((start.id & OPEN) === 0) return start;
  const copies = new Map<Term, Term>();
  const pending = [start];
  const copied = (part: Term | null): Term | null | undefined => {
    const term = part && deref(part);
    if (term === null || (term.id & OPEN) === 0) return term;
    if (!copies.has(term)) pending.push(term);
    return copies.get(term);
  };
  while (pending.length > 0) {
    const waiting = pending.length;
    const term = pending[waiting - 1];
    const a = copied(term.a);
    const b = copied(term.b);
    const c = copied(term.c);
    if (pending.length > waiting) continue;
    pending.pop();
    if (!copies.has(term)) copies.set(term, a ? build(term.tag, term.name, a, b!, c!) : fresh());
  }
  charge(copies.size * 0.7);
  return copies.get(start)!;
}

export const copyTerm = (term: Term, copy: Term): boolean => unify(copy, copyOf(term));

export const termVariables = (term: Term, variables: Term): boolean => unify(variables, listFrom(unboundIn(term)));

export function subsumesTerm(general: Term, specific: Term): boolean {
  const mark = trail;
  const before = copyOf(specific);
  const subsumes = unify(general, specific) && areVariants(before, specific);
  undo(mark);
  return subsumes;
}

export function numberVariables(term: Term, start: Term, end: Term): boolean {
  let next = Number(integerOf("numbervars/3", start));
  for (const variable of unboundIn(term))
    unify(variable, compose("numbervars/3", constant("$VAR"), [constant(next++)]));
  return unifyConstant(end, next);
}

/** Type tests. */
import { NIL, OPEN, type Term, VARIABLE } from "../terms/terms.ts";
import { deref } from "../terms/unify.ts";
import { constantOf, isUnbound, isWhole, walkList } from "./values.ts";

export const succeed = (): boolean => true;
export const fail = (): boolean => false;

export const isVar = (term: Term): boolean => isUnbound(term);
export const isNonvar = (term: Term): boolean => !isUnbound(term);
export const isAtom = (term: Term): boolean => typeof constantOf(term) === "string";
export const isAtomic = (term: Term): boolean => constantOf(term) !== undefined || deref(term) === NIL;
export const isInteger = (term: Term): boolean => isWhole(constantOf(term));
export const isFloat = (term: Term): boolean => typeof constantOf(term) === "number" && !isInteger(term);
export const isNumber = (term: Term): boolean => typeof constantOf(term) === "number" || isInteger(term);
export const isCompound = (term: Term): boolean => deref(term).a !== null;
export const isCallable = (term: Term): boolean => isAtom(term) || isCompound(term);
export const isList = (term: Term): boolean => walkList(term) === NIL;
export const isGround = (term: Term): boolean =>
  (deref(term).id & OPEN) === 0 || (!isUnbound(term) && unboundIn(term, 1).length === 0);

/** A term's unbound variables, left to right, up to `most` of them. */
export function unboundIn(root: Term, most = Infinity): Term[] {
  const variables: Term[] = [];
  const seen = new Set<Term>();
  const pending = [root];
  while (pending.length > 0 && variables.length < most) {
    const term = deref(pending.pop()!);
    if ((term.id & OPEN) === 0 || seen.has(term)) continue;
    seen.add(term);
    if (term.tag === VARIABLE) variables.push(term);
    if (term.c) pending.push(term.c);
    if (term.b) pending.push(term.b);
    if (term.a) pending.push(term.a);
  }
  return variables;
}

/** The list predicates that are too common, or too dependent on their mode, to be written in Prolog. */
import { CONS, NIL, type Term, VARIABLE } from "../terms/terms.ts";
import { build, deref, fresh, trail, undo, unify } from "../terms/unify.ts";
import {
  charge,
  checkSize,
  freshTerms,
  isUnbound,
  listFrom,
  naturalOf,
  unexpected,
  unifyConstant,
  walkList,
} from "./values.ts";

export function* listLength(list: Term, length: Term): Generator<boolean> {
  const items: Term[] = [];
  const tail = walkList(list, items);
  const wanted = isUnbound(length) ? undefined : naturalOf("length/2", length);
  if (tail === NIL) yield unifyConstant(length, items.length);
  else if (tail.tag !== VARIABLE) throw unexpected("length/2", "a list", tail);
  else if (wanted !== undefined) {
    yield wanted >= items.length && unify(tail, listFrom(freshTerms(checkSize("length/2", wanted) - items.length)));
  } else {
    for (let rest = NIL, count = items.length; ; rest = build(CONS, "[|]", fresh(), rest, null)) {
      charge(1.3);
      yield unify(tail, rest) && unifyConstant(length, count++);
    }
  }
}

export function hasMember(item: Term, list: Term): boolean {
  const mark = trail;
  let rest = deref(list);
  for (; rest.tag === CONS; rest = deref(rest.b!)) {
    if (unify(item, rest.a!)) return true;
    undo(mark);
  }
  if (rest.tag === VARIABLE) return unify(rest, listFrom([item], fresh()));
  if (rest !== NIL) throw unexpected("memberchk/2", "a list", rest);
  return false;
}

/** `nth0/3` and `nth1/3`. */
export function* itemAt(base: Term, index: Term, list: Term, item: Term): Generator<boolean> {
  const first = deref(base).name as number;
  const wanted = isUnbound(index) ? undefined : Number(naturalOf(`nth${first}/3`, index));
  let at = first;
  let rest = deref(list);
  for (; rest.tag === CONS && !(at > wanted!); rest = deref(rest.b!), at++) {
    if (at === (wanted ?? at)) yield unify(item, rest.a!) && unifyConstant(index, at);
  }
  for (let place = wanted ?? at; rest.tag === VARIABLE && place >= at && place === (wanted ?? place); place++) {
    const skipped = freshTerms(checkSize(`nth${first}/3`, place - at));
    yield unify(rest, listFrom([...skipped, item], fresh())) && unifyConstant(index, place);
  }
}

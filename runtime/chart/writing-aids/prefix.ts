/**
 * What the rules call while they read a prefix. Its cells are positions as in parsing. After them comes NEXT, where the
 * next token is read, and then REST, which loops on any token.
 */
import { isGround } from "../../builtins/types.ts";
import { isLimit } from "../../errors.ts";
import type { Fact, Item, Predicate, Rule, Table } from "../../forest/forest.ts";
import type { Row } from "../../terms/lexicon.ts";
import { tick } from "../../terms/limits.ts";
import { freeze, startFreeze } from "../../terms/stored.ts";
import {
  CONS,
  cons,
  intern,
  LOCAL,
  NAMED,
  NIL,
  newTerm,
  OPEN,
  SLOT,
  type Term,
  TUPLE,
  VARIABLE,
} from "../../terms/terms.ts";
import { build, deref, fresh, trail, undo, unify } from "../../terms/unify.ts";
import { derive, guard } from "../chart.ts";
import type { SharedTables } from "./shared-tables.ts";

/** Ids below zero are no other term's. */
export const REST: Term = /* @__PURE__ */ newTerm(NAMED, "", -4);
export const NEXT: Term = /* @__PURE__ */ newTerm(NAMED, "", -8);

/** How much a search remembers. The less, the sooner it ends, and the more tokens it may offer. */
export interface Precision {
  /** How deep a term is kept. */
  readonly depth: number;
  /** Whether phrases that reach past the next token forget the numbers and structures that may be endless. */
  readonly forgets?: boolean;
  /** Whether they still keep the outline of a structure. */
  readonly outlines?: boolean;
  /** Whether builtins and negations are left out. */
  readonly guesses?: boolean;
}

const FULL: Precision = { depth: 40 };
let precision = FULL;

/** The functor under which a rule's arguments go together. */
export const BUNDLE = "$arguments";

/** Whether any of a term has been left out since the precision was set. */
export let hasForgotten = false;

let shared: SharedTables | undefined;
let recorded: Set<Table> | undefined;

/** A search may read the `tables` of an earlier one of the same precision, or `record` its own. */
export function usePrecision(next = FULL, tables?: SharedTables, record?: Set<Table>): void {
  hasForgotten = false;
  shared = tables;
  recorded = record;
  precision = next;
}

/** The next token is noted with a place for the name of its class. */
const note = (next: Term, word: Term): boolean => unify(next, build(TUPLE, "", word, fresh(), null));

export function readWord(position: Term, word: Term, after: Term, next: Term): boolean {
  if (position.tag === CONS) return (position.a === REST || unify(word, position.a!)) && unify(after, position.b!);
  return (position === REST || note(next, word)) && unify(after, REST);
}

/** A word that is not known goes back as one that matches any. */
export const unreadWord = (word: Term, position: Term, before: Term): boolean =>
  unify(before, position === REST ? REST : cons(isGround(word) ? freeze(word) : REST, position));

export const readAnything = (position: Term, after: Term, next: Term): boolean =>
  (position === REST || note(next, fresh())) && unify(after, REST);

export function describeWord(next: Term, word: Term, name: Term): boolean {
  const { a, b } = deref(next);
  // The first description stands.
  if (a && deref(a) === deref(word)) unify(b!, name);
  return true;
}

const projections = /* @__PURE__ */ new WeakMap<readonly Row[], Map<string, Row[]>>();

/** Past the next token one word is as good as another with the same features, so a lexicon's size costs nothing. */
export function distinctRows(rows: readonly Row[], position: Term, columns: number[]): readonly Row[] {
  if (position !== REST) return rows;
  const known = projections.get(rows) ?? new Map<string, Row[]>();
  projections.set(rows, known);
  const key = `${columns}`;
  if (!known.has(key))
    known.set(key, [...new Map(rows.map((row) => [`${columns.map((at) => row[at].id)}`, row])).values()]);
  return known.get(key)!;
}

/** A recursion with nothing to go through would only list all its answers. */
export function skipsHelper(verdict: Term, skipped: Term, drivers: Term): boolean {
  let skips = !!precision.forgets;
  for (let cell = drivers; cell.a; cell = cell.b!) skips &&= deref(cell.a).tag === VARIABLE;
  hasForgotten ||= skips;
  return unify(verdict, skips ? skipped : NIL);
}

/** Passes a value down if there is one, and otherwise leaves it to `recallValue`. */
export const askForValue = (value: Term, found: Term): boolean => deref(value).tag === VARIABLE || unify(found, value);

/** Hands on a value for a list, unless its phrase has ended where lists are forgotten and nothing asks for a certain one. */
export function recallValue(position: Term, found: Term, value: Term): boolean {
  const forgets = !!precision.forgets && position === REST && deref(value).tag === VARIABLE;
  hasForgotten ||= forgets;
  return forgets || unify(found, value);
}

export const isPastPrefix = (position: Term): boolean => position.tag !== CONS;

export const isKnown = (term: Term): boolean => !precision.guesses && isGround(term);

/** Runs a builtin that has one solution at most. An error there rules the sentence out. */
export function holds(run: (...args: Term[]) => boolean, ...args: Term[]): boolean {
  try {
    return run(...args);
  } catch (error) {
    if (isLimit(error)) throw error;
    return false;
  }
}

/** A builtin with more solutions than this leaves its outputs unknown. */
const MOST_SOLUTIONS = 128;

/** Runs a builtin with several solutions if all the arguments of one of its `modes` are known. An error there rules the sentence out. */
export function* perhaps(
  run: (...args: Term[]) => Iterable<boolean>,
  modes: number[][],
  ...args: Term[]
): Generator<boolean> {
  const mark = trail;
  try {
    if (modes.some((inputs) => inputs.every((at) => isKnown(args[at])))) {
      let count = 0;
      for (const _ of run(...args)) {
        undo(mark);
        if (++count > MOST_SOLUTIONS) return yield true;
      }
      return yield* run(...args);
    }
    yield true;
  } catch (error) {
    if (isLimit(error)) throw error;
  }
}

/** The stored form of a term down to a depth. The grammar's own ground terms are finitely many, and stay whole. */
function restrict(live: Term, depth: number): Term {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a === null && term.id & OPEN) return freeze(term);
  if (precision.depth > 0 && (term.id & (OPEN | LOCAL)) === 0) return term;
  if (depth === 0) return forgotten();
  tick();
  const left = tag === TUPLE ? depth : depth - 1;
  return a ? intern(tag, name, restrict(a, left), b && restrict(b, left), c && restrict(c, left)) : term;
}

function forgotten(): Term {
  hasForgotten = true;
  return freeze(fresh());
}

const FORGOTTEN_DEPTH = 4;

/** What is kept of a value that is forgotten: its functor, and the atoms directly under that unless it is a list. */
function outline(live: Term, isTop: boolean): Term {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (!a) return tag > CONS && typeof name !== "string" ? forgotten() : freeze(term);
  if (!precision.outlines || (!isTop && tag !== TUPLE)) return forgotten();
  if (tag === CONS) return cons(forgotten(), forgotten());
  return intern(tag, name, outline(a, false), b && outline(b, false), c && outline(c, false));
}

/**
 * The stored form of the arguments that a guard passes, which are those whose values may be endless. In an answer,
 * `asked` is what the guard had in their place.
 */
function restrictPassed(live: Term, position: Term, asked?: Term | null): Term {
  const { depth, forgets } = precision;
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a && (tag === TUPLE || name === BUNDLE)) {
    return intern(
      tag,
      name,
      restrictPassed(a, position, asked?.a),
      b && restrictPassed(b, position, asked?.b),
      c && restrictPassed(c, position, asked?.c),
    );
  }
  // A helper that is asked about a list which nobody knows can only guess at it.
  const isGuess = position === NIL && tag === CONS && (asked?.a ?? asked)?.tag === SLOT && !isGround(term);
  if (forgets && (position === REST || isGuess)) return outline(term, true);
  return restrict(term, forgets && !isGround(term) ? Math.min(depth, FORGOTTEN_DEPTH) : depth);
}

export function boundedGuard(predicate: Predicate, position: Term, passed: Term | null = null): Table {
  const mark = startFreeze();
  const stored = passed && restrictPassed(passed, position);
  undo(mark);
  if (position.tag === CONS) return guard(predicate, position, stored);
  const table = shared?.find(predicate, position, stored) ?? guard(predicate, position, stored);
  recorded?.add(table);
  return table;
}

/** A next token that is known by now goes onto the edge, so that facts do not multiply with the lexicon. */
export function deriveBounded(
  table: Table,
  rule: Rule,
  left: Item | null,
  right: Fact | null,
  _payload: null,
  position: Term,
  next: Term,
  others: Term | null = null,
): void {
  const mark = startFreeze();
  const word = deref(next).a;
  const known = word && isGround(word) ? [freeze(word)] : null;
  const noted = freeze(known ? fresh() : next);
  const depth = precision.forgets && position === REST ? Math.min(precision.depth, FORGOTTEN_DEPTH) : precision.depth;
  const stored = table.b
    ? intern(TUPLE, "", restrictPassed(others!.a!, position, table.b), restrict(others!.b!, depth), null)
    : others && restrict(others, depth);
  undo(mark);
  derive(table, rule, left, right, known, position, noted, stored);
}

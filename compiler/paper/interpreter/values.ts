/** The interpreter's own terms: plain trees, unified with the occurs check. */
import { LIST_FUNCTOR } from "../../clauses/terms.ts";

export type Value = Unknown | Structure;

/** A logic variable. */
export class Unknown {
  value: Value | undefined = undefined;
  readonly ground = false;
  /** The same for all, so that variants hash alike. */
  readonly hash = 0;
  readonly openCells = 0;
}

export interface Functor {
  /** A "name" is a variable of the caller's meaning, which is a constant to the grammar. */
  readonly kind: "atom" | "number" | "nil" | "compound" | "name";
  readonly name: string | number | bigint;
  readonly hash: number;
}

const mix = (hash: number, next: number): number => (Math.imul(hash ^ (hash >>> 13), 0x5bd1e995) + next) & 0x3fffffff;

export function functor(kind: Functor["kind"], name: Functor["name"], arity = 0): Functor {
  const text = String(name);
  let hash = arity + 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return { kind, name, hash };
}

export function hashOf(values: readonly Value[], start = 1): number {
  let hash = start;
  for (const value of values) hash = mix(hash, value.hash);
  return hash;
}

/** A constant or a compound. */
export class Structure {
  readonly ground: boolean;
  readonly hash: number;
  /** How many cells a copy of it takes. */
  readonly openCells: number;

  constructor(
    readonly functor: Functor,
    readonly args: readonly Value[] = [],
  ) {
    this.ground = args.every((arg) => arg.ground);
    this.hash = hashOf(args, functor.hash);
    this.openCells = this.ground ? 0 : args.reduce((cells, arg) => cells + arg.openCells, 1);
  }
}

export const EMPTY_LIST = new Structure(functor("nil", "[]"));
export const LIST_CELL = functor("compound", LIST_FUNCTOR, 2);

export const listOf = (items: readonly Value[]): Value =>
  items.reduceRight<Value>((rest, item) => new Structure(LIST_CELL, [item, rest]), EMPTY_LIST);

export function sameFunctor({ functor: f, args }: Structure, { functor: g, args: others }: Structure): boolean {
  return f === g || (f.name === g.name && f.kind === g.kind && args.length === others.length);
}

export function resolve(value: Value): Value {
  let current = value;
  while (current instanceof Unknown && current.value) current = current.value;
  return current;
}

function occursIn(unknown: Unknown, structure: Structure): boolean {
  const pending: Value[] = [structure];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = resolve(next);
    if (value === unknown) return true;
    if (value instanceof Structure && !value.ground) for (const arg of value.args) pending.push(arg);
  }
  return false;
}

/** The variables bound so far, in order. */
export type Trail = Unknown[];

export function undo(trail: Trail, mark: number): void {
  while (trail.length > mark) trail.pop()!.value = undefined;
}

/** Unifies two sequences of one length. On failure some bindings may remain, for the caller to undo. */
export function unify(left: readonly Value[], right: readonly Value[], trail: Trail): boolean {
  const pending = [left, right];
  while (pending.length > 0) {
    const ys = pending.pop()!;
    const xs = pending.pop()!;
    for (let i = 0; i < xs.length; i++) {
      const x = resolve(xs[i]);
      const y = resolve(ys[i]);
      if (x === y) continue;
      if (x instanceof Structure && y instanceof Structure) {
        if (!sameFunctor(x, y) || (x.ground && y.ground && x.hash !== y.hash)) return false;
        if (x.args.length > 0) pending.push(x.args, y.args);
        continue;
      }
      const unknown = x instanceof Unknown ? x : (y as Unknown);
      const value = x instanceof Unknown ? y : x;
      if (value instanceof Structure && !value.ground && occursIn(unknown, value)) return false;
      unknown.value = value;
      trail.push(unknown);
    }
  }
  return true;
}

/** The values as they are bound now, with new variables for those that are not. Ground parts are shared. */
export const copy = (values: readonly Value[]): Value[] => copyThrough(values, resolve);

/** A stored fact or clause with new variables, whatever a join has bound its own to. */
export const rename = (values: readonly Value[]): Value[] => copyThrough(values, (value) => value);

function copyThrough(values: readonly Value[], look: (value: Value) => Value): Value[] {
  let renamed: Map<Unknown, Unknown> | undefined;
  const parents: { functor: Functor; from: readonly Value[]; to: Value[] }[] = [];
  let from = values;
  let to: Value[] = [];
  for (;;) {
    if (to.length === from.length) {
      const parent = parents.pop();
      if (!parent) return to;
      parent.to.push(new Structure(parent.functor, to));
      ({ from, to } = parent);
      continue;
    }
    const value = look(from[to.length]);
    if (value.ground) to.push(value);
    else if (value instanceof Unknown) {
      renamed ??= new Map();
      if (!renamed.has(value)) renamed.set(value, new Unknown());
      to.push(renamed.get(value)!);
    } else {
      parents.push({ functor: value.functor, from, to });
      from = value.args;
      to = [];
    }
  }
}

/** Whether two copies are identical. Like `subsumes`, it ignores bindings: a join may be using a stored fact. */
function identical(left: Value, right: Value): boolean {
  return left === right || (left.hash === right.hash && matches([left], [right], (x, y) => x === y));
}

function matches(
  general: readonly Value[],
  specific: readonly Value[],
  accepts: (unknown: Unknown, value: Value) => boolean,
): boolean {
  const pending = [general, specific];
  while (pending.length > 0) {
    const ys = pending.pop()!;
    const xs = pending.pop()!;
    for (let i = 0; i < xs.length; i++) {
      const x = xs[i];
      const y = ys[i];
      if (x instanceof Unknown) {
        if (!accepts(x, y)) return false;
      } else if (x !== y || !x.ground) {
        if (y instanceof Unknown || !sameFunctor(x, y) || (x.ground && x.hash !== y.hash)) return false;
        pending.push(x.args, y.args);
      }
    }
  }
  return true;
}

export function subsumes(general: readonly Value[], specific: readonly Value[]): boolean {
  const bindings = new Map<Unknown, Value>();
  return matches(general, specific, (unknown, value) => {
    const earlier = bindings.get(unknown);
    bindings.set(unknown, value);
    return !earlier || identical(earlier, value);
  });
}

export const areVariants = (left: readonly Value[], right: readonly Value[]): boolean =>
  subsumes(left, right) && (right.every((value) => value.ground) ? left.every((v) => v.ground) : subsumes(right, left));

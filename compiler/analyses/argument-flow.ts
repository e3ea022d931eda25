/** How values pass from the arguments of a rule's goals to those of its head. The words' own arguments take no part. */
import { builtinOf } from "../clauses/builtins.ts";
import { addTo, cycles, reachable } from "../clauses/graph.ts";
import { type Clause, infoOf, keyOf, type Literal, type Program } from "../clauses/program.ts";
import { forEachSubterm, functorKey, occurrences, type Term, variableDepths } from "../clauses/terms.ts";

/** One argument of one predicate. */
export type Slot = string;

export const slotOf = (literal: Literal, at: number): Slot => `${at} ${keyOf(literal)}`;

export const isCall = (goal: Literal): boolean => !goal.negated && !builtinOf(goal);

export function slotsOf(program: Program, literal: Literal): [Slot, Term][] {
  const words: readonly number[] = infoOf(program, literal).words ?? [];
  return literal.args.flatMap((arg, at): [Slot, Term][] => (words.includes(at) ? [] : [[slotOf(literal, at), arg]]));
}

function functorsIn(term: Term, into = new Set<string>()): Set<string> {
  forEachSubterm([term], (part) => {
    if (part.type !== "variable") into.add(functorKey(part));
  });
  return into;
}

export class ArgumentFlow {
  /** The groups of slots round which a value can come back inside a larger one. */
  readonly growing: readonly Slot[][];
  readonly #flows = new Map<Slot, { to: Slot; gains: boolean }[]>();
  readonly #rules: readonly Clause[];
  /** The slots of dynamic predicates, in which the application may write anything. */
  readonly #supplied: readonly Slot[];
  #written: Map<Slot, Set<string>> | undefined;

  constructor(readonly program: Program) {
    this.#rules = program.clauses.filter((clause) => clause.body.length > 0);
    const dynamic = this.#rules.flatMap(({ body }) => body.filter((goal) => infoOf(program, goal).dynamic));
    this.#supplied = dynamic.flatMap((goal) => slotsOf(program, goal).map(([slot]) => slot));
    for (const { head, body } of this.#rules) {
      const targets = new Map<string, [Slot, number][]>();
      for (const [to, term] of slotsOf(program, head))
        for (const [name, depth] of variableDepths(term)) addTo(targets, name, [to, depth]);
      for (const [from, term] of body.filter(isCall).flatMap((goal) => slotsOf(program, goal))) {
        for (const [name, before] of variableDepths(term))
          for (const [to, after] of targets.get(name) ?? []) addTo(this.#flows, from, { to, gains: after > before });
      }
    }
    this.growing = cycles(this.#flows.keys(), this.#targetsOf).filter((group) => {
      const members = new Set(group);
      return group.some((slot) => this.#flows.get(slot)!.some(({ to, gains }) => gains && members.has(to)));
    });
  }

  readonly #targetsOf = (slot: Slot): Slot[] => (this.#flows.get(slot) ?? []).map(({ to }) => to);

  /** These slots, and all that their values reach. */
  downstream(slots: Iterable<Slot>): Set<Slot> {
    return reachable(slots, this.#targetsOf);
  }

  /** These slots, and all whose values reach them. */
  upstream(slots: Iterable<Slot>): Set<Slot> {
    const sources = new Map<Slot, Slot[]>();
    for (const [from, flows] of this.#flows) for (const { to } of flows) addTo(sources, to, from);
    return reachable(slots, (slot) => sources.get(slot) ?? []);
  }

  /** The functors and constants that heads have in each slot. */
  #writtenIn(): Map<Slot, Set<string>> {
    if (!this.#written) {
      this.#written = new Map();
      for (const { head } of this.program.clauses)
        for (const [slot, term] of slotsOf(this.program, head))
          this.#written.set(slot, functorsIn(term, this.#written.get(slot)));
    }
    return this.#written;
  }

  /** Whether a rule can match a value of these slots with another of its kind, test it, or use it as a word. */
  #isCompared(group: readonly Slot[]): boolean {
    const written = this.#writtenIn();
    const own = new Set(group.flatMap((slot) => [...(written.get(slot) ?? [])]));
    const isAlike = (functors: ReadonlySet<string>): boolean => [...own].some((functor) => functors.has(functor));
    const holders = this.downstream(group);
    const rivals = this.downstream([
      ...[...written].filter(([, functors]) => isAlike(functors)).map(([slot]) => slot),
      ...this.#supplied,
    ]);
    return this.#rules.some(({ body }) => {
      const slots = body.filter(isCall).flatMap((goal) => slotsOf(this.program, goal));
      const held = slots.filter(([slot]) => holders.has(slot)).map(([, term]) => term);
      if (held.length === 0) return false;
      const tested = new Set(occurrences(body.filter((goal) => !isCall(goal)).flatMap((goal) => goal.args)));
      const met = occurrences(slots.filter(([slot]) => holders.has(slot) || rivals.has(slot)).map(([, term]) => term));
      return (
        held.some((term) => isAlike(functorsIn(term))) ||
        occurrences(held).some((name) => tested.has(name) || met.indexOf(name) !== met.lastIndexOf(name))
      );
    });
  }

  /** The growing slots whose values are built and handed on, and that no rule is seen to look into: meanings, mostly. */
  onlyBuilt(): Set<Slot> {
    return new Set(this.growing.filter((group) => !this.#isCompared(group)).flat());
  }
}

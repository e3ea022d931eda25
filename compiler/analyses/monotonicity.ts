/**
 * Semantic monotonicity (Shieber 1988): whether the meaning of every phrase is a part of its mother's. A daughter may
 * get her meaning from a sister, as a complement does from a verb's list. So each argument is at first assumed to hold
 * only parts of its own predicate's meaning, and the assumptions that some rule breaks are withdrawn until none is.
 */
import type { Location } from "../clauses/diagnostics.ts";
import {
  type Clause,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import { forEachSubterm, functorKey, isGround, type Term, variable, variablesOf } from "../clauses/terms.ts";
import { solveEquations } from "./guards.ts";
import type { InputParts } from "./input-parts.ts";

/** A term that a rule brings in, and that is no part of the rule's own meaning. */
export interface Stranger {
  readonly term: Term;
  readonly at: Location;
}

export interface Violation {
  /** A goal whose meaning may be no part of its rule's. */
  readonly goal: Literal;
  readonly example?: Stranger;
}

export interface Monotonicity {
  /** The argument that holds each predicate's share of the input: its meaning, or in parsing its words. */
  readonly inputArgument: ReadonlyMap<PredicateKey, number>;
  readonly violations: readonly Violation[];
}

function textOf(root: Term): string {
  const parts: string[] = [];
  forEachSubterm([root], (term) => parts.push(term.type === "variable" ? `_${term.name}` : functorKey(term)));
  return parts.join(" ");
}

const placeOf = (literal: Literal, position: number): string => `${position}:${keyOf(literal)}`;

export function checkMonotonicity(
  program: Program,
  goal: Literal,
  given: readonly string[],
  parts: InputParts,
): Monotonicity {
  const groups = groupByPredicate(program.clauses.map(solveEquations));
  const inputArgument = new Map<PredicateKey, number>();
  const withdrawn = new Set<string>();
  const examples = new Map<string, Stranger>();
  const reached = new Set<PredicateKey>();

  /** Gives the goals whose meaning does not follow from `roots`. */
  function check(head: Literal | undefined, body: Clause["body"], roots: readonly Term[]): Violation[] {
    const known = new Set<string>();
    const learn = (terms: readonly Term[]): void => forEachSubterm(terms, (term) => known.add(textOf(term)));
    const isKnown = (term: Term | undefined): boolean => term !== undefined && known.has(textOf(term));
    const positionOf = (call: Literal): number =>
      inputArgument.get(keyOf(call)) ?? call.args.findLastIndex((arg, i) => parts.holdsPart(call, i) && isKnown(arg));
    const calls = body.filter((call) => groups.has(keyOf(call)) && !call.negated);
    const exampleFor = (term: Term): Stranger | undefined => {
      const names = variablesOf([term]);
      const shares = (arg: Term): boolean => variablesOf([arg]).some((name) => names.includes(name));
      return calls.flatMap((call) =>
        call.args.flatMap((arg, i) => (shares(arg) && examples.get(placeOf(call, i))) || []),
      )[0];
    };

    learn(roots);
    for (const call of calls) reached.add(keyOf(call));
    const waiting = new Set(calls);
    for (;;) {
      const ready = [...waiting].find((call) => isKnown(call.args[positionOf(call)]));
      if (!ready) break;
      waiting.delete(ready);
      inputArgument.set(keyOf(ready), positionOf(ready));
      for (const i of ready.args.keys()) if (!withdrawn.has(placeOf(ready, i))) learn(parts.partsOf(ready, i));
    }
    for (const i of head && inputArgument.has(keyOf(head)) ? head.args.keys() : []) {
      for (const term of parts.partsOf(head!, i).filter((part) => !isKnown(part))) {
        withdrawn.add(placeOf(head!, i));
        const example = isGround(term) ? { term, at: head!.at } : exampleFor(term);
        if (example && !examples.has(placeOf(head!, i))) examples.set(placeOf(head!, i), example);
      }
    }
    return [...waiting]
      .filter((call) => inputArgument.has(keyOf(call)))
      .map((call) => ({ goal: call, example: exampleFor(call.args[positionOf(call)]) }));
  }

  for (;;) {
    const progress = (): number => inputArgument.size + withdrawn.size + examples.size;
    const before = progress();
    const violations = check(undefined, [goal], given.map(variable));
    for (const key of reached) {
      const position = inputArgument.get(key);
      for (const { head, body } of groups.get(key)!) {
        violations.push(...check(head, body, position === undefined ? [] : [head.args[position]]));
      }
    }
    if (progress() === before) return { inputArgument, violations };
  }
}

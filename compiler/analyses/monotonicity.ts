/** Semantic monotonicity (Shieber 1988): whether the meaning of every phrase is a part of its mother's. */
import type { Location } from "../clauses/diagnostics.ts";
import {
  type Clause,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import { forEachSubterm, functorKey, type Term } from "../clauses/terms.ts";
import { solveEquations } from "./guards.ts";
import type { InputParts } from "./input-parts.ts";

export interface Monotonicity {
  /** The argument that holds each predicate's share of the input: its meaning, or in parsing its words. */
  readonly inputArgument: ReadonlyMap<PredicateKey, number>;
  /** For each rule that may break it, a term that is no part of what the rule's head is given. */
  readonly violations: readonly { readonly at: Location; readonly term: Term }[];
}

function textOf(root: Term): string {
  const parts: string[] = [];
  forEachSubterm([root], (term) => parts.push(term.type === "variable" ? `_${term.name}` : functorKey(term)));
  return parts.join(" ");
}

/**
 * Each predicate must keep this promise: whatever stands in its arguments where parts of the input do is a part of
 * its input argument. A rule keeps it if that follows from its goals keeping it.
 */
export function checkMonotonicity(
  program: Program,
  goal: Literal,
  given: readonly string[],
  parts: InputParts,
): Monotonicity {
  const groups = groupByPredicate(program.clauses);
  const inputArgument = new Map<PredicateKey, number>();
  const violations: { at: Location; term: Term }[] = [];
  const reached = new Set<PredicateKey>();

  function check({ head, body }: Clause, roots: readonly Term[], isQuery = false): void {
    const known = new Set<string>();
    const learn = (terms: readonly Term[]): void => forEachSubterm(terms, (term) => known.add(textOf(term)));
    const isKnown = (term: Term): boolean => known.has(textOf(term));
    const lastPosition = (call: Literal, accepts: (arg: Term) => boolean): number =>
      call.args.findLastIndex((arg, i) => parts.holdsPart(call, i) && accepts(arg));
    const positionOf = (call: Literal): number => inputArgument.get(keyOf(call)) ?? lastPosition(call, isKnown);
    learn(roots);
    const calls = new Set(body.filter((call) => groups.has(keyOf(call)) && !call.negated));
    for (const call of calls) reached.add(keyOf(call));
    for (;;) {
      const ready = [...calls].find((call) => positionOf(call) >= 0 && isKnown(call.args[positionOf(call)]));
      if (!ready) break;
      inputArgument.set(keyOf(ready), positionOf(ready));
      learn(parts.partsOf(ready));
      calls.delete(ready);
    }
    for (const call of calls) {
      if (!inputArgument.has(keyOf(call)))
        inputArgument.set(
          keyOf(call),
          lastPosition(call, () => true),
        );
    }
    for (const literal of isQuery ? calls : [head, ...calls]) {
      const term = parts.partsOf(literal).find((part) => !isKnown(part));
      if (!term) continue;
      violations.push({ at: literal.at, term });
      return;
    }
  }

  check(
    { head: goal, body: [goal] },
    given.map((name) => ({ type: "variable", name })),
    true,
  );
  for (const key of reached) {
    const position = inputArgument.get(key)!;
    for (const clause of groups.get(key)!.map(solveEquations))
      check(clause, position < 0 ? [] : [clause.head.args[position]]);
  }
  for (const [key, position] of inputArgument) if (position < 0) inputArgument.delete(key);
  return { inputArgument, violations };
}

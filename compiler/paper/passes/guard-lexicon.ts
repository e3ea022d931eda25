/**
 * Guards only the lexical entries, as Shieber's (1988) generator does: an entry is used if its meaning is a part of the
 * input. The rules run strictly bottom-up.
 *
 *     pn([mary|P], P, mary).     =>     pn([mary|P], P, mary) :- magic_lexicon(mary).
 *                                       magic_lexicon(A) :- magic_sentence(A).
 *                                       magic_lexicon(A) :- magic_lexicon(a(A)).
 */

import { displayName } from "../../analyses/call-graph.ts";
import { calledDepthFirst, lexiconOf } from "../../analyses/guards.ts";
import { findInputParts } from "../../analyses/input-parts.ts";
import { checkMonotonicity, type Violation } from "../../analyses/monotonicity.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import { type Diagnostic, diagnostic, lineAndColumn } from "../../clauses/diagnostics.ts";
import {
  type Clause,
  calledBy,
  groupByPredicate,
  infoOf,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { compound, type Term, variable } from "../../clauses/terms.ts";
import { printTerm } from "../../syntax/print.ts";
import type { Seeded } from "./guard-everything.ts";

/** The predicates that a negation, a `findall` or depth-first code reads, which must not be filtered. */
function readWhole(program: Program): Set<PredicateKey> {
  const groups = groupByPredicate(program.clauses);
  const goals = program.clauses.flatMap(({ body }) => body).filter((goal) => goal.negated || calledBy(goal) !== goal);
  const keys = new Set([...calledDepthFirst(program), ...goals.map((goal) => keyOf(calledBy(goal)))]);
  for (const key of keys) {
    for (const { body } of groups.get(key) ?? []) for (const goal of body) keys.add(keyOf(calledBy(goal)));
  }
  return keys;
}

const MOST_WARNINGS = 10;

function describe(program: Program, { goal, example }: Violation): Diagnostic {
  const instance = example ? `, like ${printTerm(example.term)} on line ${lineAndColumn(example.at).line}` : "";
  const reason = `what ${displayName(program, keyOf(goal))} is given may be no part of the input${instance}`;
  return diagnostic(
    "warning",
    goal.at,
    `not semantically monotonic: ${reason}; guarding only the lexicon can lose answers`,
  );
}

export function guardLexicon(
  program: Program,
  goal: Literal,
  given: readonly string[],
  warn: (warning: Diagnostic) => void,
): Seeded {
  const parts = findInputParts(program, goal, given);
  const { inputArgument, violations } = checkMonotonicity(program, goal, given, parts);
  for (const violation of violations.slice(0, MOST_WARNINGS)) warn(describe(program, violation));

  const { at } = goal;
  const fresh = nameSupply(program.clauses.map(({ head }) => head.name));
  const seed: Literal = { name: fresh(`magic_${goal.name}`), args: given.map(variable), at };
  const name = fresh("magic_lexicon");
  const part = (term: Term, place = at): Literal => ({ name, args: [term], at: place });
  const magicRules: Clause[] = seed.args.map((input) => ({ head: part(input), body: [seed] }));
  for (const functor of parts.functors) {
    const args = functor.args.map((_, i) => variable(`Part${i + 1}`));
    for (const arg of args) magicRules.push({ head: part(arg), body: [part(compound(functor.name, args))] });
  }

  const lexicon = lexiconOf(program);
  const unfiltered = readWhole(program);
  const clauses = program.clauses.map((clause) => {
    const { head, body } = clause;
    const position = inputArgument.get(keyOf(head));
    const isEntry = body.every(
      (called) => builtinOf(called) || (lexicon.has(keyOf(called)) && !infoOf(program, called).words),
    );
    const { depthFirst, dynamic } = infoOf(program, head);
    if (position === undefined || !isEntry || depthFirst || dynamic || unfiltered.has(keyOf(head))) return clause;
    return { ...clause, body: [part(head.args[position], head.at), ...body] };
  });
  const info = new Map(program.info).set(keyOf(seed), { guards: keyOf(goal) }).set(`${name}/1`, { guards: "lexicon" });
  return { program: { clauses: [...clauses, ...magicRules], info }, seed };
}

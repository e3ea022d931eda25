/**
 * Blanks each argument, or deep part of one, that never decides a match, and drops what was computed only for it. The sentences and their
 * derivations stay the same.
 *
 *     s(S) --> np(N, X), vp(N, Y), { S is X + Y }.
 *     s(_) --> np(N, _), vp(N, _).
 */
import { isCall, type Slot, slotOf, slotsOf } from "../../analyses/argument-flow.ts";
import { CallGraph, dependsOnOrder } from "../../analyses/call-graph.ts";
import { solveEquations } from "../../analyses/modes/solve-equations.ts";
import { wordVariables } from "../../analyses/word-chains.ts";
import { addTo } from "../../clauses/graph.ts";
import {
  type Clause,
  calledBy,
  infoOf,
  keyOf,
  type Literal,
  nameSupply,
  type Program,
  termsOf,
} from "../../clauses/program.ts";
import { compound, occurrences, type Term, variable } from "../../clauses/terms.ts";

/** The builtins that only make a value out of others, and where they put it. */
const RESULTS = new Map([
  ["is/2", 0],
  ["=../2", 0],
  ["atom_codes/2", 0],
  ["atom_chars/2", 0],
  ["number_codes/2", 0],
  ["number_chars/2", 0],
  ["string_codes/2", 0],
  ["string_chars/2", 0],
  ["atomic_list_concat/2", 1],
  ["atomic_list_concat/3", 2],
]);

export const isBlank = (term: Term): boolean => term.type === "variable" && term.name.startsWith("_ ");

/** Patterns deeper than this count as looking at the whole value. */
const DEEPEST_PATTERN = 6;

function depthLookedAt(term: Term, counts: ReadonlyMap<string, number>, most: number): number {
  if (term.type === "variable") return counts.get(term.name) === 1 ? 0 : Infinity;
  if (most === 0) return Infinity;
  return (
    1 + Math.max(0, ...(term.type === "compound" ? term.args.map((arg) => depthLookedAt(arg, counts, most - 1)) : []))
  );
}

function blankUnmatched(program: Program, unwanted: ReadonlySet<Slot>): Program {
  const graph = new CallGraph(program);
  // The body of `catch/3` tells by an equation that its goal has exited, so that must stay in its place too.
  const tried = [...graph.having((goal) => goal.name === "$try")].flatMap(graph.calleesOf);
  const ordered = new Set([...graph.above(graph.having(dependsOnOrder)), ...tried]);
  const clauses = program.clauses.flatMap((clause) =>
    clause.body.length === 0 || ordered.has(keyOf(clause.head))
      ? clause
      : (solveEquations(clause, () => undefined) ?? []),
  );
  const rules = new Map<string, Clause[]>();
  for (const clause of clauses) if (clause.body.length > 0) addTo(rules, keyOf(clause.head), clause);
  /** How many levels of each slot's value some caller looks at. */
  const seen = new Map(slotsOf(program, clauses[0].head).map(([slot]) => [slot, Infinity]));
  const depthSeen = (literal: Literal, at: number): number =>
    infoOf(program, literal).words?.includes(at) ? Infinity : (seen.get(slotOf(literal, at)) ?? 0);
  const newName = nameSupply(occurrences([...rules.values()].flat().flatMap(termsOf)));
  const cut = (term: Term, depth: number, isWhole = true): Term => {
    if (depth === 0) return variable(newName(isWhole ? "_ blank" : "_part blank"));
    if (depth === Infinity || term.type !== "compound") return term;
    return compound(
      term.name,
      term.args.map((arg) => cut(arg, depth - 1, false)),
    );
  };
  const seenOf = (literal: Literal): Term[] => literal.args.map((arg, at) => cut(arg, depthSeen(literal, at)));

  /** The goals that matter, and how often each variable occurs where it does. */
  const needs = (clause: Clause): { goals: Set<Literal>; counts: Map<string, number> } => {
    const counts = new Map<string, number>();
    const goals = new Set<Literal>();
    const count = (terms: readonly Term[]): void => {
      for (const name of occurrences(terms)) counts.set(name, (counts.get(name) ?? 0) + 1);
    };
    const words = wordVariables(clause);
    const resultOf = (goal: Literal): Term | undefined =>
      goal.negated ? undefined : goal.args[RESULTS.get(keyOf(goal)) ?? -1];
    const results = occurrences(clause.body.flatMap((goal) => resultOf(goal) ?? []));
    const matters = (goal: Literal): boolean => {
      const result = resultOf(goal);
      return (
        result?.type !== "variable" ||
        counts.has(result.name) ||
        results.indexOf(result.name) !== results.lastIndexOf(result.name) ||
        occurrences(goal.args).some((name) => words.includes(name))
      );
    };
    count(seenOf(clause.head));
    for (let size = -1; size !== goals.size; ) {
      size = goals.size;
      for (const goal of clause.body) {
        if (goals.has(goal) || !matters(goal)) continue;
        goals.add(goal);
        count(goal.args.filter((_, at) => !isCall(goal) || !unwanted.has(slotOf(goal, at))));
      }
    }
    return { goals, counts };
  };

  const pending = new Set([...rules.values()].flat());
  for (const clause of pending) {
    pending.delete(clause);
    const { counts } = needs(clause);
    for (const goal of clause.body) {
      const callee = calledBy(goal);
      for (const [slot, term] of rules.has(keyOf(callee)) ? slotsOf(program, callee) : []) {
        const depth = isCall(goal) ? depthLookedAt(term, counts, DEEPEST_PATTERN) : Infinity;
        if (depth <= (seen.get(slot) ?? 0) || unwanted.has(slot)) continue;
        seen.set(slot, depth);
        for (const rule of rules.get(keyOf(callee))!) pending.add(rule);
      }
    }
  }

  const blank = (literal: Literal): Literal =>
    rules.has(keyOf(literal)) ? { ...literal, args: seenOf(literal) } : literal;
  const rewrite = (clause: Clause): Clause => {
    if (!rules.has(keyOf(clause.head))) return clause;
    const { goals } = needs(clause);
    return { head: blank(clause.head), body: clause.body.filter((goal) => goals.has(goal)).map(blank) };
  };
  return { ...program, clauses: clauses.map(rewrite) };
}

/** The slots that callers fill, and that no clause of the predicate looks at or binds. */
function ignoredSlots(program: Program): Slot[] {
  const isIgnored = new Map<Slot, boolean>();
  const ruled = new Set(program.clauses.slice(1).flatMap(({ head, body }) => (body.length > 0 ? keyOf(head) : [])));
  for (const clause of program.clauses.filter(({ head }) => ruled.has(keyOf(head)))) {
    const names = occurrences(termsOf(clause));
    for (const [slot, term] of slotsOf(program, clause.head)) {
      const isAlone = term.type === "variable" && names.indexOf(term.name) === names.lastIndexOf(term.name);
      isIgnored.set(slot, isAlone && !isBlank(term) && isIgnored.get(slot) !== false);
    }
  }
  return [...isIgnored.keys()].filter((slot) => isIgnored.get(slot));
}

const MOST_ROUNDS = 4;

/**
 * The first clause is the entry. `unwanted` slots are blanked even if they do decide a match, which can only let more
 * sentences through.
 */
export function dropIdleArguments(program: Program, unwanted: ReadonlySet<Slot> = new Set()): Program {
  let result = blankUnmatched(program, unwanted);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const ignored = ignoredSlots(result);
    if (ignored.length === 0) break;
    result = blankUnmatched(result, new Set(ignored));
  }
  return result;
}

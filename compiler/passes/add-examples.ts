/**
 * Lets one example stand for a word that nothing binds.
 *
 *     factor(_) --> [N], { number(N) }.
 *     factor(_) --> [N], { '$example'(N, [1]), number(N) }.
 */
import { ArgumentFlow, isCall, type Slot, slotsOf } from "../analyses/argument-flow.ts";
import { CallGraph, dependsOnOrder } from "../analyses/call-graph.ts";
import { classOf, isComparison, largeCharacterType } from "../analyses/word-classes.ts";
import { builtinOf } from "../clauses/builtins.ts";
import type { TokenKind } from "../clauses/grammar.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import {
  atom,
  forEachSubterm,
  isGround,
  list,
  numberTerm,
  occurrences,
  type Term,
  variable,
} from "../clauses/terms.ts";
import { wordVariables } from "./list-small-classes.ts";

const MOST_EXAMPLES = 16;

/** Numbers at and beside those that the grammar compares with, of which some are likely to pass its tests. */
function likelyNumbers({ clauses }: Program): number[] {
  const numbers: number[] = [];
  const terms = clauses.flatMap(({ body }) => body.filter(isComparison).flatMap((goal) => goal.args));
  forEachSubterm(terms, (term) => {
    if (term.type === "number" && typeof term.value === "number")
      numbers.push(term.value, term.value + 1, term.value - 1);
  });
  return numbers.filter((number) => number >= 0);
}

/** A word that a caller or another goal may bind gets an example only in the `unbound` predicates. */
export function addExamples(
  program: Program,
  tokens: TokenKind,
  loose: ReadonlySet<PredicateKey>,
  unbound: ReadonlySet<PredicateKey>,
): Program {
  const graph = new CallGraph(program);
  const ordered = graph.above(graph.having((goal) => dependsOnOrder(goal)));
  let numbers: number[] | undefined;

  const exemplify = (clause: Clause, name: string): Clause => {
    const mentions = (terms: readonly Term[]): boolean => occurrences(terms).includes(name);
    const users = clause.body.filter((goal) => !goal.threads && mentions(goal.args));
    const classIn = (goal: Literal): unknown => classOf(name, { ...clause, body: [goal] }, graph.clauses);
    const mayBind = (goal: Literal): boolean =>
      isCall(goal)
        ? !classIn(goal)
        : !goal.negated &&
          !largeCharacterType(goal) &&
          builtinOf(goal)!.modes.some((mode) => mentions(mode.grounds.map((at) => goal.args[at])));
    const known = classOf(name, clause, graph.clauses);
    const key = keyOf(clause.head);
    const isShared = mentions(clause.head.args);
    const isFreeCharacter = (): boolean => users.some(largeCharacterType) && loose.has(key);
    // In Prolog's order a caller has passed all that it knows, and a test would quietly fail on the rest.
    const isOpen = !users.some(mayBind) && (!isShared || (!!known && ordered.has(key)) || isFreeCharacter());
    if (!isOpen && !unbound.has(key)) return clause;

    let examples = [known?.example ?? (tokens === "codes" ? numberTerm(120) : atom("x"))];
    const [first] = examples;
    if (known && first.type === "number" && /number|integer/.test(known.name) && (known.hasOtherTests || isShared)) {
      numbers ??= likelyNumbers(program);
      const usual = Number(first.value);
      const fitting = [usual, ...numbers, usual + 1].filter((number) => number >= known.low && number <= known.high);
      examples = [...new Set([usual, ...fitting])].slice(0, MOST_EXAMPLES).map(numberTerm);
    }
    const test = users.find((goal) => !mayBind(goal));
    const goal = { name: "$example", args: [variable(name), list(examples)], at: clause.head.at };
    return { ...clause, body: clause.body.toSpliced(test ? clause.body.indexOf(test) : clause.body.length, 0, goal) };
  };
  return { ...program, clauses: program.clauses.map((clause) => wordVariables(clause).reduce(exemplify, clause)) };
}

/** The predicates that hand up a word which no other rule is there to bind: at most a builtin takes it. */
export function withLooseWords(program: Program): Set<PredicateKey> {
  const flow = new ArgumentFlow(program);
  const matched = new Set<Slot>();
  for (const { body } of program.clauses) {
    const slots = body.filter(isCall).flatMap((goal) => slotsOf(program, goal));
    const names = occurrences(slots.map(([, term]) => term));
    const isRepeated = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
    for (const [slot, term] of slots) if (isGround(term) || occurrences([term]).some(isRepeated)) matched.add(slot);
  }
  const isLoose = (clause: Clause, name: string): boolean => {
    const holders = slotsOf(program, clause.head).filter(([, term]) => occurrences([term]).includes(name));
    const isLookedUp = clause.body.some((goal) => isCall(goal) && occurrences(goal.args).includes(name));
    return !isLookedUp && ![...flow.downstream(holders.map(([slot]) => slot))].some((slot) => matched.has(slot));
  };
  const loose = program.clauses.filter((clause) => wordVariables(clause).some((name) => isLoose(clause, name)));
  return new Set(loose.map(({ head }) => keyOf(head)));
}

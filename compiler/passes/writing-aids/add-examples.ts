/**
 * Lets one example stand for a word that nothing binds.
 *
 *     factor(_) --> [N], { number(N) }.
 *     factor(_) --> [N], { '$example'(N, [1]), number(N) }.
 */
import { isCall } from "../../analyses/argument-flow.ts";
import { CallGraph, dependsOnOrder } from "../../analyses/call-graph.ts";
import { lexiconFinder } from "../../analyses/lexicons.ts";
import type { OpenWords } from "../../analyses/open-words.ts";
import { wordVariables } from "../../analyses/word-chains.ts";
import { classOf, isComparison, largeCharacterType } from "../../analyses/word-classes.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import type { TokenKind } from "../../clauses/grammar.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program } from "../../clauses/program.ts";
import { atom, forEachSubterm, list, numberTerm, occurrences, type Term, variable } from "../../clauses/terms.ts";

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

/** Tokens to try where a class is known only by its name. */
export function likelyTokens(program: Program, tokens: TokenKind): (string | number)[] {
  if (tokens === "words") return [...new Set(["x", 1, ...likelyNumbers(program)])].slice(0, MOST_EXAMPLES);
  return [..."xA1 +\n"].map((char) => (tokens === "codes" ? char.charCodeAt(0) : char));
}

/** A word that a caller or another goal may bind gets an example only in the `unbound` predicates. */
export function addExamples(
  program: Program,
  tokens: TokenKind,
  open: OpenWords,
  unbound: ReadonlySet<PredicateKey>,
): Program {
  const graph = new CallGraph(program);
  const ordered = graph.above(graph.having((goal) => dependsOnOrder(goal)));
  const lexiconOf = lexiconFinder(program);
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
    const own = classOf(name, clause, graph.clauses);
    const key = keyOf(clause.head);
    const isShared = mentions(clause.head.args);
    const isFreeCharacter = (): boolean => users.some(largeCharacterType) && open.loose.has(key);
    const givesWord = (goal: Literal): boolean => isCall(goal) && (goal.wordOrder !== undefined || !!lexiconOf(goal));
    // In Prolog's order a caller has passed all that it knows, and a test would quietly fail on the rest.
    const isOpen = !users.some(mayBind) && (!isShared || (!!own && ordered.has(key)) || isFreeCharacter());
    if (!isOpen && (!unbound.has(key) || users.some(givesWord))) return clause;

    const known = own ?? open.classFromCallers(clause, name);
    let examples = [known?.example ?? (tokens === "codes" ? numberTerm(120) : atom("x"))];
    const [first] = examples;
    if (!known && !isOpen && tokens === "words") examples.push(numberTerm(1), numberTerm(10));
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

/**
 * Puts one nonterminal's goals in the order of its words, between positions that are known when each goal starts.
 *
 *     aux, [not] --> [aint].
 *     '$word'(P0, aint, P1, Next), '$unread'(not, P1, P2)
 */

import { wordVariables } from "../../analyses/word-chains.ts";
import { type Clause, keyOf, type Literal } from "../../clauses/program.ts";
import { mapVariables, occurrences, splitList, type Term, variable, variantKey } from "../../clauses/terms.ts";

/** The names of the variables made here hold a space, so they are none of the grammar's. */
export const NEXT = variable("Next token");
export const FROM = variable("Position 0");

export interface Callees {
  wordsOf(goal: Literal): readonly [number, number] | undefined;
  /** The call of a nonterminal between two positions. */
  reader(goal: Literal, from: Term, to: Term): Literal;
  /** The goals for one that reads no input. */
  plain(goal: Literal): Literal[];
}

/** Follows the words through one clause, in an order in which each goal knows where it starts. */
class ClauseReader {
  readonly body: Literal[] = [];
  readonly #positions = new Map<string, Term>();
  #count = 0;

  constructor(
    readonly program: Callees,
    readonly clause: Clause,
  ) {}

  #positionOf(term: Term): Term | undefined {
    return term.type === "variable" ? this.#positions.get(term.name) : undefined;
  }

  /** Adds the goal that `make` gives for a new position, and gives that position. */
  #reach(make: (to: Term) => Omit<Literal, "at">): Term {
    const to = variable(`Position ${++this.#count}`);
    this.body.push({ at: this.clause.head.at, ...make(to), grounds: [to.name] });
    return to;
  }

  /** Matches a list with the words at a position. An end that is reached twice keeps its first place. */
  #read(from: Term, words: Term, next: Term = NEXT): void {
    const { items, tail } = splitList(words);
    const end = items.reduce((at, word) => this.#reach((to) => ({ name: "$word", args: [at, word, to, next] })), from);
    if (tail.type === "variable" && !this.#positions.has(tail.name)) this.#positions.set(tail.name, end);
  }

  /** The position of a list that ends in a known one. Its items are pushed back. */
  #locate(words: Term): Term | undefined {
    const { items, tail } = splitList(words);
    const end = this.#positionOf(tail);
    return (
      end && items.reduceRight((at, word) => this.#reach((to) => ({ name: "$unread", args: [word, at, to] })), end)
    );
  }

  #start(goal: Literal): Term | undefined {
    const ends =
      keyOf(goal) === "=/2" ? goal.args : goal.args.filter((_, at) => at === this.program.wordsOf(goal)?.[0]);
    return goal.negated ? undefined : ends.find((end) => this.#positionOf(splitList(end).tail));
  }

  #add(goal: Literal): void {
    const start = this.#start(goal);
    const from = start && this.#locate(start);
    if (from && keyOf(goal) === "=/2") this.#read(from, goal.args[start === goal.args[0] ? 1 : 0]);
    else if (from) {
      const end = this.#reach((to) => this.program.reader(goal, from, to));
      this.#read(end, goal.args[this.program.wordsOf(goal)![1]]);
    } else if (goal.negated) {
      const args = goal.args.map((arg) => mapVariables(arg, (each) => this.#positionOf(each) ?? each));
      this.body.push(...this.program.plain({ ...goal, args }));
    } else this.body.push(...this.program.plain(goal));
  }

  /** Gives the position at which the clause ends. */
  run(): Term {
    const { head } = this.clause;
    const [from, to] = this.program.wordsOf(head)!.map((at) => head.args[at]);
    // A rule that puts back what it read only looks ahead, so the token is not its to offer.
    const peeks = variantKey([from, to]) === variantKey([from, from]);
    this.#read(FROM, from, peeks ? variable("Seen token") : NEXT);
    const remaining = [...this.clause.body];
    while (remaining.length > 0) {
      const touched = new Set(occurrences(this.body.flatMap((goal) => goal.args)));
      const unread = wordVariables({ head, body: remaining });
      const isReady = (goal: Literal): boolean => {
        if (goal.wordOrder !== undefined) return !!this.#start(goal);
        const names = occurrences(goal.args);
        return !names.some((name) => unread.includes(name)) || names.some((name) => touched.has(name));
      };
      this.#add(remaining.splice(Math.max(0, remaining.findIndex(isReady)), 1)[0]);
    }
    if (peeks) return FROM;
    return this.#locate(to) ?? this.#reach((end) => ({ name: "$anything", args: [FROM, end, NEXT] }));
  }
}

/** The new body, which starts at `FROM`, and the position at which it ends. */
export function readInOrder(clause: Clause, callees: Callees): { body: Literal[]; end: Term } {
  const reader = new ClauseReader(callees, clause);
  return { end: reader.run(), body: reader.body };
}

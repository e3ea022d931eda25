/** What callers do with a word that a rule reads and hands up. */
import { type Clause, groupByPredicate, keyOf, type PredicateKey, type Program } from "../clauses/program.ts";
import { isGround, occurrences } from "../clauses/terms.ts";
import { ArgumentFlow, isCall, type Slot, slotsOf } from "./argument-flow.ts";
import { wordVariables } from "./word-chains.ts";
import { classOf, type Rules, type WordClass } from "./word-classes.ts";

export class OpenWords {
  /** The predicates with a word that callers only test or take apart, and do not bind. */
  readonly loose = new Set<PredicateKey>();
  readonly #flow: ArgumentFlow;
  readonly #rules: Rules;
  readonly #classes = new Map<Slot, WordClass>();

  constructor(readonly program: Program) {
    this.#flow = new ArgumentFlow(program);
    this.#rules = groupByPredicate(program.clauses);
    const matched = new Set<Slot>();
    for (const clause of program.clauses) {
      if (clause.body.length === 0) continue;
      const slots = clause.body.filter(isCall).flatMap((goal) => slotsOf(program, goal));
      const names = occurrences(slots.map(([, term]) => term));
      const isRepeated = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
      for (const [slot, term] of slots) {
        if (isGround(term) || occurrences([term]).some(isRepeated)) matched.add(slot);
        const known = term.type === "variable" && classOf(term.name, clause, this.#rules);
        if (known && !this.#classes.has(slot)) this.#classes.set(slot, known);
      }
    }
    for (const clause of program.clauses) {
      const isLoose = (name: string): boolean =>
        !this.#isLookedUp(clause, name) &&
        (!!(classOf(name, clause, this.#rules) ?? this.classFromCallers(clause, name)) ||
          !this.#reached(clause, name).some((slot) => matched.has(slot)));
      if (clause.body.length > 0 && wordVariables(clause).some(isLoose)) this.loose.add(keyOf(clause.head));
    }
  }

  #reached({ head }: Clause, name: string): Slot[] {
    const holders = slotsOf(this.program, head).filter(([, term]) => occurrences([term]).includes(name));
    return [...this.#flow.downstream(holders.map(([slot]) => slot))];
  }

  /** Whether one of the clause's own calls can give the word, and does not just test it. */
  #isLookedUp(clause: Clause, name: string): boolean {
    return clause.body.some(
      (goal) =>
        isCall(goal) &&
        occurrences(goal.args).includes(name) &&
        !classOf(name, { ...clause, body: [goal] }, this.#rules),
    );
  }

  classFromCallers(clause: Clause, name: string): WordClass | undefined {
    return this.#reached(clause, name).flatMap((slot) => this.#classes.get(slot) ?? [])[0];
  }
}

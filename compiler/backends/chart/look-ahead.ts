/** One token of lookahead: which tokens can stand at each position of a rule, from FIRST and FOLLOW sets. */
import type { Lexicon } from "../../analyses/lexicons.ts";
import { positionsOf, wordGoals, wordOf } from "../../analyses/word-chains.ts";
import { addTo } from "../../clauses/graph.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program } from "../../clauses/program.ts";
import { functorKey, type Term } from "../../clauses/terms.ts";

/** A set is a bigint, with a bit for each group of tokens: a single word, or a column of a lexicon. */
const END = 1n;
const ANY_TOKEN = 2n;
const ANYTHING = END | ANY_TOKEN;

/** Classes 0 and 1 are the end of the input and the unknown token. More tokens than classes only prune less. */
const FIRST_CLASS = 2;
const CLASSES = 30;
const ALL_CLASSES = 2 ** CLASSES - 1;

export interface Lookahead {
  /** For each position variable of a clause at which something is ruled out, the classes that are not. */
  readonly expected: ReadonlyMap<Clause, ReadonlyMap<string, number>>;
  readonly tokenClasses: readonly (readonly [Term, number])[];
}

class TokenGroups {
  readonly #bits = new Map<string, bigint>();
  /** By `functorKey`, each token and the groups that it is in. */
  readonly tokens = new Map<string, { term: Term; groups: bigint }>();

  group(name: string, members: () => readonly Term[]): bigint {
    let bit = this.#bits.get(name);
    if (bit === undefined) {
      bit = 4n << BigInt(this.#bits.size);
      this.#bits.set(name, bit);
      for (const term of members()) {
        const key = functorKey(term);
        this.tokens.set(key, { term, groups: (this.tokens.get(key)?.groups ?? 0n) | bit });
      }
    }
    return bit;
  }
}

function tokensOf(
  word: Term,
  clause: Clause,
  groups: TokenGroups,
  lexiconOf: (goal: Literal) => Lexicon | undefined,
): bigint {
  if (word.type !== "variable") return groups.group(functorKey(word), () => [word]);
  for (const goal of clause.body) {
    const column = goal.args.findIndex((arg) => arg.type === "variable" && arg.name === word.name);
    const lexicon = column < 0 || goal.negated ? undefined : lexiconOf(goal);
    if (!lexicon || lexicon.dynamic || !lexicon.isGroundColumn(column)) continue;
    return groups.group(`${column} ${lexicon.key}`, () => lexicon.rows.map((row) => row[column]));
  }
  return ANY_TOKEN;
}

/** Gives tokens that no test tells apart one class. */
function classify(
  groups: TokenGroups,
  tests: readonly bigint[],
): { tokenClasses: [Term, number][]; maskOf: (set: bigint) => number } {
  const classOfAnswers = new Map<string, number>();
  const classOfGroups = new Map<bigint, number>();
  const tokenClasses = [...groups.tokens.values()].map(({ term, groups: own }): [Term, number] => {
    if (!classOfGroups.has(own)) {
      const answers = tests.map((test) => +((test & own) !== 0n)).join("");
      if (!classOfAnswers.has(answers))
        classOfAnswers.set(answers, FIRST_CLASS + (classOfAnswers.size % (CLASSES - FIRST_CLASS)));
      classOfGroups.set(own, classOfAnswers.get(answers)!);
    }
    return [term, classOfGroups.get(own)!];
  });
  const masks = new Map<bigint, number>();
  for (const set of tests) {
    let mask = Number(set & END) | (set & ANY_TOKEN ? ALL_CLASSES - 1 : 0);
    for (const [own, number] of classOfGroups) if (own & set) mask |= 1 << number;
    masks.set(set, mask);
  }
  return { tokenClasses, maskOf: (set) => masks.get(set)! };
}

export function lookAhead(
  program: Program,
  clauses: readonly Clause[],
  lexiconOf: (goal: Literal) => Lexicon | undefined,
): Lookahead {
  const groups = new TokenGroups();
  const chains = new Map(clauses.map((clause) => [clause, wordGoals(clause)]));
  const words = new Map<Literal, bigint>();
  const users = new Map<PredicateKey, Clause[]>();
  const definers = new Map<PredicateKey, Clause[]>();
  const follow = new Map<PredicateKey, bigint>();
  for (const clause of clauses) {
    addTo(definers, keyOf(clause.head), clause);
    for (const goal of clause.body) {
      if (goal.threads === "word") words.set(goal, tokensOf(wordOf(goal), clause, groups, lexiconOf));
      else if (goal.wordOrder === undefined) follow.set(keyOf(goal), ANYTHING);
      else addTo(users, keyOf(goal), clause);
    }
  }

  /** In a FIRST set, END stands for the empty phrase. */
  const first = new Map<PredicateKey, bigint>();
  const firstOf = (goal: Literal): bigint =>
    goal.threads === "link" ? END : (words.get(goal) ?? first.get(keyOf(goal)) ?? 0n);
  /** What can stand before each goal of the chain, and after the last. */
  const suffixes = (chain: readonly Literal[], after: bigint): bigint[] => {
    const sets = [after];
    for (const goal of chain.toReversed())
      sets.push((firstOf(goal) & ~END) | (firstOf(goal) & END ? sets[sets.length - 1] : 0n));
    return sets.reverse();
  };
  const widen = (
    sets: Map<PredicateKey, bigint>,
    key: PredicateKey,
    more: bigint,
    affected: Map<PredicateKey, Clause[]>,
    pending: Set<Clause>,
  ): void => {
    const known = sets.get(key) ?? 0n;
    if ((known | more) === known) return;
    sets.set(key, known | more);
    for (const clause of affected.get(key) ?? []) pending.add(clause);
  };

  let pending = new Set(clauses);
  for (const clause of pending) {
    pending.delete(clause);
    const chain = chains.get(clause)!;
    widen(first, keyOf(clause.head), chain.length > 0 ? suffixes(chain, END)[0] : ANYTHING, users, pending);
  }
  const setsAlong = (clause: Clause): bigint[] => {
    const chain = chains.get(clause)!;
    const endsInput = chain.length > 0 && positionsOf(program, chain[chain.length - 1])[1].type === "nil";
    return suffixes(chain, endsInput ? END : (follow.get(keyOf(clause.head)) ?? 0n));
  };
  pending = new Set(clauses);
  for (const clause of pending) {
    pending.delete(clause);
    const sets = setsAlong(clause);
    for (const [at, goal] of chains.get(clause)!.entries())
      if (!goal.threads) widen(follow, keyOf(goal), sets[at + 1], definers, pending);
  }

  const tested = new Map<Clause, [string, bigint][]>();
  for (const [clause, chain] of chains) {
    const sets = setsAlong(clause);
    const positions = chain.map((goal) => positionsOf(program, goal)[0]);
    if (chain.length > 0) positions.push(positionsOf(program, chain[chain.length - 1])[1]);
    for (const [at, position] of positions.entries()) {
      // A constant word tests itself, and a link leaves it to the next position.
      const isTested = chain[at]
        ? !chain[at].threads || (words.has(chain[at]) && wordOf(chain[at]).type === "variable")
        : true;
      if (position.type === "variable" && isTested) addTo(tested, clause, [position.name, sets[at]]);
    }
  }
  const { tokenClasses, maskOf } = classify(groups, [...new Set([...tested.values()].flat().map(([, set]) => set))]);
  const expected = new Map(
    [...tested].map(([clause, tests]) => [
      clause,
      new Map(
        tests.map(([name, set]): [string, number] => [name, maskOf(set)]).filter(([, mask]) => mask !== ALL_CLASSES),
      ),
    ]),
  );
  return { expected, tokenClasses };
}

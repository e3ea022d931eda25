/**
 * Makes a relaxed program read a prefix, then one token that is noted in `Next`, then a position that loops on any token.
 * Every rule gets the same arguments: two positions, `Next`, those that its guard passes, and the others.
 *
 *     nbar(Agr, N) --> [N], { noun(N, Agr) }.
 *     nbar(P0, P1, Next, [], t(Agr, N)) :- '$word'(P0, N, P1, Next), noun(N, Agr).
 */
import { ArgumentFlow, isCall, type Slot, slotOf, slotsOf } from "../analyses/argument-flow.ts";
import { displayName } from "../analyses/call-graph.ts";
import { leafName } from "../analyses/modes/call-pattern.ts";
import { classOf, isCharacterTest, type Rules } from "../analyses/word-classes.ts";
import { builtinOf } from "../clauses/builtins.ts";
import {
  type Clause,
  groupByPredicate,
  infoOf,
  keyOf,
  type Literal,
  type Mode,
  nameSupply,
  type PredicateInfo,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import {
  atom,
  compound,
  mapVariables,
  NIL,
  occurrences,
  splitList,
  type Term,
  variable,
  variablesOf,
  variantKey,
} from "../clauses/terms.ts";
import { isBlank } from "./drop-idle-arguments.ts";
import { wordVariables } from "./list-small-classes.ts";

/** The names of the variables made here hold a space, so they are none of the grammar's. */
const NEXT = variable("Next token");
const FROM = variable("Position 0");

const bundle = (terms: readonly Term[]): Term => (terms.length > 1 ? compound("t", terms) : (terms[0] ?? NIL));

function adorned(modes: readonly Mode[], groundLeaves: number, info: PredicateInfo): PredicateInfo {
  const skeleton = modes.map((_, leaf) => variable(leafName(leaf)));
  return { ...info, adornment: { skeleton, modes, groundAfter: modes.map((_, leaf) => leaf < groundLeaves) } };
}

/** Follows the words through one clause, in an order in which each goal knows where it starts. */
class ClauseReader {
  readonly body: Literal[] = [];
  readonly #positions = new Map<string, Term>();
  #count = 0;

  constructor(
    readonly program: PrefixProgram,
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
      this.body.push({ ...this.program.plain({ ...goal, args }), negated: true });
    } else this.body.push(this.program.plain(goal));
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

/** A test that comes too early to know its inputs is tried again at the end. */
function retried(body: readonly Literal[]): Literal[] {
  const lastUse = new Map<string, number>();
  for (const [at, goal] of body.entries())
    if (!goal.perhaps && !goal.negated) for (const name of occurrences(goal.args)) lastUse.set(name, at);
  const mayBeEarly = (goal: Literal, at: number): boolean =>
    occurrences(goal.args).some((name) => lastUse.get(name)! > at);
  const first = body.findIndex((goal, at) => goal.perhaps && mayBeEarly(goal, at));
  const again = body.filter(
    (goal, at) => (goal.perhaps && first >= 0 && at >= first) || (goal.negated && mayBeEarly(goal, at)),
  );
  return [...body, ...again];
}

class PrefixProgram {
  readonly clauses: Clause[] = [];
  readonly info: Map<PredicateKey, PredicateInfo>;
  readonly #rules: Rules;
  readonly #passed: ReadonlySet<Slot>;
  readonly #newName: (stem: string) => string;
  readonly #names = new Map<string, string>();
  readonly #pending: (() => void)[] = [];
  readonly #lexicons = new Set<PredicateKey>();

  constructor(readonly source: Program) {
    this.info = new Map(source.info);
    this.#rules = groupByPredicate(source.clauses);
    this.#newName = nameSupply([...this.#rules.values()].map(([{ head }]) => head.name));
    // What grows or is tested may have endless values, so it is worth passing down.
    const flow = new ArgumentFlow(source);
    const tested = source.clauses.flatMap(({ head, body }) => {
      const tests = body.filter((goal) => goal.wordOrder === undefined && (!isCall(goal) || this.#hasRules(goal)));
      if (tests.length === 0) return [];
      const names = new Set(occurrences(tests.flatMap((goal) => goal.args)));
      return slotsOf(source, head).filter(([, term]) => occurrences([term]).some((name) => names.has(name)));
    });
    this.#passed = flow.downstream([...flow.growing.flat(), ...tested.map(([slot]) => slot)]);
  }

  readonly #ruled = new Map<PredicateKey, boolean>();

  #hasRules(goal: Literal): boolean {
    const key = keyOf(goal);
    if (!this.#ruled.has(key)) this.#ruled.set(key, !!this.#rules.get(key)?.some(({ body }) => body.length > 0));
    return this.#ruled.get(key)!;
  }

  wordsOf(goal: Literal): readonly [number, number] | undefined {
    return infoOf(this.source, goal).words;
  }

  /** Calls a predicate's copy, which is written on first use. */
  #copy(kind: string, goal: Literal, args: Term[], info: PredicateInfo, rewrite: (clause: Clause) => Clause): Literal {
    const key = keyOf(goal);
    if (!this.#names.has(kind + key)) {
      const name = this.#newName(`${goal.name}_${kind}`);
      this.#names.set(kind + key, name);
      this.info.set(keyOf({ name, args }), { ...info, auxiliary: true, category: displayName(this.source, key) });
      this.#pending.push(() => {
        for (const clause of this.#rules.get(key) ?? []) this.clauses.push(rewrite(clause));
      });
    }
    return { name: this.#names.get(kind + key)!, args, at: goal.at };
  }

  /** A call that reads the input. */
  reader(goal: Literal, from: Term, to: Term): Literal {
    const own = [...goal.args.keys()].filter((at) => !this.wordsOf(goal)!.includes(at) && !isBlank(goal.args[at]));
    const part = (passed: boolean): Term[] =>
      own.filter((at) => this.#passed.has(slotOf(goal, at)) === passed).map((at) => goal.args[at]);
    const passed = part(true).length > 0 ? [bundle(part(true))] : [];
    const modes: Mode[] = ["ground", "free", "free", ...passed.map((): Mode => "partial"), "free"];
    return this.#copy(
      "reads",
      goal,
      [from, to, NEXT, ...passed, bundle(part(false))],
      adorned(modes, 2, {}),
      (clause) => {
        const reader = new ClauseReader(this, clause);
        const end = reader.run();
        return {
          head: this.reader(clause.head, FROM, end),
          body: [...retried(reader.body), ...this.#descriptions(clause)],
        };
      },
    );
  }

  /** Names the class of each variable that is tested, in case it is the next token and stays unknown. */
  #descriptions(clause: Clause): Literal[] {
    const read = clause.body.filter((goal) => goal.wordOrder !== undefined);
    return variablesOf((read.length > 0 ? read : [clause.head]).flatMap((goal) => goal.args)).flatMap((name) => {
      const known = classOf(name, clause, this.#rules);
      const test = clause.body.find((goal) => isCharacterTest(goal) && occurrences([goal.args[0]]).includes(name));
      const description = known ? atom(known.name) : test?.args[1].type === "variable" && test.args[1];
      return description ? { name: "$describe", args: [NEXT, variable(name), description], at: clause.head.at } : [];
    });
  }

  /** A goal that reads no input. */
  plain(goal: Literal): Literal {
    const { name, args, at, perhaps } = goal;
    if (!this.#hasRules(goal) && !goal.negated) {
      if (!builtinOf(goal)) this.#lexicons.add(keyOf(goal));
      return { name, args, at, perhaps };
    }
    const { sure } = infoOf(this.source, goal);
    const passed = bundle(args.filter((arg) => !isBlank(arg)));
    const info = sure
      ? adorned(["partial"], 0, { sure })
      : adorned(["ground", "free", "free", "partial", "free"], 2, {});
    const unused = variable(`Unused ${this.#unused++}`);
    return this.#copy("holds", goal, sure ? [passed] : [NIL, NIL, unused, passed, NIL], info, ({ head, body }) => ({
      head: this.plain(head),
      body: retried(body.map((each) => ({ ...this.plain(each), negated: each.negated }))),
    }));
  }

  #unused = 0;

  finish(entry: Clause): Program {
    for (const write of this.#pending) write();
    const facts = [...this.#lexicons].flatMap((key) => this.#rules.get(key) ?? []);
    this.info.set(keyOf(entry.head), adorned(["ground", "free", "free"], 2, { auxiliary: true }));
    return { clauses: [entry, ...this.clauses, ...facts], info: this.info };
  }
}

/** The first clause of the result is its entry, whose arguments are the prefix, the position reached and `Next`. */
export function readPrefix(program: Program, start: Literal): Program {
  const target = new PrefixProgram(program);
  const end = variable("Position 1");
  const goal = { ...target.reader(start, FROM, end), grounds: [end.name] };
  return target.finish({ head: { name: "$complete", args: [FROM, end, NEXT], at: start.at }, body: [goal] });
}

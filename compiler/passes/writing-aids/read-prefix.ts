/**
 * Makes a relaxed program read a prefix, then one token that is noted in `Next`, then a position that loops on any token.
 * Every rule gets the same arguments: two positions, `Next`, those that its guard passes, and the others.
 *
 *     nbar(Agr, N) --> [N], { noun(N, Agr) }.
 *     nbar(P0, P1, Next, [], t(Agr, N)) :- '$word'(P0, N, P1, Next), noun(N, Agr).
 */
import { BUNDLE } from "../../../runtime/chart/writing-aids/prefix.ts";
import { ArgumentFlow, isCall, type Slot, slotOf, slotsOf } from "../../analyses/argument-flow.ts";
import { displayName } from "../../analyses/call-graph.ts";
import { leafName } from "../../analyses/modes/call-pattern.ts";
import { classOf, isCharacterTest, type Rules } from "../../analyses/word-classes.ts";
import { builtinOf } from "../../clauses/builtins.ts";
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
} from "../../clauses/program.ts";
import {
  atom,
  compound,
  list,
  NIL,
  occurrences,
  type Term,
  variable,
  variablesOf,
  variantKey,
} from "../../clauses/terms.ts";
import { isBlank } from "./drop-idle-arguments.ts";
import { type Callees, FROM, NEXT, readInOrder } from "./read-in-order.ts";

const SKIPPED = atom("skipped");

const bundle = (terms: readonly Term[]): Term => (terms.length > 1 ? compound(BUNDLE, terms) : (terms[0] ?? NIL));

function adorned(modes: readonly Mode[], groundLeaves: number, info: PredicateInfo): PredicateInfo {
  const skeleton = modes.map((_, leaf) => variable(leafName(leaf)));
  return { ...info, adornment: { skeleton, modes, groundAfter: modes.map((_, leaf) => leaf < groundLeaves) } };
}

class PrefixProgram implements Callees {
  readonly clauses: Clause[] = [];
  readonly info: Map<PredicateKey, PredicateInfo>;
  readonly #rules: Rules;
  readonly #passed: ReadonlySet<Slot>;
  readonly #newName: (stem: string) => string;
  readonly #names = new Map<string, string>();
  readonly #pending: (() => void)[] = [];
  readonly #lexicons = new Set<PredicateKey>();
  readonly #ruled = new Map<PredicateKey, boolean>();
  readonly #growing: ReadonlySet<Slot>;
  #serial = 0;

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
    this.#growing = new Set(flow.growing.flat());
    this.#passed = flow.downstream([...this.#growing, ...tested.map(([slot]) => slot)]);
  }

  #hasRules(goal: Literal): boolean {
    const key = keyOf(goal);
    if (!this.#ruled.has(key)) this.#ruled.set(key, !!this.#rules.get(key)?.some(({ body }) => body.length > 0));
    return this.#ruled.get(key)!;
  }

  wordsOf(goal: Literal): readonly [number, number] | undefined {
    return infoOf(this.source, goal).words;
  }

  /** Calls a predicate's copy, which is written on first use. */
  #copy(
    kind: string,
    goal: Literal,
    args: Term[],
    info: PredicateInfo,
    rewrite: (clauses: readonly Clause[]) => Clause[],
  ): Literal {
    const key = keyOf(goal);
    if (!this.#names.has(kind + key)) {
      const name = this.#newName(`${goal.name}_${kind}`);
      this.#names.set(kind + key, name);
      this.info.set(keyOf({ name, args }), { ...info, auxiliary: true, category: displayName(this.source, key) });
      this.#pending.push(() => {
        for (const clause of rewrite(this.#rules.get(key) ?? [])) this.clauses.push(clause);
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
    const rewrite = (clause: Clause): Clause => {
      const { body, end } = readInOrder(clause, this);
      return { head: this.reader(clause.head, FROM, end), body: [...body, ...this.#descriptions(clause)] };
    };
    const args = [from, to, NEXT, ...passed, bundle(part(false))];
    return this.#copy("reads", goal, args, adorned(modes, 2, {}), (clauses) => clauses.map(rewrite));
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

  /** A helper's head or call. With `skipped` bound to anything but `[]`, it succeeds at once. */
  #helper(goal: Literal, skipped: Term): Literal {
    const { sure } = infoOf(this.source, goal);
    const passed = bundle(goal.args.filter((arg) => !isBlank(arg)));
    const info = sure
      ? adorned(["partial"], 0, { sure })
      : adorned(["ground", "free", "free", "partial", "free"], 2, {});
    const args = sure ? [passed] : [skipped, NIL, variable(`Unused ${this.#serial++}`), passed, NIL];
    return this.#copy("holds", goal, args, info, (clauses) => {
      const own = clauses.map(({ head, body }) => ({
        head: this.#helper(head, NIL),
        body: body.flatMap((each) => this.plain(each)),
      }));
      if (this.#driversOf(goal).length === 0) return own;
      const head = { ...own[0].head, args: [SKIPPED, NIL, NEXT, variable("Anything"), NIL] };
      return [...own, { head, body: [] }];
    });
  }

  /** The arguments that a helper's recursion goes through. With none of them known, it could only guess. */
  #driversOf(goal: Literal): number[] {
    const key = keyOf(goal);
    if (infoOf(this.source, goal).sure) return [];
    const changes = (at: number): boolean =>
      this.#growing.has(slotOf(goal, at)) ||
      this.#rules
        .get(key)!
        .some(({ head, body }) =>
          body.some(
            (each) =>
              keyOf(each) === key &&
              variantKey([head.args[at], each.args[at]]) !== variantKey([head.args[at], head.args[at]]),
          ),
        );
    return [...goal.args.keys()].filter((at) => !isBlank(goal.args[at]) && changes(at));
  }

  /** The goals for one that reads no input. */
  plain(goal: Literal): Literal[] {
    const { name, args, at, perhaps, negated } = goal;
    if (!this.#hasRules(goal)) {
      if (!builtinOf(goal)) this.#lexicons.add(keyOf(goal));
      return [{ name, args, at, perhaps }];
    }
    const drivers = this.#driversOf(goal).map((driver) => args[driver]);
    if (drivers.length === 0) return [{ ...this.#helper(goal, NIL), negated }];
    const skipped = variable(`Skipped ${this.#serial++}`);
    return [
      { name: "$skips", args: [skipped, SKIPPED, list(drivers)], at, grounds: [skipped.name] },
      this.#helper(goal, skipped),
    ];
  }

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

/** Orders one clause's body for one pattern of call, and works out what it binds. */
import { type Builtin, type BuiltinMode, builtinOf } from "../../clauses/builtins.ts";
import {
  type Clause,
  clauseVariables,
  infoOf,
  keyOf,
  type Literal,
  mapClause,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { mapVariables, occurrences, type Term, variable, variablesOf } from "../../clauses/terms.ts";
import { type Substitution, substitute, unifyAll } from "../../clauses/unify.ts";
import type { Lexicon } from "../lexicons.ts";
import { wordOf } from "../word-chains.ts";
import { Bindings } from "./bindings.ts";
import { callPattern, leafName } from "./call-pattern.ts";
import {
  type Blocker,
  callSource,
  isPassed,
  type OrderedRule,
  type Pattern,
  Rank,
  type Sources,
  type Step,
  type Variant,
} from "./variant.ts";

export interface ModePolicy {
  /** Leave every body in its written order. */
  readonly keepOrder?: boolean;
  /** Pass nothing: each predicate becomes one relation, evaluated bottom-up. */
  readonly noGuards?: boolean;
  /** Let a test, or a word on the forest, have a value that is only perhaps ground. That is then checked at run time. */
  readonly checksLate?: boolean;
  /** Leave an unbound input in an order-dependent rule to be an error at run time, as it is in Prolog. */
  readonly trustsOrder?: boolean;
  /** Leave calls to single facts with variables as they are, rather than unfolding them. */
  readonly keepFacts?: boolean;
}

export interface OrderContext {
  readonly program: Program;
  readonly policy: ModePolicy;
  isOrdered(predicate: PredicateKey): boolean;
  lexiconOf(goal: Literal): Lexicon | undefined;
  variantFor(goal: Literal, pattern: Pattern, caller: Variant): Variant;
  /** Whether the predicate has so many variants that new ones should be plain. */
  isCrowded(goal: Literal): boolean;
  /** The variables by which this goal makes its guard grow. */
  growing(clause: Clause, goal: number): ReadonlySet<string> | undefined;
}

interface Option {
  readonly at: number;
  readonly rank: number;
  /** Its rank for the choice of order alone. */
  readonly reluctance: number;
  readonly fanout: number;
  readonly blocker?: Blocker;
  /** Applies it to the bindings. */
  readonly run: () => Partial<Step>;
}

/** A goal with no more answers than this is as good as a test. */
const FEW = 1.5;
/** What it costs to move a goal that can raise an error ahead of one that may be there to protect it. */
const HOISTING = 3;

class BodyOrderer {
  readonly #bindings = new Bindings();
  readonly #isOrdered: boolean;
  readonly #onForest: boolean;

  constructor(
    readonly context: OrderContext,
    readonly variant: Variant,
    readonly source: Clause,
    readonly clause: Clause,
    readonly leaves: readonly Term[],
  ) {
    this.#isOrdered = context.isOrdered(variant.predicate);
    this.#onForest = variant.modes.includes("words");
    for (const [at, mode] of variant.modes.entries()) {
      const names = occurrences([leaves[at]]);
      if (mode === "withheld") for (const name of names) this.#bindings.withheld.add(name);
      if (!isPassed(mode)) continue;
      for (const name of names) this.#bindings.touched.add(name);
      if (mode === "ground") this.#bindings.makeGround(names);
      this.#bindings.addSources(leaves[at], new Map([[at, false]]));
    }
    // Passed leaves may share variables with each other, and so with whatever is withheld.
    if (variant.modes.includes("withheld")) this.#bindings.withholdTouched();
  }

  #blocker(goal: Literal, terms: readonly Term[]): Blocker {
    const unbound = variablesOf(terms).filter((name) => !this.#bindings.ground.has(name));
    return { goal, within: this.variant.predicate, unbound };
  }

  /** The rank of a goal that is logical only on ground terms. */
  #testRank(terms: readonly Term[]): number {
    const bindings = this.#bindings;
    if (terms.every((term) => bindings.isGround(term))) return Rank.fine;
    if (this.#isOrdered) return bindings.isWithheld(terms) ? Rank.blocked : Rank.fine;
    return this.#lateRank(terms);
  }

  #lateRank(terms: readonly Term[]): number {
    const mayBeBound = occurrences(terms).every((name) => this.#bindings.touched.has(name));
    return mayBeBound && this.context.policy.checksLate ? Rank.risky : Rank.blocked;
  }

  #equation(at: number, goal: Literal): Option {
    const bindings = this.#bindings;
    const [left, right] = goal.args;
    const run = (): Partial<Step> => {
      const [leftSources, rightSources] = [bindings.sourcesOf(left), bindings.sourcesOf(right)];
      bindings.addSources(right, leftSources);
      bindings.addSources(left, rightSources);
      bindings.depend(goal.args, () =>
        bindings.isGround(left) || bindings.isGround(right) ? occurrences(goal.args) : [],
      );
      return {};
    };
    const isReady = bindings.isGround(left) || bindings.isGround(right);
    return { at, rank: Rank.fine, reluctance: isReady ? Rank.fine : Rank.risky, fanout: 0.5, run };
  }

  #builtin(at: number, goal: Literal, builtin: Builtin): Option {
    const bindings = this.#bindings;
    const argsAt = (positions: readonly number[]): Term[] => positions.map((position) => goal.args[position]);
    const isReady = (mode: BuiltinMode): boolean => argsAt(mode.needs).every((term) => bindings.isGround(term));
    const mayBeReady = (mode: BuiltinMode): boolean =>
      argsAt(mode.needs).every((term) =>
        builtin.modes.length > 1
          ? !bindings.isUnbound(term)
          : occurrences([term]).every((name) => bindings.touched.has(name)),
      );
    const ready = builtin.modes.find(isReady);
    const mode = ready ?? builtin.modes.find(mayBeReady) ?? builtin.modes[0];
    const needed = argsAt(mode.needs);
    let rank: number;
    if (builtin.purity === "ordered") rank = bindings.isWithheld(goal.args) ? Rank.blocked : Rank.fine;
    else if (builtin.purity === "test") rank = this.#testRank(needed);
    else if (ready) rank = Rank.fine;
    else if (this.#isOrdered && bindings.isWithheld(goal.args)) rank = Rank.blocked;
    else rank = mayBeReady(mode) || (this.#isOrdered && this.context.policy.trustsOrder) ? Rank.risky : Rank.blocked;

    const needsGround = builtin.purity === "test" && !ready && !this.#isOrdered;
    const run = (): Partial<Step> => {
      const inputs = variablesOf(needed);
      for (const name of variablesOf(argsAt(mode.grounds)))
        if (!bindings.ground.has(name)) bindings.computedFrom.set(name, inputs);
      if (needsGround) bindings.makeGround(inputs);
      const grounded = (): string[] =>
        occurrences(builtin.modes.filter(isReady).flatMap((each) => argsAt(each.grounds)));
      if (builtin.purity === "logical") bindings.depend(goal.args, grounded);
      else bindings.makeGround(grounded());
      return needsGround ? { goal: { ...goal, needsGround: inputs } } : {};
    };
    const fanout = mode.solutions ?? (mode.grounds.length === 0 ? 0.5 : 1);
    return { at, rank, reluctance: rank, fanout, blocker: this.#blocker(goal, needed), run };
  }

  #lookup(at: number, goal: Literal, lexicon: Lexicon): Option {
    const bindings = this.#bindings;
    const rows = lexicon.bestIndex(goal, (name) => bindings.ground.has(name))?.rows ?? lexicon.size;
    const fanout = goal.args.every((arg) => bindings.isGround(arg)) ? Math.min(rows, 0.5) : rows;
    const run = (): Partial<Step> => {
      bindings.depend(goal.args, () => lexicon.grounded(goal, bindings.ground));
      return {};
    };
    return { at, rank: Rank.fine, reluctance: Rank.fine, fanout, run };
  }

  /** Whether the goal is a nonterminal that knows where it starts reading. */
  #reads(goal: Literal): boolean {
    const { words } = infoOf(this.context.program, goal);
    return !!words && !(this.#onForest && goal.wordOrder !== undefined) && this.#bindings.isGround(goal.args[words[0]]);
  }

  #call(at: number, goal: Literal, partial: boolean, trimmed: ReadonlySet<string> | undefined): Option {
    const { context } = this;
    const bindings = this.#bindings;
    const { words, depthFirst } = infoOf(context.program, goal);
    const end = !partial && goal.wordOrder !== undefined && this.#reads(goal) ? words![1] : -1;
    const pattern = callPattern(goal, bindings, {
      partial,
      exact: context.isOrdered(keyOf(goal)),
      keepsStructure: !depthFirst && !context.policy.noGuards && !context.isCrowded(goal),
      words: this.#onForest && goal.wordOrder !== undefined ? words! : [],
      trims: (leaf, argument) =>
        (context.policy.noGuards && !goal.negated && !depthFirst) ||
        argument === end ||
        occurrences([leaf]).some((name) => trimmed?.has(name)),
    });
    const { leaves } = pattern;
    const callee = context.variantFor(goal, pattern, this.variant);
    const run = (): Partial<Step> => {
      const sources = leaves.map((leaf) => bindings.sourcesOf(leaf));
      const passed = leaves.filter((_, leaf) => isPassed(callee.modes[leaf]));
      const counts = occurrences(passed).some((name) => bindings.computedFrom.has(name));
      for (const [leaf, mode] of goal.negated ? [] : callee.modes.entries()) {
        if (mode === "words" || mode === "ground") continue;
        const after: Sources = new Map([[callSource(at, leaf), false]]);
        for (const [input, isProper] of callee.partOf[leaf]) {
          for (const [source, wasProper] of sources[input as number])
            after.set(source, isProper || wasProper || !!after.get(source));
        }
        bindings.addSources(leaves[leaf], after);
        if (callee.groundAfter[leaf]) bindings.makeGround(occurrences([leaves[leaf]]));
      }
      return { call: { goal: at, callee, leaves, sources, counts } };
    };
    const isTest = leaves.every((leaf, index) => callee.modes[index] === "words" || bindings.isGround(leaf));
    const reluctance = Math.max(callee.rank, callee.modes.includes("partial") ? Rank.risky : Rank.fine);
    return {
      at,
      rank: callee.rank,
      reluctance,
      fanout: isTest ? Math.min(callee.fanout, 1) : callee.fanout,
      blocker: callee.blocker,
      run,
    };
  }

  /** The weakest guard that is enough: ground terms only, then all terms, then even those that grow. */
  #bestCall(at: number, goal: Literal): Option {
    if (infoOf(this.context.program, goal).depthFirst) {
      const option = this.#call(at, goal, true, undefined);
      return this.#bindings.isWithheld(goal.args)
        ? { ...option, rank: Rank.blocked, blocker: this.#blocker(goal, goal.args) }
        : option;
    }
    const growing = this.context.growing(this.source, at);
    let best = this.#call(at, goal, false, growing);
    if (best.rank > Rank.fine) {
      const full = this.#call(at, goal, true, growing);
      if (full.rank < best.rank || full.rank === Rank.risky) best = full;
    }
    if (growing && best.rank === Rank.blocked) {
      const untrimmed = this.#call(at, goal, true, undefined);
      if (untrimmed.rank < Rank.blocked) best = untrimmed;
    }
    return best;
  }

  #negation(at: number, goal: Literal): Option {
    const rank = this.#testRank(goal.args);
    const blocker = this.#blocker(goal, goal.args);
    if (rank === Rank.blocked) return { ...this.#call(at, goal, true, undefined), rank, reluctance: rank, blocker };
    const option = this.#call(at, goal, true, undefined);
    const needsGround = rank === Rank.risky ? variablesOf(goal.args) : undefined;
    const run = (): Partial<Step> => ({ ...option.run(), goal: { ...goal, needsGround } });
    return { ...option, rank: Math.max(rank, option.rank), reluctance: Math.max(rank, option.rank), fanout: 0.5, run };
  }

  #option(at: number, isFirst: boolean): Option {
    const goal = this.clause.body[at];
    if (goal.negated) return this.#negation(at, goal);
    if (keyOf(goal) === "=/2") return this.#equation(at, goal);
    const builtin = builtinOf(goal);
    if (builtin) {
      const option = this.#builtin(at, goal, builtin);
      return isFirst || builtin.purity === "test" ? option : { ...option, fanout: Math.max(option.fanout, HOISTING) };
    }
    const lexicon = this.context.lexiconOf(goal);
    return lexicon ? this.#lookup(at, goal, lexicon) : this.#bestCall(at, goal);
  }

  #choose(remaining: readonly number[]): Option {
    const { body, head } = this.clause;
    if (this.#isOrdered || this.context.policy.keepOrder || remaining.length === 1)
      return this.#option(remaining[0], true);
    const isCheap = (goal: Literal): boolean => !goal.negated && !!(builtinOf(goal) ?? this.context.lexiconOf(goal));
    // Where the words are given they are read from left to right.
    const nextReader = this.#reads(head)
      ? Math.min(...remaining.map((at) => body[at].wordOrder ?? Infinity))
      : Infinity;
    const eligible = remaining.filter((at) => (body[at].wordOrder ?? 0) <= nextReader);
    let best: Option | undefined;
    for (const at of [...eligible.filter((at) => isCheap(body[at])), ...eligible.filter((at) => !isCheap(body[at]))]) {
      const option = this.#option(at, at === remaining[0]);
      if (option.reluctance === Rank.fine && (option.fanout <= FEW || this.#reads(body[at]))) return option;
      const isBetter = (rival: Option): boolean =>
        option.reluctance === rival.reluctance
          ? option.fanout * (at < rival.at ? 0.5 : 2) < rival.fanout
          : option.reluctance < rival.reluctance;
      if (!best || isBetter(best)) best = option;
    }
    return best!;
  }

  /** Whether the goal certainly fails, certainly succeeds, or (undefined) may do either. */
  #outcome(goal: Literal): boolean | undefined {
    const bindings = this.#bindings;
    const key = keyOf(goal);
    if (goal.negated) return undefined;
    if (key === "fail/0" || key === "false/0" || this.context.lexiconOf(goal)?.size === 0) return false;
    if (!this.#isOrdered) return undefined;
    const isUnbound = (term: Term): boolean => bindings.isUnbound(term) && !bindings.isWithheld([term]);
    if (key === "!/0" || key === "$choice/1") return true;
    if (key === "=/2") return goal.args.some(isUnbound) || undefined;
    if (key !== "var/1" && key !== "nonvar/1" && key !== "ground/1" && !builtinOf(goal)?.failsOnUnbound)
      return undefined;
    if (isUnbound(goal.args[0])) return key === "var/1";
    return bindings.isGround(goal.args[0]) && !builtinOf(goal)?.failsOnUnbound ? key !== "var/1" : undefined;
  }

  /** Gives no rule where it cannot succeed, and says whether a cut certainly ends the predicate here. */
  order(): { rule?: OrderedRule; commits: boolean } {
    const { clause, leaves, variant } = this;
    const bindings = this.#bindings;
    const isSpelling = (goal: Literal): boolean => this.#onForest && !!goal.threads;
    const passed = leaves.filter((_, at) => isPassed(variant.modes[at]));
    let isCertain = variablesOf(passed).length === passed.length && passed.every((leaf) => leaf.type === "variable");
    let commits = false;
    let worst: Pick<Option, "rank" | "blocker"> = { rank: Rank.fine };
    let fanout = 1;
    const steps: Step[] = [];
    for (let remaining = [...clause.body.keys()].filter((at) => !isSpelling(clause.body[at])); remaining.length > 0; ) {
      const option = this.#choose(remaining);
      const goal = clause.body[option.at];
      const outcome = this.#outcome(goal);
      if (outcome === false && worst.rank < Rank.blocked) return { commits };
      isCertain &&= !!outcome;
      commits ||= isCertain && keyOf(goal) === "!/0";
      const unknown = variablesOf([...clause.head.args, ...clause.body.flatMap((each) => each.args)]).filter(
        (name) => !bindings.ground.has(name),
      );
      const step = option.run();
      if (!goal.negated && keyOf(goal) !== "var/1") bindings.touch(goal.args);
      steps.push({ goal, ...step, grounds: unknown.filter((name) => bindings.ground.has(name)) });
      if (option.rank > worst.rank) worst = option;
      fanout *= Math.max(option.fanout, 1);
      remaining = remaining.filter((at) => at !== option.at);
    }
    for (const goal of clause.body.filter(isSpelling)) {
      steps.push({ goal, grounds: [] });
      if (goal.threads !== "word" || bindings.isGround(wordOf(goal))) continue;
      const rank = this.#lateRank([wordOf(goal)]);
      if (rank > worst.rank) worst = { rank, blocker: this.#blocker(goal, [wordOf(goal)]) };
    }
    if (worst.rank === Rank.blocked && infoOf(this.context.program, clause.head).dispatches)
      worst = { rank: Rank.risky };
    const sources = leaves.map((leaf) => bindings.sourcesOf(leaf));
    const groundAfter = leaves.map((leaf) => bindings.isGround(leaf));
    const { source, rank, blocker, computedFrom } = {
      source: this.source,
      ...worst,
      computedFrom: bindings.computedFrom,
    };
    return {
      rule: { source, head: clause.head, leaves, steps, sources, groundAfter, computedFrom, rank, blocker, fanout },
      commits,
    };
  }
}

export function orderBody(
  context: OrderContext,
  variant: Variant,
  source: Clause,
): { rule?: OrderedRule; commits: boolean } {
  const unifier: Substitution = new Map();
  const newName = nameSupply(clauseVariables(source));
  const names = new Map(variant.modes.map((_, leaf) => [leafName(leaf), variable(newName("L"))]));
  const skeleton = variant.skeleton.map((term) => mapVariables(term, ({ name }) => names.get(name)!));
  if (!unifyAll(skeleton, source.head.args, unifier)) return { commits: false };
  const resolve = (term: Term): Term => substitute(term, unifier);
  return new BodyOrderer(
    context,
    variant,
    source,
    mapClause(source, resolve),
    [...names.values()].map(resolve),
  ).order();
}

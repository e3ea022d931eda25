/**
 * Copies each predicate for each pattern in which it is called, within a budget, and plans its clauses. What a procedure
 * gives back starts as nothing and only gets more general, and its callers are planned again each time it does.
 */
import { CallGraph, dependsOnOrder, displayName } from "../../../analyses/call-graph.ts";
import { type Lexicon, lexiconFinder } from "../../../analyses/lexicons.ts";
import type { TokenKind } from "../../../clauses/grammar.ts";
import { cycles, reachable } from "../../../clauses/graph.ts";
import {
  type Clause,
  calledBy,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
  termsOf,
} from "../../../clauses/program.ts";
import { sizeOf, variantKey } from "../../../clauses/terms.ts";
import type { ModuleText } from "../../../module/module-text.ts";
import {
  calleesOf,
  codesOf,
  type Inst,
  type Known,
  localsIn,
  type Procedure,
  type Step,
  type Steps,
} from "../procedure.ts";
import { askedStep } from "./branch.ts";
import type { Context, Mode, Pattern, Precision, Setting } from "./context.ts";
import { isCatching } from "./control-goals.ts";
import { Locals } from "./locals.ts";
import { namesOfGiven } from "./patterns.ts";
import { planClause } from "./plan-clause.ts";
import { positionAt, restCode } from "./positions.ts";

/** Facts are code if they are few. Those with variables gain more by it, since a table's rows would be copied. */
const MOST_FACTS = { ground: 8, open: 64 };
const LARGEST_FACTS = 2000;

/** In subterms of the source, what the exact copies of one predicate may add up to. */
const PREDICATE_BUDGET = 2000;
/** Whatever its size, a predicate may have this many copies at each precision, while the program's budget lasts. */
const FEWEST_COPIES = 3;
/** Deeper than this, a callee is planned later and not at once. */
const MAX_NESTING = 24;

const ORDER: readonly Inst[] = ["number", "ground", "any"];

function join(first: Inst, second: Inst): Inst {
  if (first === second) return first;
  return ORDER[Math.max(1, ORDER.indexOf(first), ORDER.indexOf(second))];
}

/** Puts each value that is the same at any time just before its first use, and leaves out those that nothing uses. */
function placeLets(steps: Steps, { dependencies }: Locals): Steps {
  const used = new Set<string>();
  const kept = steps.toReversed().filter((step) => {
    if (step.kind === "let" && step.isOptional && !used.has(step.name)) return false;
    for (const name of codesOf(step).flatMap(localsIn)) used.add(name);
    return true;
  });
  const waiting = new Map<string, Step>();
  const placed: Step[] = [];
  const place = (step: Step): void => {
    for (const name of codesOf(step).flatMap(localsIn)) {
      const needed = waiting.get(name);
      if (waiting.delete(name)) place({ ...needed!, clause: step.clause });
    }
    placed.push(step);
  };
  for (const step of kept.reverse()) {
    if (step.kind === "let" && step.isOptional && !dependencies.get(step.name)?.has(step.name))
      waiting.set(step.name, step);
    else place(step);
  }
  return placed;
}

const isSeen = (step: Step): boolean =>
  step.kind === "cut" || step.kind === "call" || step.kind === "search" || !!step.hasEffect;

/** What all the calls of a predicate so far agree on. Those that are past the budget share one copy for that. */
interface Shared {
  readonly modes: readonly Mode[];
  readonly callers: Set<Procedure>;
}

export class Specialiser implements Context {
  readonly module: ModuleText;
  readonly program: Program;
  readonly tokens: TokenKind;
  readonly reads: boolean;
  readonly budget: number;
  readonly hasCatch: boolean;
  readonly hasDifs: boolean;
  readonly lexiconOf: (goal: Literal) => Lexicon | undefined;
  /** Whether a rule that was to write its words turned out to look at them. */
  isInspectingWords = false;
  readonly #clauses: Map<PredicateKey, readonly Clause[]>;
  readonly #recursive: ReadonlySet<PredicateKey>;
  readonly #ordered: Set<PredicateKey>;
  readonly #newName: (stem: string) => string;
  readonly #defined = new Map<string, string>();
  readonly #procedures = new Map<string, Procedure>();
  readonly #patterns = new Map<Procedure, Pattern>();
  readonly #callers = new Map<Procedure, Set<Procedure>>();
  readonly #copies = new Map<PredicateKey, number>();
  readonly #shared = new Map<PredicateKey, Shared>();
  readonly #sizes = new Map<PredicateKey, number>();
  readonly #stale = new Set<Procedure>();
  readonly #planning: Procedure[] = [];
  #spent = 0;

  constructor({ module, program, tokens, reads, budget }: Setting) {
    const graph = new CallGraph(program);
    const having = (key: string): PredicateKey[] => graph.having((goal) => keyOf(calledBy(goal)) === key);
    [this.module, this.program, this.tokens, this.reads, this.budget] = [module, program, tokens, reads, budget];
    this.hasCatch = having("$try/3").length > 0;
    this.hasDifs = having("dif/2").some((key) => program.info.get(key)?.depthFirst);
    this.lexiconOf = lexiconFinder(program);
    this.#clauses = new Map(graph.clauses);
    this.#recursive = new Set(cycles(graph.clauses.keys(), graph.calleesOf).flat());
    this.#ordered = graph.above(graph.having((goal) => dependsOnOrder(goal) || goal.name === "$tabled"));
    this.#newName = nameSupply(Array.from(graph.clauses.values(), ([{ head }]) => head.name));
  }

  clausesOf(key: PredicateKey): readonly Clause[] {
    return this.#clauses.get(key) ?? [];
  }

  #sizeOf(key: PredicateKey): number {
    if (!this.#sizes.has(key)) this.#sizes.set(key, 1 + sizeOf(this.clausesOf(key).flatMap(termsOf)));
    return this.#sizes.get(key)!;
  }

  tableOf(goal: Literal): Lexicon | undefined {
    const lexicon = this.lexiconOf(goal);
    if (!lexicon?.size) return undefined;
    const isFew = lexicon.size <= MOST_FACTS[lexicon.hasVariables ? "open" : "ground"];
    return isFew && this.#sizeOf(lexicon.key) <= LARGEST_FACTS ? undefined : lexicon;
  }

  isRecursive(key: PredicateKey): boolean {
    return this.#recursive.has(key);
  }

  isPure(key: PredicateKey): boolean {
    return !this.#ordered.has(key);
  }

  define(stem: string, id: string, clauses: (name: string) => Clause[]): string {
    if (!this.#defined.has(id)) {
      const name = this.#newName(stem);
      const own = clauses(name);
      this.#defined.set(id, name);
      this.#clauses.set(keyOf(own[0].head), own);
      this.#ordered.add(keyOf(own[0].head));
    }
    return this.#defined.get(id)!;
  }

  inspectsWords(): void {
    this.isInspectingWords = true;
  }

  procedureFor<P extends Pattern>(
    goal: Literal,
    modes: readonly Mode[],
    patternAt: (precision: Precision) => P,
  ): [Procedure, P] {
    const key = keyOf(goal);
    const copies = this.#copies.get(key) ?? 0;
    const most = Math.max(FEWEST_COPIES, PREDICATE_BUDGET / this.#sizeOf(key));
    const shared = this.#share(key, modes);
    const allowed: [Precision, boolean][] = [
      ["exact", copies < most && this.#spent < this.budget],
      [modes, copies < most + FEWEST_COPIES && this.#spent < 2 * this.budget],
    ];
    for (const [precision, isAllowed] of allowed) {
      const pattern = patternAt(precision);
      const procedure = this.#find(goal, pattern, isAllowed);
      if (procedure) return [procedure, pattern];
    }
    const general = patternAt(shared.modes);
    shared.callers.add(this.#planning.at(-1)!);
    return [this.#find(goal, general, true)!, general];
  }

  /** Where a call disagrees with those before it, the users of the shared copy move to a more general one. */
  #share(key: PredicateKey, modes: readonly Mode[]): Shared {
    const before = this.#shared.get(key);
    if (before?.modes.every((mode, at) => mode === "any" || mode === modes[at])) return before;
    for (const caller of before?.callers ?? []) this.#stale.add(caller);
    const agreed = before?.modes.map((mode, at) => (mode === modes[at] ? mode : "any"));
    this.#shared.set(key, { modes: agreed ?? modes, callers: new Set() });
    return this.#shared.get(key)!;
  }

  #find(goal: Literal, pattern: Pattern, mayAdd: boolean): Procedure | undefined {
    const { args, given, wanted, writes } = pattern;
    const leaves = given.map(([name]) => ({ type: "variable", name }) as const);
    const id = `${keyOf(goal)} ${writes} ${given.map(([, inst]) => inst)} ${variantKey([...args, ...leaves, ...wanted])}`;
    let procedure = this.#procedures.get(id);
    if (!procedure && mayAdd) {
      procedure = this.#declare(goal, pattern);
      this.#procedures.set(id, procedure);
      if (this.#planning.length < MAX_NESTING) this.#plan(procedure);
      else this.#stale.add(procedure);
    }
    if (procedure && this.#planning.length > 0) this.#callers.get(procedure)!.add(this.#planning.at(-1)!);
    return procedure;
  }

  #declare(goal: Literal, pattern: Pattern): Procedure {
    const predicate = keyOf(goal);
    const { category = goal.name, auxiliary, depthFirst } = this.program.info.get(predicate) ?? {};
    const isOwn = [...this.#defined.values()].includes(goal.name);
    const stems = namesOfGiven(
      pattern,
      this.clausesOf(predicate).map(({ head }) => head.args),
    );
    const written: Known[] = pattern.writes ? [{ code: Locals.named("S", 0), inst: "position" }] : [];
    const given = pattern.given.map(([, inst], at): Known => {
      const code = Locals.named(stems[at], at + 1);
      const origin = { parameter: at + written.length, isProper: false, through: [] };
      return inst === "position"
        ? positionAt(code, origin)
        : { code, inst, path: inst === "any" ? undefined : code, origin };
    });
    const procedure: Procedure = {
      name: this.module.name(category.replace(/^library:/, ""), "direct"),
      predicate,
      shownAs: auxiliary || isOwn ? "" : displayName(this.program, predicate),
      keepsOrder: !!depthFirst || isOwn,
      parameters: [...written, ...given],
      // The answer of the root, which is declared first, is never a position in the input.
      outs: this.#procedures.size === 0 && !pattern.writes ? ["ground"] : undefined,
      body: [{ kind: "fail" }],
      unstable: new Map(),
    };
    this.#patterns.set(procedure, pattern);
    this.#callers.set(procedure, new Set());
    this.#copies.set(predicate, (this.#copies.get(predicate) ?? 0) + 1);
    this.#spent += this.#sizeOf(predicate);
    return procedure;
  }

  #plan(procedure: Procedure): void {
    const pattern = this.#patterns.get(procedure)!;
    const clauses = this.clausesOf(procedure.predicate);
    const locals = new Locals(procedure.parameters.length);
    for (const { code, inst } of procedure.parameters) if (inst === "any") locals.markOpen(code);
    const catches = isCatching(clauses);
    const before = `${procedure.outs}`;
    const alternatives: Steps[] = [];
    this.#stale.delete(procedure);
    this.#planning.push(procedure);
    for (const clause of clauses) {
      const steps = planClause(this, locals, procedure, pattern, clause);
      const last = steps.at(-1)!;
      if (last.kind === "exit")
        procedure.outs = last.outs.map(({ inst }, at) => join(inst, procedure.outs?.[at] ?? inst));
      if (last.kind === "exit" || catches || steps.some(isSeen)) alternatives.push(steps);
      const decides = steps.find(({ kind }) => kind !== "let" && kind !== "do");
      if (decides?.kind === "cut") break;
    }
    this.#planning.pop();
    const finished = alternatives.map((steps) => placeLets(this.#withOuts(steps, procedure), locals));
    const asked =
      pattern.writes && procedure.shownAs
        ? askedStep(this.module, procedure.parameters[0].code, procedure.parameters)
        : [];
    procedure.unstable = locals.dependencies;
    procedure.body = [
      ...asked,
      ...(finished.length > 1
        ? [{ kind: "or", alternatives: finished, catches } as const]
        : (finished[0] ?? [{ kind: "fail" }])),
    ];
    if (`${procedure.outs}` !== before) for (const caller of this.#callers.get(procedure)!) this.#stale.add(caller);
  }

  /** Where one clause gives back a position and another a list, the position becomes a list too. */
  #withOuts(steps: Steps, { outs }: Procedure): Steps {
    const last = steps.at(-1)!;
    if (last.kind !== "exit") return steps;
    const converted = last.outs.map(
      (out, at): Known =>
        out.inst === "position" && outs![at] !== "position"
          ? { code: restCode(this.module, this.tokens, out.code), inst: "ground" }
          : out,
    );
    return steps.with(-1, { ...last, outs: converted });
  }

  /** Plans a goal in a pattern and all that it calls, and gives those procedures, its own first. */
  run(goal: Literal, pattern: Pattern): Procedure[] {
    const root = this.#find(goal, pattern, true)!;
    for (const procedure of this.#stale) this.#plan(procedure);
    return [...reachable([root], calleesOf)];
  }
}

/** The facts derived for one query, numbered in order, with the duplicate checks and the limits. */
import { fault } from "../../../runtime/errors.ts";
import type { Abstraction } from "../../clauses/abstraction.ts";
import type { DuplicateCheck } from "../../clauses/program.ts";
import type { Predicate, Rule } from "./load.ts";
import { Relation } from "./relation.ts";
import { abstractGuard } from "./restrict.ts";
import { areVariants, hashOf, subsumes, type Value } from "./values.ts";

export type Strategy = "naive" | "semi-naive" | "not-so-naive";

export interface EvaluationOptions {
  /** Semi-naive if absent. Not-so-naive is semi-naive with no duplicate check. */
  readonly strategy?: Strategy;
  /** One check for every relation, in place of each one's own. A relation that names none gets subsumption. */
  readonly check?: DuplicateCheck;
  /** Trims each guard as it is derived. */
  readonly runTimeAbstraction?: Abstraction;
  /** Whether to keep every derivation of a fact, and not only the first. */
  readonly allDerivations?: boolean;
  readonly maxFacts?: number;
  readonly timeoutMs?: number;
}

/** What matched a goal: a fact of the chart, or an entry of the lexicon. */
export type Premise = Fact | Rule;

export interface Derivation {
  /** Absent for a seed. */
  readonly rule?: Rule;
  readonly premises: readonly Premise[];
}

export interface Fact {
  /** From 1, in order of derivation. */
  readonly number: number;
  readonly predicate: Predicate;
  readonly args: readonly Value[];
  readonly derivations: Derivation[];
}

export const isFact = (premise: Premise): premise is Fact => "derivations" in premise;

export interface Counts {
  facts: number;
  /** How many derived facts were looked for in the chart. */
  duplicateChecks: number;
  /** How many of those were there, and how many of these only as an instance of another. */
  duplicates: number;
  subsumed: number;
}

class Table extends Relation<Fact> {
  readonly byHash = new Map<number, Fact[]>();
  /** Only a fact with variables can subsume another. */
  readonly open = new Relation<Fact>();
}

const DEFAULT_MAX_FACTS = 500_000;
/** Facts that hold ever longer lists would fill memory long before they are too many. */
const CELLS_PER_FACT = 10;

export class Chart {
  readonly facts: Fact[] = [];
  readonly counts: Counts = { facts: 0, duplicateChecks: 0, duplicates: 0, subsumed: 0 };
  readonly tables = new Map<Predicate, Table>();
  private readonly maxFacts: number;
  private readonly maxCells: number;
  private readonly deadline: number;
  private cells = 0;
  private steps = 0;

  constructor(readonly options: EvaluationOptions) {
    this.maxFacts = options.maxFacts ?? DEFAULT_MAX_FACTS;
    this.maxCells = Math.max(this.maxFacts, DEFAULT_MAX_FACTS) * CELLS_PER_FACT;
    this.deadline = Date.now() + (options.timeoutMs ?? Infinity);
  }

  tableOf(predicate: Predicate): Table {
    if (!this.tables.has(predicate)) this.tables.set(predicate, new Table());
    return this.tables.get(predicate)!;
  }

  checkOf(predicate: Predicate): DuplicateCheck {
    const { strategy, check, runTimeAbstraction } = this.options;
    if (strategy === "not-so-naive") return "none";
    // What the compiler proved of a relation does not hold once its guards are trimmed.
    const chosen = check ?? (runTimeAbstraction ? undefined : predicate.info.check) ?? "subsumption";
    // Naive evaluation derives everything again in each round.
    return chosen === "none" && strategy === "naive" ? "variant" : chosen;
  }

  /** Adds a fact unless its relation's check finds it there. The arguments must be a copy of their own. */
  add(predicate: Predicate, derived: readonly Value[], derivation: Derivation): void {
    const { runTimeAbstraction, allDerivations } = this.options;
    const isTrimmed = runTimeAbstraction && predicate.info.guards && derivation.rule;
    const args = isTrimmed ? abstractGuard(predicate, derived, runTimeAbstraction) : derived;
    const table = this.tableOf(predicate);
    const fact: Fact = { number: this.facts.length + 1, predicate, args, derivations: [derivation] };
    const check = this.checkOf(predicate);
    if (check !== "none") {
      this.counts.duplicateChecks++;
      const hash = hashOf(args);
      const same = table.byHash.get(hash)?.find((old) => areVariants(old.args, args));
      const covers = (old: Fact): boolean => subsumes(old.args, args);
      if (same || (check === "subsumption" && table.open.candidates(args).some((rows) => rows.some(covers)))) {
        this.counts.duplicates++;
        if (!same) this.counts.subsumed++;
        else if (allDerivations) same.derivations.push(derivation);
        return;
      }
      if (table.byHash.has(hash)) table.byHash.get(hash)!.push(fact);
      else table.byHash.set(hash, [fact]);
    }
    if (this.facts.length >= this.maxFacts) throw this.limit(`more than ${this.maxFacts} facts`);
    if (args.some((arg) => !arg.ground)) table.open.rows.push(fact);
    table.rows.push(fact);
    this.counts.facts = this.facts.push(fact);
    for (const arg of args) this.cells += arg.openCells;
    if (this.cells > this.maxCells) throw this.limit(`facts of more than ${this.maxCells} cells in all`);
  }

  /** Counts a unit of work, and now and then looks at the clock. */
  step(running: Predicate): void {
    if (++this.steps % 1024 === 0 && Date.now() > this.deadline) {
      const what = `more than ${this.options.timeoutMs} ms, in ${running.key}`;
      throw running.kind === "chart" ? this.limit(what) : fault("limit", `limit reached: ${what}`);
    }
  }

  /** Ends a call outside the chart that has made too many steps. */
  limitSteps(steps: number, running: string): void {
    if (steps > this.maxCells) throw fault("limit", `limit reached: ${running} took more than ${this.maxCells} steps`);
  }

  private limit(what: string): Error {
    const [largest] = [...this.tables].sort(([, a], [, b]) => b.rows.length - a.rows.length);
    if (!largest) return fault("limit", `limit reached: ${what}`);
    const [predicate, { rows }] = largest;
    const hint = this.checkOf(predicate) === "none" ? ", and has no duplicate check" : "";
    return fault("limit", `limit reached: ${what}; ${predicate.key} grew to ${rows.length} facts${hint}`);
  }
}

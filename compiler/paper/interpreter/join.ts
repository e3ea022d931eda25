/** Applies one rule to the chart. */
import { fault } from "../../../runtime/errors.ts";
import type { Chart, Fact, Premise } from "./chart.ts";
import { solutions } from "./depth-first.ts";
import { earlierGoals, type Goal, type Predicate, type Rule, type Use } from "./load.ts";
import type { Relation } from "./relation.ts";
import { copy, listOf, rename, resolve, type Structure, type Trail, undo, unify, type Value } from "./values.ts";

/** A join that waits at a negation or a `findall` until the relation that it reads is complete. */
export interface Waiting {
  readonly stratum: number;
  readonly resume: () => void;
}

export interface Evaluation {
  readonly chart: Chart;
  readonly trail: Trail;
  waiting: Waiting[];
}

export class Join {
  /** By position in the body. A goal whose premise is set beforehand matches only that. */
  private premises: (Premise | undefined)[] = [];

  /** It sees the facts numbered up to `newest`; before position `trigger`, only those older than that. */
  constructor(
    private readonly evaluation: Evaluation,
    private readonly rule: Rule,
    private readonly newest: number,
    private readonly trigger = -1,
  ) {}

  /** Derives all that follows from the facts that it sees. */
  run(): void {
    this.from(0);
  }

  /** Derives what follows with this fact at this place, starting from it so that the indexes have something to use. */
  runFrom(fact: Fact, use: Use): void {
    const earlier = earlierGoals(use);
    const order = [use.position, ...earlier];
    this.premises[use.position] = fact;
    if (earlier.length === use.position) {
      this.inOrder(order, 0, () => this.from(use.position + 1));
      return;
    }
    // A test must not see what later goals bind: so only find the premises this way, and then go in written order.
    const found: (Premise | undefined)[][] = [];
    this.inOrder(order, 0, () => found.push([...this.premises]));
    for (const premises of found) {
      this.premises = premises;
      this.from(0);
    }
  }

  private inOrder(order: readonly number[], at: number, then: () => void): void {
    if (at === order.length) then();
    else this.solve(order[at], () => this.inOrder(order, at + 1, then));
  }

  private from(position: number): void {
    const { predicate, args, body } = this.rule;
    const goal = body[position];
    if (!goal) {
      const premises = this.premises.filter((premise) => premise !== undefined);
      this.evaluation.chart.add(predicate, copy(args), { rule: this.rule, premises });
    } else if (!goal.pure && goal.predicate?.kind === "chart") this.wait(position);
    else this.solve(position, () => this.from(position + 1));
  }

  private wait(position: number): void {
    const { trail, waiting } = this.evaluation;
    const bindings = copy(this.rule.variables);
    const premises = [...this.premises];
    const resume = (): void => {
      this.premises = premises;
      unify(this.rule.variables, bindings, trail);
      this.solve(position, () => this.from(position + 1));
      undo(trail, 0);
    };
    waiting.push({ stratum: this.rule.body[position].predicate!.stratum, resume });
  }

  /** Calls `then` under the bindings of each solution. */
  private solve(position: number, then: () => void): void {
    const { chart, trail } = this.evaluation;
    const goal = this.rule.body[position];
    const mark = trail.length;
    chart.step(this.rule.predicate);
    if (goal.mustBeGround && !copy(goal.mustBeGround).every((value) => value.ground)) {
      throw fault("instantiation", `${goal.literal.name} in ${this.rule.predicate.key} ran with too little bound`);
    }
    if (goal.pure && goal.predicate) this.match(position, then);
    else if (goal.pure) {
      if (unify([goal.args[0]], [goal.args[1]], trail)) then();
    } else if (goal.predicate?.kind === "chart") {
      if (this.holdsOfComplete(goal)) then();
    } else for (const _ of solutions(goal, trail, chart)) then();
    undo(trail, mark);
  }

  private relationOf(predicate: Predicate): Relation<Premise> {
    return predicate.kind === "lexicon" ? predicate.rules : this.evaluation.chart.tableOf(predicate);
  }

  private match(position: number, then: () => void): void {
    const { trail } = this.evaluation;
    const { predicate, args } = this.rule.body[position];
    const fixed = this.premises[position];
    const isOld = position < this.trigger;
    const newest = predicate!.kind === "lexicon" ? Infinity : isOld ? this.newest - 1 : this.newest;
    const mark = trail.length;
    for (const rows of fixed ? [[fixed]] : this.relationOf(predicate!).candidates(args)) {
      for (const row of rows) {
        if (row.number > newest) break;
        // A row lends its own variables to the join, unless another goal has it too.
        const isShared = this.premises.some((premise, at) => premise === row && at !== position);
        this.premises[position] = row;
        if (unify(args, isShared ? rename(row.args) : row.args, trail)) then();
        undo(trail, mark);
      }
    }
    this.premises[position] = fixed;
  }

  /** Runs a negation or a `findall` over a relation that is complete. */
  private holdsOfComplete({ predicate, args, gathers, literal }: Goal): boolean {
    const { trail } = this.evaluation;
    const called = gathers ? (resolve(args[1]) as Structure).args : args;
    const found: Value[] = [];
    const mark = trail.length;
    const rows = this.relationOf(predicate!).candidates(called).flat();
    for (const row of rows.sort((a, b) => a.number - b.number)) {
      const unifies = unify(called, rename(row.args), trail);
      if (unifies && gathers) found.push(copy([args[0]])[0]);
      undo(trail, mark);
      if (unifies && !gathers) return false;
    }
    if (!gathers) return true;
    const holds = unify([args[2]], [listOf(found)], trail);
    if (literal.negated) undo(trail, mark);
    return holds !== Boolean(literal.negated);
  }
}

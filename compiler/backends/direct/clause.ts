/**
 * One clause as depth-first code. Its head and leading tests run before any choice is pushed; what follows each call
 * is a function of the variables that are still needed.
 */
import { isJudged } from "../../analyses/depth-first-recursion.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import { type Clause, calledBy, keyOf, type Literal } from "../../clauses/program.ts";
import { type Term, variablesOf } from "../../clauses/terms.ts";
import type { ModuleText } from "../../module/module-text.ts";
import { arithmeticCode, numberCode } from "../arithmetic.ts";
import { Block, localNames } from "./block.ts";

/** What a clause's code needs from the code of the whole program. */
export interface Surroundings {
  readonly module: ModuleText;
  /** Whether any `dif` may be waiting. */
  readonly hasDifs: boolean;
  reachesTable(goal: Literal): boolean;
  /** An expression for the step that calls a predicate. `parent` is the caller's node, if it reads the words. */
  call(goal: Literal, args: readonly string[], parent: string, next: string): string;
}

/** The function that a clause is part of. */
export interface ClausePlace {
  readonly stem: string;
  /** The statement that leaves a choice for the later clauses, if there are any. */
  readonly leaveChoice: string | undefined;
  /** The goals that read the clause's words, if it is a nonterminal's. */
  readonly reading: ReadonlySet<Literal> | undefined;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** In objects of the budget. */
const CONTINUATION_SIZE = 0.8;

const isCut = (goal: Literal): boolean => keyOf(goal) === "!/0";
const usesHeight = (goal: Literal): boolean => isCut(goal) || keyOf(goal) === "$choice/1";

/** Whether the goal has at most one solution and changes nothing but bindings. */
function isSimple(goal: Literal): boolean {
  const builtin = builtinOf(goal);
  return !!builtin?.runs && !builtin.nondeterministic && !goal.negated && goal.name !== "dif";
}

class ClauseWriter {
  readonly #local = localNames();
  /** The functions for the rest of the body that are still to be written. */
  readonly #pending: { name: string; from: number; live: string[]; parameters: string[] }[] = [];
  /** For each variable, the last goal that has it. */
  readonly #lastUse = new Map<string, number>();

  constructor(
    private readonly clause: Clause,
    private readonly place: ClausePlace,
    private readonly surroundings: Surroundings,
  ) {
    for (const [at, goal] of clause.body.entries())
      for (const name of variablesOf(goal.args)) this.#lastUse.set(name, at);
  }

  #use(name: string): string {
    return this.surroundings.module.use(name);
  }

  write(): string[] {
    const { module } = this.surroundings;
    const { head, body } = this.clause;
    const block = new Block(module, this.#local, new Set(), "break clause");
    for (const [at, arg] of head.args.entries()) block.match(arg, `a${at}`);
    let at = 0;
    const isTest = (goal: Literal): boolean => isSimple(goal) || keyOf(goal) === "$choice/1";
    while (at < body.length && isTest(body[at]) && this.#inline(body[at], block)) at++;
    if (this.surroundings.hasDifs) block.require(`${this.#use("difsHold")}()`);
    block.failure = "return null";
    if (at < body.length && isCut(body[at])) at++;
    else if (this.place.leaveChoice) block.add(this.place.leaveChoice);
    this.#goalsFrom(at, block);

    for (const { name, from, live, parameters } of this.#pending) {
      const rest = new Block(module, this.#local, new Set(live), "return null");
      this.#goalsFrom(from, rest);
      module.declare([`function ${name}(${parameters.join(", ")}) {`, ...indented(rest.lines()), "}"].join("\n"));
    }
    return block.lines();
  }

  #goalsFrom(from: number, block: Block): void {
    const { body } = this.clause;
    let at = from;
    while (at < body.length && this.#inline(body[at], block)) at++;
    if (at === body.length) {
      block.settleCost();
      block.add("return next;");
      return;
    }
    const goal = body[at];
    if (this.surroundings.reachesTable(calledBy(goal)) && isJudged(this.clause, at)) {
      block.add(`${this.#use("leaveCompletion")}();`);
    }
    block.introduce(goal.args);
    const next = this.#continuation(at + 1, block);
    const call = this.#call(goal, block, next);
    const decides = !goal.negated && builtinOf(goal)?.decides;
    block.settleCost(next === "next" || decides ? 0 : CONTINUATION_SIZE);
    if (decides) {
      const args = goal.args.map(block.term);
      const direct = next === "next" ? next : next.replace(".bind(null, ", "(");
      const decided = `${this.#use(decides)}(${args.join(", ")}) ? ${direct} : null`;
      block.add(`if (${this.#use("isNonvar")}(${args[0]})) return ${decided};`);
    }
    block.add(`return ${call};`);
  }

  #continuation(from: number, block: Block): string {
    const rest = this.clause.body.slice(from);
    if (rest.length === 0) return "next";
    const live = [...block.known].filter((name) => (this.#lastUse.get(name) ?? -1) >= from);
    const parameters = [
      ...live.map(this.#local),
      ...(rest.some(usesHeight) ? ["height"] : []),
      ...(rest.some((goal) => this.place.reading?.has(goal)) ? ["node"] : []),
      "next",
    ];
    const name = this.surroundings.module.name(this.place.stem, "then");
    this.#pending.push({ name, from, live, parameters });
    return `${name}.bind(null, ${parameters.join(", ")})`;
  }

  /** Writes a goal that needs no continuation, if it is one. */
  #inline(goal: Literal, block: Block): boolean {
    const { module, hasDifs } = this.surroundings;
    const [first, second] = goal.args;
    const isNew = (term: Term): term is Term & { type: "variable" } =>
      term.type === "variable" && !block.known.has(term.name);
    const key = keyOf(goal);
    if (goal.negated || (hasDifs && key === "\\=/2")) return false;
    if (key === "!/0" || key === "$cut/1") {
      if (hasDifs) block.require(`${this.#use("difsHold")}()`);
      block.add(`${this.#use("cutTo")}(${first ? `${this.#use("deref")}(${block.term(first)}).name` : "height"});`);
    } else if (key === "$choice/1") block.match(first, `${this.#use("barrierAt")}(height)`);
    else if (key === "=/2") {
      const isValue = isNew(second) || (first.type === "variable" && !isNew(first));
      const value = block.term(isValue ? first : second);
      block.match(isValue ? second : first, value);
    } else if (key === "is/2" && isNew(first)) {
      const value = `${this.#use("constant")}(${numberCode(second, block.term, module)})`;
      block.match(first, value);
    } else if (isSimple(goal) || key === "dif/2") block.require(builtinCode(goal, block, module));
    else return false;
    return true;
  }

  #call(goal: Literal, block: Block, next: string): string {
    const { hasDifs } = this.surroundings;
    if (goal.negated || keyOf(goal) === "\\=/2") {
      const refuted = goal.negated ? { ...goal, negated: false } : { ...goal, name: "=" };
      const proved = `${this.#use("refuting")}(${next})`;
      return this.#call(refuted, block, hasDifs ? `${this.#use("afterDifs")}(null, ${proved})` : proved);
    }
    if (keyOf(goal) === "findall/3") {
      const [template, results] = [goal.args[0], goal.args[2]].map(block.term);
      const found = `${this.#use("collecting")}(${template}, ${results}, ${next})`;
      return this.#call(calledBy(goal), block, hasDifs ? `${this.#use("afterDifs")}(${template}, ${found})` : found);
    }
    const builtin = builtinOf(goal);
    const args = (): string[] => goal.args.map(block.term);
    if (!builtin) return this.surroundings.call(goal, args(), this.place.reading?.has(goal) ? "node" : "null", next);
    if (keyOf(goal) === "$try/3") return `${this.#use("trying")}(${args().join(", ")}, ${next})`;
    const { module } = this.surroundings;
    if (builtin.nondeterministic) return `${this.#use("attempting")}(${builtinCode(goal, block, module)}, ${next})`;
    // The continuation is made first, since it may push the choice that undoes the goal.
    return `((then) => (${builtinCode(goal, block, module)} ? then : null))(${next})`;
  }
}

function builtinCode(goal: Literal, block: Block, module: ModuleText): string {
  const runs = goal.name === "dif" ? "postDif" : builtinOf(goal)!.runs!;
  return arithmeticCode(goal, block.term, module) ?? `${module.use(runs)}(${goal.args.map(block.term).join(", ")})`;
}

/** The statements that try a clause, inside a block labelled `clause`. Its other functions are declared. */
export function clauseLines(clause: Clause, place: ClausePlace, surroundings: Surroundings): string[] {
  return new ClauseWriter(clause, place, surroundings).write();
}

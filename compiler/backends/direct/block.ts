/** One straight run of depth-first code: its statements, and the variables that have a value in it. */
import { TUPLE, VARIABLE } from "../../../runtime/terms/terms.ts";
import { nameSupply } from "../../clauses/program.ts";
import {
  type Compound,
  compound,
  isGround,
  list,
  sizeOf,
  type Term,
  variable,
  variablesOf,
} from "../../clauses/terms.ts";
import type { ModuleText } from "../../module/module-text.ts";
import { identifierPart, quote } from "../../module/quote.ts";

/** Deeper than this, a pattern is built and unified: unrolled code grows with the square of the depth. */
const DEEPEST_PATTERN = 5;
/** A term with more parts than this is copied from constant data. */
const LARGEST_BUILT = 150;

/** In objects of the budget. A variable counts with the binding that it will get. */
const VARIABLE_SIZE = 1;
const CELL_SIZE = 0.6;

/** Gives each variable of a clause a local name. They all end in `_`, which no other name does. */
export function localNames(): (name: string) => string {
  const supply = nameSupply([]);
  const names = new Map<string, string>();
  return (name) => {
    if (!names.has(name)) names.set(name, `${supply(identifierPart(name).replace(/^(?=\d)/, "_"))}_`);
    return names.get(name)!;
  };
}

/** A compound as it is laid out at run time: at most three parts, of which the last may hold the other arguments. */
interface Cell {
  readonly type: "cell";
  readonly tag: number;
  readonly name: string;
  readonly args: readonly Term[];
}

const partsOf = ({ args }: Cell): readonly (Term | Cell)[] =>
  args.length > 3 ? [args[0], args[1], { type: "cell", tag: TUPLE, name: "", args: args.slice(2) }] : args;

export class Block {
  readonly #lines: string[] = [];
  readonly #declared = new Set<string>();
  #indent = "";
  #cost = 0;

  constructor(
    private readonly module: ModuleText,
    readonly local: (name: string) => string,
    public known: Set<string>,
    /** The statement that gives up. */
    public failure: string,
  ) {}

  add(statement: string): void {
    this.#lines.push(this.#indent + statement);
  }

  require(condition: string): void {
    this.add(`if (!${condition}) ${this.failure};`);
  }

  assign(name: string, value: string): void {
    this.known.add(name);
    this.#declared.add(this.local(name));
    this.add(`${this.local(name)} = ${value};`);
  }

  /** Gives a new variable to each name in the terms that has no value yet. */
  introduce(terms: readonly Term[]): void {
    for (const name of variablesOf(terms)) {
      if (this.known.has(name)) continue;
      this.assign(name, `${this.module.use("fresh")}()`);
      this.#cost += VARIABLE_SIZE;
    }
  }

  /** Charges the budget for what the statements so far have made. */
  settleCost(extra = 0): void {
    const cost = this.#cost + extra;
    if (cost > 0) this.add(`${this.module.use("hold")}(${cost.toFixed(1)});`);
    this.#cost = 0;
  }

  /** An expression for a term, once its variables are introduced. */
  readonly term = (term: Term): string => {
    this.introduce([term]);
    if (sizeOf([term]) <= LARGEST_BUILT || isGround(term)) return this.#build(term);
    this.#cost += CELL_SIZE * sizeOf([term]);
    const names = variablesOf([term]);
    const stored = this.module.constant(compound("-", [list(names.map(variable)), term]));
    return `${this.module.use("instanceOf")}(${stored}, [${names.map(this.local).join(", ")}])`;
  };

  #cellOf(term: Compound | Cell): Cell {
    return term.type === "cell" ? term : { type: "cell", tag: this.module.tag(term), name: term.name, args: term.args };
  }

  #build(term: Term | Cell): string {
    if (term.type === "variable") return this.local(term.name);
    if (term.type !== "cell" && (term.type !== "compound" || isGround(term))) return this.module.constant(term);
    const cell = this.#cellOf(term);
    this.#cost += CELL_SIZE;
    const [a, b = "null", c = "null"] = partsOf(cell).map((part) => this.#build(part));
    return `${this.module.use("build")}(${cell.tag}, ${quote(cell.name)}, ${a}, ${b}, ${c})`;
  }

  /** Unifies a pattern with the value of an expression. */
  match(pattern: Term | Cell, value: string, depth = 0): void {
    const { module } = this;
    if (pattern.type === "variable" && !this.known.has(pattern.name)) this.assign(pattern.name, value);
    else if (pattern.type === "cell") this.#takeApart(pattern, value, depth);
    else if (isGround(pattern)) this.require(`${module.use("matchConstant")}(${value}, ${module.constant(pattern)})`);
    else if (pattern.type === "compound" && depth < DEEPEST_PATTERN && sizeOf([pattern]) <= LARGEST_BUILT) {
      this.#takeApart(this.#cellOf(pattern), value, depth);
    } else this.require(`${module.use("unify")}(${this.term(pattern)}, ${value})`);
  }

  #takeApart(cell: Cell, value: string, depth: number): void {
    const term = `t${depth}`;
    const readParts = (): void => {
      for (const [at, part] of partsOf(cell).entries()) this.match(part, `${term}.${"abc"[at]}`, depth + 1);
    };
    this.#declared.add(term);
    if (cell.tag === TUPLE) {
      this.add(`${term} = ${value};`);
      readParts();
      return;
    }
    const before = new Set(this.known);
    this.add(`${term} = ${this.module.use("deref")}(${value});`);
    this.#nested(`if (${term}.tag === ${cell.tag}) {`, readParts);
    this.known = before;
    this.#nested(`} else if (${term}.tag === ${VARIABLE}) {`, () => {
      const mayOccur = variablesOf(cell.args).some((name) => before.has(name));
      this.introduce(cell.args);
      if (mayOccur) this.require(`${this.module.use("unify")}(${this.#build(cell)}, ${term})`);
      else this.add(`${this.module.use("bind")}(${term}, ${this.#build(cell)});`);
    });
    this.add(`} else ${this.failure};`);
  }

  #nested(opening: string, write: () => void): void {
    this.add(opening);
    const outerCost = this.#cost;
    this.#indent += "  ";
    this.#cost = 0;
    write();
    this.settleCost();
    this.#cost = outerCost;
    this.#indent = this.#indent.slice(2);
  }

  lines(): string[] {
    return this.#declared.size > 0 ? [`let ${[...this.#declared].join(", ")};`, ...this.#lines] : this.#lines;
  }
}

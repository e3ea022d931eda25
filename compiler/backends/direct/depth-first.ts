/** Writes the predicates that run as Prolog runs them, and the step of a join that calls one. */

import { CallGraph, displayName } from "../../analyses/call-graph.ts";
import { type Lexicon, lexiconFinder } from "../../analyses/lexicons.ts";
import { isTooDeep } from "../../analyses/report-too-large.ts";
import { cycles } from "../../clauses/graph.ts";
import {
  type Clause,
  calledBy,
  infoOf,
  keyOf,
  type Literal,
  type PredicateInfo,
  type PredicateKey,
  type Program,
  termsOf,
} from "../../clauses/program.ts";
import { list, sizeOf } from "../../clauses/terms.ts";
import type { ModuleText } from "../../module/module-text.ts";
import { quote } from "../../module/quote.ts";
import { printClause } from "../../syntax/print.ts";
import { indexName, rowsExpression, withSupplied } from "../chart/lexicon-data.ts";
import { PROOF } from "../chart/plan-reading.ts";
import type { Scope } from "../chart/scope.ts";
import { clauseLines, indented, type Surroundings } from "./clause.ts";
import { readingGoals } from "./reading.ts";

/** A clause with more parts than this is not printed above its code. */
const LONGEST_SHOWN = 200;
const MOST_FACTS_AS_CODE = 6;

const isTabled = ({ tabled, leftRecursion }: PredicateInfo): boolean =>
  leftRecursion ? !leftRecursion.cutAfter : !!tabled;

class DepthFirstWriter implements Surroundings {
  readonly hasDifs: boolean;
  readonly #graph: CallGraph;
  readonly #lexiconOf: (goal: Literal) => Lexicon | undefined;
  readonly #recursive: ReadonlySet<PredicateKey>;
  readonly #aboveTables: ReadonlySet<PredicateKey>;
  readonly #names = new Map<PredicateKey, string>();
  readonly #unwritten: Literal[] = [];

  constructor(
    readonly module: ModuleText,
    readonly program: Program,
  ) {
    this.#graph = new CallGraph(program);
    this.#lexiconOf = lexiconFinder(program);
    const keys = [...this.#graph.clauses.keys()].filter((key) => program.info.get(key)?.depthFirst);
    const withDif = this.#graph.having((goal) => keyOf(calledBy(goal)) === "dif/2");
    this.hasDifs = withDif.some((key) => program.info.get(key)?.depthFirst);
    this.#recursive = new Set(cycles(keys, this.#graph.calleesOf).flat());
    this.#aboveTables = this.#graph.above(keys.filter((key) => isTabled(program.info.get(key)!)));
  }

  reachesTable(goal: Literal): boolean {
    return this.#aboveTables.has(keyOf(goal));
  }

  call(goal: Literal, args: readonly string[], parent: string, next: string): string {
    const { words } = infoOf(this.program, goal);
    const lexicon = this.#dataFor(goal);
    if (lexicon && !words) return this.#scan(lexicon, args, next);
    if (!this.#names.has(keyOf(goal))) {
      this.#names.set(keyOf(goal), this.module.name(this.#stem(goal), "solve"));
      this.#unwritten.push(goal);
    }
    return `${this.#names.get(keyOf(goal))}(${[...args, ...(words ? [parent] : []), next, 0].join(", ")})`;
  }

  writeCalled(): void {
    for (let goal = this.#unwritten.pop(); goal; goal = this.#unwritten.pop()) this.#predicate(goal);
  }

  /** The facts that a goal looks up as data. A few facts are quicker as code. */
  #dataFor(goal: Literal): Lexicon | undefined {
    const lexicon = this.#lexiconOf(goal);
    const isDeep = (args: Literal["args"]): boolean => isTooDeep({ head: { ...goal, args }, body: [] });
    return lexicon && (lexicon.size > MOST_FACTS_AS_CODE || lexicon.rows.some(isDeep)) ? lexicon : undefined;
  }

  #stem(goal: Literal): string {
    return infoOf(this.program, goal).category ?? goal.name;
  }

  #scan(lexicon: Lexicon, args: readonly string[], next: string): string {
    const { module } = this;
    const paths = [...args.keys()].flatMap((column) => {
      const isNested = lexicon.dynamic || lexicon.rows.some((row) => row[column].type === "compound");
      return isNested ? [[column], [column, 0]] : [[column]];
    });
    const indexes = paths.map((path) => indexName(module, lexicon, path));
    const listed = `[${indexes.map((name) => withSupplied(module, lexicon, "Index", name)).join(", ")}]`;
    const shared = lexicon.dynamic ? listed : module.shared("fact", "indexes", listed);
    return `${module.use("scanFacts")}(${rowsExpression(module, lexicon)}, ${shared}, [${args.join(", ")}], ${next})`;
  }

  #declare(name: string, parameters: readonly string[], lines: readonly string[]): void {
    this.module.declare([`function ${name}(${parameters.join(", ")}) {`, ...indented(lines), "}"].join("\n"));
  }

  #predicate(goal: Literal): void {
    const { module, program } = this;
    const key = keyOf(goal);
    const info = infoOf(program, goal);
    const { words, auxiliary } = info;
    const tabled = isTabled(info);
    const boundedBy = (!info.tabled && info.leftRecursion?.boundedBy) || [];
    const args = goal.args.map((_, at) => `a${at}`);
    const parameters = [...args, ...(words ? ["node"] : []), "next"];
    const entry = this.#names.get(key)!;
    const noted =
      words && !auxiliary && `${module.use("noteCall")}(${quote(this.#stem(goal))}, a${words[0]}, a${words[1]}, node)`;
    const noting = noted ? [`if (node !== null && from === 0) node = ${noted};`] : [];
    const lexicon = this.#dataFor(goal);
    if (lexicon) {
      this.#declare(entry, [...parameters, "from"], [...noting, `return ${this.#scan(lexicon, args, "next")};`]);
      return;
    }
    const name = tabled ? module.name(this.#stem(goal), "clauses") : entry;
    if (tabled) {
      const isBounded = boundedBy.map((at) => `${module.use("isNonvar")}(a${at})`).join(" || ");
      const clauses = `(args, then) => ${name}(...args, ${words ? "null, " : ""}then, 0)`;
      this.#declare(
        entry,
        [...parameters, "from"],
        [
          ...noting,
          ...(isBounded ? [`if (${isBounded}) return ${name}(${parameters.join(", ")}, 0);`] : []),
          `return ${module.use("callTabled")}(${module.serial()}, ${clauses}, [${args.join(", ")}], next);`,
        ],
      );
    }
    const again = (from: number | string): string => `${name}.bind(null, ${parameters.join(", ")}, ${from})`;
    const clauses = this.#graph.clauses.get(key) ?? [];
    const isBlamed = this.#recursive.has(key) && !auxiliary;
    const paused = `${module.use("pause")}(${quote(displayName(program, key))}, ${isBlamed}, ${again("from")})`;
    this.#declare(
      name,
      [...parameters, "from"],
      [
        `if (${module.use("isDue")}()) return ${paused};`,
        ...(tabled ? [] : noting),
        `const mark = ${module.use("trail")};`,
        `const height = ${module.use("machine")}.choices.length;`,
        "switch (from) {",
        ...indented(this.#cases(goal, clauses, again)),
        "}",
        "return null;",
      ],
    );
  }

  /** One case for each clause. Each falls through to the next where its head or its first tests fail. */
  #cases(goal: Literal, clauses: readonly Clause[], again: (from: number) => string): string[] {
    const { module, program } = this;
    return clauses.flatMap((clause, at) => {
      const isLast = at === clauses.length - 1;
      const leaveChoice = isLast ? undefined : `${module.use("pushChoice")}(mark, ${again(at + 1)});`;
      const named = (literal: Literal): Literal => ({ ...literal, name: this.#stem(literal) });
      const shown = { head: named(clause.head), body: clause.body.map(named) };
      const place = { stem: this.#stem(goal), leaveChoice, reading: readingGoals(program, clause) };
      return [
        `case ${at}:`,
        ...indented([
          module.rule(sizeOf(termsOf(shown)) > LONGEST_SHOWN ? shown.head.name : printClause(shown), clause.head.at),
          "clause: {",
          ...indented(clauseLines(clause, place, this)),
          "}",
          ...(isLast ? [] : [`${module.use("undo")}(mark);`]),
        ]),
      ];
    });
  }
}

const writers = new WeakMap<ModuleText, WeakMap<Program, DepthFirstWriter>>();

/** Writes a call of a depth-first predicate, and the `rest` of the rule once for its solutions. */
export function emitSolve(scope: Scope, program: Program, goal: Literal, rest: () => void): void {
  const { module } = scope;
  if (!writers.has(module)) writers.set(module, new WeakMap());
  const writer = writers.get(module)!.get(program) ?? new DepthFirstWriter(module, program);
  writers.get(module)!.set(program, writer);

  const args = goal.args.map((arg) => scope.construct(arg).code);
  const { words } = infoOf(program, goal);
  const root = words ? scope.call("noteCall", "null", args[words[0]], args[words[1]], "null") : "null";
  const next = writer.hasDifs ? scope.call("afterDifs", scope.construct(list(goal.args)).code, "next") : "next";
  scope.line(`${module.use("solve")}((next) => ${writer.call(goal, args, root, next)}, () => {`);
  scope.block(() => {
    if (words) scope.values.set(PROOF, { code: scope.call("currentProof"), ground: true });
    rest();
  });
  scope.line("});");
  writer.writeCalled();
}

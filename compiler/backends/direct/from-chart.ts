/** The step of a join that calls a predicate which runs as Prolog runs it. */

import { displayName } from "../../analyses/call-graph.ts";
import type { Grammar } from "../../clauses/grammar.ts";
import { infoOf, keyOf, type Literal, type PredicateKey, type Program, termsOf } from "../../clauses/program.ts";
import { forEachSubterm, list, NIL, variable, variablesOf, variantKey } from "../../clauses/terms.ts";
import type { ModuleText } from "../../module/module-text.ts";
import { quote } from "../../module/quote.ts";
import { emitDirect } from "./emit/emit-direct.ts";
import { addTrees } from "./passes/add-trees.ts";
import { planEntry, prepareClauses } from "./plan-direct.ts";

/** The chart spends far more on a call than general code does, so copies would only make the module larger. */
const BUDGET = 0;

/** What the chart knows of a variable at the call: it has a ground value, some other value, or none. */
export type Knowledge = "ground" | "any" | "free";

export interface DirectCall {
  /** The first arguments of the runtime's `solve`: the root and the predicate's name. */
  readonly code: string;
  /** The variables whose values it takes, and those that it unifies with each solution. */
  readonly given: readonly string[];
  readonly wanted: readonly string[];
}

/** Text is split by the words that the grammar mentions, also in rules that direct code has no use for. */
function mentionWords(module: ModuleText, program: Program): void {
  const clauses = program.clauses.filter(({ head, body }) => infoOf(program, head).depthFirst || body.length === 0);
  forEachSubterm(clauses.flatMap(termsOf), (term) => term.type === "atom" && module.tag(term));
}

/** Writes the code for the calls of one plan of the chart. */
export class DirectCalls {
  readonly #program: Program;
  readonly #treeNames: ReadonlyMap<PredicateKey, string>;
  readonly #roots = new Map<string, string>();

  constructor(
    readonly module: ModuleText,
    readonly grammar: Grammar,
    program: Program,
    readonly reads: boolean,
  ) {
    mentionWords(module, program);
    ({ program: this.#program, names: this.#treeNames } = addTrees(prepareClauses(program)));
  }

  call(goal: Literal, knowledgeOf: (name: string) => Knowledge): DirectCall {
    const { module, grammar, reads } = this;
    const program = this.#program;
    const names = variablesOf(goal.args);
    const given = names.filter((name) => knowledgeOf(name) !== "free");
    const wanted = names.filter((name) => knowledgeOf(name) !== "ground");
    const id = `${keyOf(goal)} ${variantKey(goal.args)} ${names.map(knowledgeOf)}`;
    if (!this.#roots.has(id)) {
      const treeName = this.#treeNames.get(keyOf(goal));
      const tree = treeName ? variable("The tree") : NIL;
      const plan = planEntry(
        { module, program, tokens: grammar.tokens, reads, budget: BUDGET },
        {
          stem: `solve_${infoOf(program, goal).category ?? goal.name}`,
          goals: [
            treeName
              ? { name: treeName, args: [tree, ...goal.args], at: goal.at }
              : { name: goal.name, args: goal.args, at: goal.at },
          ],
          given: given.map((name) => [variable(name), knowledgeOf(name) as "ground" | "any"]),
          answer: list([tree, ...wanted.map(variable)]),
        },
      );
      const root = emitDirect(
        plan,
        grammar.operators,
        given.map((_, at) => `given${".tail".repeat(at)}.head`),
      );
      this.#roots.set(id, plan.procedures[0].backtracks ? root : `${module.use("searching")}(${root})`);
    }
    return { code: `${this.#roots.get(id)}, ${quote(displayName(program, keyOf(goal)))}`, given, wanted };
  }
}

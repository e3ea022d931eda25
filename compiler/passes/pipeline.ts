/** The passes, in order. Each takes clauses and gives clauses. presets.ts says which of them run. */

import { fault } from "../../runtime/errors.ts";
import { reportTooLarge } from "../analyses/report-too-large.ts";
import type { Abstraction } from "../clauses/abstraction.ts";
import type { Diagnostic } from "../clauses/diagnostics.ts";
import type { Literal, Program } from "../clauses/program.ts";
import { abstractGuards, reportIdleRestrictors } from "../paper/passes/abstract-guards.ts";
import { chooseChecks } from "../paper/passes/choose-checks.ts";
import { foldWords } from "../paper/passes/fold-words.ts";
import { guardEverything } from "../paper/passes/guard-everything.ts";
import { guardLexicon } from "../paper/passes/guard-lexicon.ts";
import { indexGuards } from "../paper/passes/index-guards.ts";
import { removeCycles } from "../paper/passes/remove-cycles.ts";
import { requireBindings } from "../paper/passes/require-bindings.ts";
import { startAtGoal } from "../paper/passes/start-at-goal.ts";
import { unfoldGuards } from "../paper/passes/unfold-guards.ts";
import { unguardLexicon } from "../paper/passes/unguard-lexicon.ts";
import type { Direction } from "./directions.ts";
import { magic } from "./magic.ts";
import { entryKey, markForDirection, orderGoals } from "./order-goals.ts";
import { choosePasses, isTabled, type PassOptions } from "./presets.ts";
import { removeUnreachable } from "./remove-unreachable.ts";
import { firstStage, givenVariables, type Stage, seededWithInput } from "./stage.ts";
import { tabulate } from "./tabulate.ts";

interface Context {
  readonly direction: Direction;
  readonly chosen: ReadonlySet<string>;
  readonly abstraction: Abstraction | undefined;
  readonly warn: (warning: Diagnostic) => void;
}

export interface Pass {
  readonly name: string;
  readonly run: (stage: Stage, context: Context) => Stage;
}

/** Most passes leave the query as it is. */
const onClauses =
  (run: (program: Program, context: Context) => Program): Pass["run"] =>
  (stage, context) => ({ ...stage, program: run(stage.program, context) });

/** A pass over the magic rules has nothing to do where there are none. */
const onGuards =
  (run: (program: Program, seed: Literal, context: Context) => Program): Pass["run"] =>
  (stage, context) =>
    stage.seed ? { ...stage, program: run(stage.program, stage.seed, context) } : stage;

export const PASSES: readonly Pass[] = [
  {
    name: "remove-unreachable",
    run: onClauses((program, { direction }) => removeUnreachable(program, entryKey(direction))),
  },
  { name: "mark-depth-first", run: onClauses((program, { direction }) => markForDirection(program, direction)) },
  { name: "tabulate", run: onClauses(tabulate) },
  { name: "reorder", run: onClauses((program, context) => orderGoals(program, context, false)) },
  { name: "adorn", run: onClauses((program, context) => orderGoals(program, context, true)) },
  { name: "fold-words", run: onClauses(foldWords) },
  { name: "magic", run: (stage) => seededWithInput(stage, magic(stage.program)) },
  { name: "guard-everything", run: (stage) => ({ ...stage, ...guardEverything(stage.program, stage.goal) }) },
  { name: "start-at-goal", run: startAtGoal },
  {
    name: "guard-lexicon",
    run: (stage, { warn }) => ({ ...stage, ...guardLexicon(stage.program, stage.goal, givenVariables(stage), warn) }),
  },
  { name: "unguard-lexicon", run: onGuards(unguardLexicon) },
  {
    name: "abstract-guards",
    run: onGuards((program, seed, { abstraction, warn }) => {
      for (const warning of reportIdleRestrictors(program, seed, abstraction)) warn(warning);
      return abstractGuards(program, abstraction);
    }),
  },
  { name: "remove-cycles", run: onGuards(removeCycles) },
  { name: "index-guards", run: onGuards(indexGuards) },
  { name: "unfold-guards", run: onGuards(unfoldGuards) },
  {
    name: "choose-checks",
    run: (stage, { chosen }) => chooseChecks(stage, isTabled(chosen) ? "variant" : "subsumption"),
  },
];

export interface StageOptions extends PassOptions {
  /** Stops after this pass. */
  readonly after?: string;
  readonly warn?: (warning: Diagnostic) => void;
}

/** Runs the chosen passes. By default, those of the default preset. */
export function runStages(direction: Direction, options: StageOptions = {}): Stage {
  const { after, abstraction, warn = () => {} } = options;
  const chosen = choosePasses(options);
  const passes = PASSES.filter(({ name }) => chosen.has(name));
  const last = after === undefined ? passes.length - 1 : passes.findIndex(({ name }) => name === after);
  if (last < 0)
    throw fault("input", `no pass called ${after} runs here; these do: ${passes.map(({ name }) => name).join(", ")}`);
  reportTooLarge(direction.program, entryKey(direction));
  const context = { direction, chosen, abstraction, warn };
  const stage = passes.slice(0, last + 1).reduce((before, pass) => pass.run(before, context), firstStage(direction));
  if (after === undefined && !chosen.has("magic") && !chosen.has("guard-everything")) requireBindings(stage);
  return stage;
}

/** The default preset's program, as the planner takes it. */
export const runPasses = (direction: Direction, options: StageOptions = {}): Program =>
  runStages(direction, { ...options, after: "magic" }).program;

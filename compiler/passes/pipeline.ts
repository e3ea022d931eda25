/** The passes, in order. Each takes clauses and gives clauses. presets.ts says which of them run. */

import { fault } from "../../runtime/errors.ts";
import { CallGraph, displayName } from "../analyses/call-graph.ts";
import { leftRecursive } from "../analyses/left-recursion.ts";
import { EffortError } from "../analyses/modes/analyse-modes.ts";
import { BlockedError } from "../analyses/modes/blocked-error.ts";
import type { ModePolicy } from "../analyses/modes/context.ts";
import { reportTooLarge } from "../analyses/report-too-large.ts";
import { onlyThreadsWords } from "../analyses/word-chains.ts";
import type { Abstraction } from "../clauses/abstraction.ts";
import { type Diagnostic, diagnostic } from "../clauses/diagnostics.ts";
import { reachable } from "../clauses/graph.ts";
import { keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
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
import { markDepthFirst } from "./mark-depth-first.ts";
import { choosePasses, isTabled, type PassOptions } from "./presets.ts";
import { removeUnreachable } from "./remove-unreachable.ts";
import { reorder } from "./reorder.ts";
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

const entryKey = (direction: Direction): PredicateKey => keyOf(direction.entry.head);

/** Whether every nonterminal under the entry only passes its words along, so that a forest can stand in for them. */
export function canSpellFromForest(program: Program, entry: PredicateKey): boolean {
  const { clauses } = new CallGraph(program);
  const readers = (key: PredicateKey): PredicateKey[] =>
    (clauses.get(key) ?? []).flatMap(({ body }) =>
      body.filter((goal) => goal.wordOrder !== undefined && !goal.threads).map(keyOf),
    );
  return [...reachable([entry], readers)].every((key) =>
    (clauses.get(key) ?? []).every((clause) => onlyThreadsWords(program, clause)),
  );
}

/** Whether the grammar is written for a chart, so that Prolog would loop on it. */
function needsChart(program: Program): boolean {
  const graph = new CallGraph(program);
  return leftRecursive(graph).size > 0 || [...graph.clauses.keys()].some((key) => program.info.get(key)?.tabled);
}

/** Where nonterminals cut, generating all of it depth-first reaches a first sentence as soon as Prolog does. */
function markForDirection(program: Program, direction: Direction): Program {
  const marked = markDepthFirst(program);
  if (direction.kind !== "generate" || marked === program || canSpellFromForest(marked, entryKey(direction)))
    return marked;
  const cutsWords = [...marked.info.values()].some((info) => info.depthFirst && info.words);
  return needsChart(program) || !cutsWords ? marked : markDepthFirst(program, [keyOf(direction.goal)]);
}

/** Generation leaves the words out of the facts where it can. */
export function reorderForDirection(program: Program, direction: Direction, policy: ModePolicy = {}): Program {
  const { kind, entry } = direction;
  if (kind !== "generate") return reorder(program, entry, { trustsOrder: true, ...policy });
  if (canSpellFromForest(program, entryKey(direction))) {
    try {
      return reorder(program, { ...entry, modes: ["ground", "words"] }, policy);
    } catch (error) {
      // Keeping the words in the facts helps only where it is a word that is unbound.
      if (!(error instanceof BlockedError && error.goal.threads)) throw error;
    }
  }
  return reorder(program, entry, policy);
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

/** How many goals the mode analysis may order, apart from some for each goal of the program. */
const EFFORT = { parse: 8000, query: 8000, generate: 40_000, perGoal: 5 };

/** A program that was written for Prolog, and whose modes are too many to analyse, runs as Prolog runs it. */
function reorderAs(program: Program, { direction, chosen, warn }: Context, keepOrder: boolean): Program {
  const policy = { keepOrder, keepFacts: !isTabled(chosen) };
  const size = program.clauses.reduce((sum, { body }) => sum + 1 + body.length, 0);
  try {
    return reorderForDirection(program, direction, {
      ...policy,
      effort: EFFORT[direction.kind] + EFFORT.perGoal * size,
    });
  } catch (error) {
    if (!(error instanceof EffortError)) throw error;
  }
  const written = removeUnreachable(direction.program, entryKey(direction));
  if (!isTabled(chosen) || needsChart(written)) return reorderForDirection(program, direction, policy);
  const name = displayName(written, keyOf(direction.goal));
  const what = direction.kind === "query" ? name : direction.kind;
  warn(
    diagnostic(
      "note",
      direction.goal.at,
      `${what} runs depth-first in written order: its rules are called in too many modes`,
    ),
  );
  const marked = tabulate(markDepthFirst(written, [keyOf(direction.goal)]));
  return reorderForDirection(marked, direction, { ...policy, skipsDepthFirst: true });
}

export const PASSES: readonly Pass[] = [
  {
    name: "remove-unreachable",
    run: onClauses((program, { direction }) => removeUnreachable(program, entryKey(direction))),
  },
  { name: "mark-depth-first", run: onClauses((program, { direction }) => markForDirection(program, direction)) },
  { name: "tabulate", run: onClauses(tabulate) },
  { name: "reorder", run: onClauses((program, context) => reorderAs(program, context, false)) },
  { name: "adorn", run: onClauses((program, context) => reorderAs(program, context, true)) },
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

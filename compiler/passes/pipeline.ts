/** The passes, in order. Each takes clauses and gives clauses. */
import { CallGraph } from "../analyses/call-graph.ts";
import { leftRecursive } from "../analyses/left-recursion.ts";
import type { ModePolicy } from "../analyses/modes/order-body.ts";
import { onlyThreadsWords } from "../analyses/word-chains.ts";
import { reachable } from "../clauses/graph.ts";
import { keyOf, type PredicateKey, type Program } from "../clauses/program.ts";
import type { Direction } from "./directions.ts";
import { magic } from "./magic.ts";
import { markDepthFirst } from "./mark-depth-first.ts";
import { removeUnreachable } from "./remove-unreachable.ts";
import { BlockedError, reorder } from "./reorder.ts";
import { tabulate } from "./tabulate.ts";

export interface Pass {
  readonly name: string;
  readonly run: (program: Program, direction: Direction) => Program;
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

/** Where nonterminals cut, generating all of it depth-first reaches a first sentence as soon as Prolog does. */
function markForDirection(program: Program, direction: Direction): Program {
  const marked = markDepthFirst(program);
  if (direction.kind !== "generate" || marked === program || canSpellFromForest(marked, entryKey(direction)))
    return marked;
  const graph = new CallGraph(program);
  const needsChart =
    leftRecursive(graph).size > 0 || [...graph.clauses.keys()].some((key) => program.info.get(key)?.tabled);
  const cutsWords = [...marked.info.values()].some((info) => info.depthFirst && info.words);
  return needsChart || !cutsWords ? marked : markDepthFirst(program, [keyOf(direction.goal)]);
}

/** Generation leaves the words out of the facts where it can. */
export function reorderForDirection(program: Program, direction: Direction, policy: ModePolicy = {}): Program {
  const { kind, entry } = direction;
  if (kind !== "generate") return reorder(program, entry, { trustsOrder: true, ...policy });
  if (canSpellFromForest(program, entryKey(direction))) {
    try {
      return reorder(program, { ...entry, modes: ["ground", "words"] }, policy);
    } catch (error) {
      if (!(error instanceof BlockedError)) throw error;
    }
  }
  return reorder(program, entry, policy);
}

export const PASSES: readonly Pass[] = [
  { name: "remove-unreachable", run: (program, direction) => removeUnreachable(program, entryKey(direction)) },
  { name: "mark-depth-first", run: markForDirection },
  { name: "tabulate", run: tabulate },
  { name: "reorder", run: (program, direction) => reorderForDirection(program, direction) },
  { name: "magic", run: magic },
];

export function runPasses(direction: Direction, passes: readonly Pass[] = PASSES): Program {
  return passes.reduce((program, pass) => pass.run(program, direction), direction.program);
}

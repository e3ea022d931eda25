/** Which back end each predicate of a direction got, and what keeps it from a faster one. */
import { CallGraph, displayName } from "../../analyses/call-graph.ts";
import { type PlanOptions, planDirection } from "../../backends/chart/plan-direction.ts";
import { type BackendOptions, chooseBackend, chooseTable } from "../../backends/choose-backend.ts";
import { planDirectly } from "../../backends/direct/plan-direct.ts";
import type { Procedure } from "../../backends/direct/procedure.ts";
import { addTo } from "../../clauses/graph.ts";
import { keyOf, type PredicateKey } from "../../clauses/program.ts";
import { ModuleText } from "../../module/module-text.ts";
import type { Direction } from "../../passes/directions.ts";
import type { Prepared } from "../../prepare.ts";

export interface BackendReport {
  /** As the user would write it. The first report is of the direction itself. */
  readonly predicate: string;
  /** From fastest to slowest for one answer: a plain function, backtracking code, and the two that derive tables. */
  readonly backend: "function" | "backtracking" | "chart" | "rule table";
  readonly reason: string;
}

type Verdict = Omit<BackendReport, "predicate">;

const IN_PLACE: Verdict = {
  backend: "function",
  reason: "it has no code of its own: it is unfolded, looked up as facts, or never reached",
};

/** A predicate that is copied for several modes is as slow as its slowest copy. */
function verdictOn(copies: readonly Procedure[]): Verdict {
  const slow = copies.filter(({ backtracks }) => backtracks);
  const share = slow.length < copies.length ? ` (in ${slow.length} of its ${copies.length} copies)` : "";
  if (slow.length > 0) return { backend: "backtracking", reason: slow[0].backtracks + share };
  const isOnce = copies.every((copy) => copy.isOnce);
  return { backend: "function", reason: isOnce ? "only its first answer is used" : "it has one answer at most" };
}

export function reportBackends(
  prepared: Prepared,
  direction: Direction,
  options: PlanOptions & BackendOptions,
): BackendReport[] {
  const { grammar } = prepared;
  const own = direction.kind === "query" ? direction.entry.head.name : direction.kind;
  const namesIn = (
    program: typeof direction.program,
    test: (key: PredicateKey) => boolean = () => true,
  ): Set<string> => {
    const graph = new CallGraph(program);
    const keys = [...graph.below(graph.calleesOf(keyOf(direction.entry.head)))];
    return new Set(
      keys.filter((key) => !program.info.get(key)?.auxiliary && test(key)).map((key) => displayName(program, key)),
    );
  };
  if (direction.kind !== "query" && chooseTable(prepared, options)) {
    const verdict: Verdict = {
      backend: "rule table",
      reason: "the grammar has the shape of NLTK's, and its rules share one loop",
    };
    return [own, ...namesIn(direction.program)].map((predicate) => ({ predicate, ...verdict }));
  }

  const module = new ModuleText();
  const ordered = planDirection(direction, options);
  const { program } = ordered;
  const choice = chooseBackend(module, grammar, direction, ordered, options);
  const { procedures } =
    choice.backend === "direct" ? choice.plan : planDirectly(module, grammar.tokens, program, direction);
  const copies = new Map<string, Procedure[]>();
  for (const procedure of procedures) addTo(copies, procedure.shownAs, procedure);
  const direct = (name: string): Verdict => (copies.has(name) ? verdictOn(copies.get(name)!) : IN_PLACE);
  if (choice.backend === "direct") {
    const { backend, reason } = verdictOn([procedures[0]]);
    const trial = choice.trial ? `; the chart takes over a long search, since ${choice.trial}` : "";
    const pruned = choice.plan.isPruned ? "; the chart gives the sentences after the first, since rules repeat" : "";
    return [
      { predicate: own, backend, reason: reason + trial + pruned },
      ...Array.from(namesIn(program), (predicate) => ({ predicate, ...direct(predicate) })),
    ];
  }
  const inOrder = namesIn(program, (key) => !!program.info.get(key)?.depthFirst);
  const inChart: Verdict = { backend: "chart", reason: `${own} runs in the chart` };
  return [
    { predicate: own, backend: "chart", reason: choice.reason },
    ...Array.from(namesIn(program), (predicate) => ({
      predicate,
      ...(inOrder.has(predicate) ? direct(predicate) : inChart),
    })),
  ];
}

export const printBackends = (reports: readonly BackendReport[]): string[] =>
  reports.map(({ predicate, backend, reason }) => `${predicate}: ${backend}: ${reason}`);

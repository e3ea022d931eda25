import { CallGraph } from "../analyses/call-graph.ts";
import { keyOf, type PredicateKey, type Program } from "../clauses/program.ts";

/** Keeps only the clauses that the entry can call. */
export function removeUnreachable(program: Program, entry: PredicateKey): Program {
  const reached = new CallGraph(program).below([entry]);
  return { ...program, clauses: program.clauses.filter((clause) => reached.has(keyOf(clause.head))) };
}

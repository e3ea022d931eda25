/** The abstract unfolding tree: which guards follow from the abstract seed, whatever the input. */
import { addTo, components } from "../clauses/graph.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import { sizeOf, variablesOf, variantKey } from "../clauses/terms.ts";
import { type Substitution, substitute, unifyAll } from "../clauses/unify.ts";
import { guardOf, isGuard, renameApart, solveEquations } from "./guards.ts";

export interface UnfoldingEdge {
  /** Places in `nodes`. */
  readonly from: number;
  readonly to: number;
  /** The magic rule's place in the program, from 1. */
  readonly rule: number;
  /** A "cycle" leads back to an earlier node that reaches it. After "growth", the same rule would go on making larger guards. */
  readonly kind: "step" | "cycle" | "growth";
}

/** Variants share one node. The first is the abstract seed. */
export interface UnfoldingTree {
  readonly nodes: readonly Literal[];
  readonly edges: readonly UnfoldingEdge[];
  /** False if there were too many nodes to show. */
  readonly complete: boolean;
}

const MOST_NODES = 2000;

function markCycles(edges: readonly UnfoldingEdge[]): UnfoldingEdge[] {
  const next = new Map<number, number[]>();
  for (const { from, to } of edges) addTo(next, from, to);
  const groups = components([0], (node) => next.get(node) ?? []);
  const groupOf = new Map(groups.flatMap((group) => group.map((node) => [node, group])));
  return edges.map((edge) =>
    edge.to <= edge.from && groupOf.get(edge.to) === groupOf.get(edge.from) ? { ...edge, kind: "cycle" } : edge,
  );
}

export function unfoldingTree(program: Program, seed: Literal): UnfoldingTree {
  const rulesFrom = new Map<PredicateKey, [number, Clause][]>();
  for (const [i, clause] of program.clauses.entries()) {
    if (!isGuard(program, clause.head) || !guardOf(program, clause)) continue;
    const key = keyOf(clause.body[0]);
    if (!rulesFrom.has(key)) rulesFrom.set(key, []);
    rulesFrom.get(key)!.push([i + 1, solveEquations(clause)]);
  }
  const nodeKey = (literal: Literal): string => `${keyOf(literal)} ${variantKey(literal.args)}`;
  const nodes = [seed];
  const places = new Map([[nodeKey(seed), 0]]);
  const parentEdges = new Map<number, UnfoldingEdge>();
  const edges: UnfoldingEdge[] = [];
  for (const [from, node] of nodes.entries()) {
    if (parentEdges.get(from)?.kind === "growth") continue;
    const path: UnfoldingEdge[] = [];
    for (let edge = parentEdges.get(from); edge; edge = parentEdges.get(edge.from)) path.push(edge);
    for (const [rule, clause] of rulesFrom.get(keyOf(node)) ?? []) {
      const { head, body } = renameApart(clause, variablesOf(node.args));
      const substitution: Substitution = new Map();
      if (!unifyAll(body[0].args, node.args, substitution)) continue;
      const child = { ...head, args: head.args.map((arg) => substitute(arg, substitution)) };
      const known = places.get(nodeKey(child));
      if (known !== undefined) {
        edges.push({ from, to: known, rule, kind: "step" });
        continue;
      }
      if (nodes.length === MOST_NODES) return { nodes, edges: markCycles(edges), complete: false };
      const grows = path.some((edge) => edge.rule === rule && sizeOf(nodes[edge.to].args) < sizeOf(child.args));
      const edge: UnfoldingEdge = { from, to: nodes.length, rule, kind: grows ? "growth" : "step" };
      places.set(nodeKey(child), edge.to);
      parentEdges.set(edge.to, edge);
      nodes.push(child);
      edges.push(edge);
    }
  }
  return { nodes, edges: markCycles(edges), complete: true };
}

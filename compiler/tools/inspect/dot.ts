/** Graphs as data, and as Graphviz's DOT. */

export interface GraphNode {
  readonly id: number;
  readonly label: string;
  /** Nodes of one group are drawn together, under its name. */
  readonly group?: string;
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly style?: "dotted" | "dashed";
}

export interface Graph {
  readonly name: string;
  /** Whether edges point up the page. */
  readonly upwards: boolean;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

/** Graphviz reads no string longer than 16 kB. */
const LONGEST_LABEL = 1000;

/** A DOT string that shows exactly this text. Graphviz would read `\N` as the node's name, and `&lt;` as `<`. */
export function quoteDot(text: string): string {
  const chars = [...text];
  const short = chars.length > LONGEST_LABEL ? `${chars.slice(0, LONGEST_LABEL).join("")}...` : text;
  return `"${short
    .replace(/[\\"]/g, "\\$&")
    .replace(/&/g, "&amp;")
    .replace(/[\p{Cc}\p{Cs}]/gu, " ")}"`;
}

export function toDot({ name, upwards, nodes, edges }: Graph): string {
  const nodeLines = (group: string | undefined): string[] =>
    nodes.filter((node) => node.group === group).map(({ id, label }) => `n${id} [label=${quoteDot(label)}];`);
  const groups = [...new Set(nodes.flatMap(({ group }) => group ?? []))];
  const lines = [
    `rankdir=${upwards ? "BT" : "TB"};`,
    "node [shape=plaintext];",
    ...nodeLines(undefined),
    ...groups.flatMap((group, i) => [
      `subgraph cluster_${i} {`,
      ...[`label=${quoteDot(group)};`, ...nodeLines(group)].map((line) => `  ${line}`),
      "}",
    ]),
    ...edges.map(({ from, to, label, style }) => {
      const attributes = [label && `label=${quoteDot(label)}`, style && `style=${style}`].filter(Boolean);
      return `n${from} -> n${to}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
    }),
  ];
  return `digraph ${quoteDot(name)} {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}

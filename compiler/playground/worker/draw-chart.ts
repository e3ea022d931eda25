/** The interpreter's chart, drawn as in the paper: the guards' filtering tree beside the other facts' proof tree. */
import { Graph, layout } from "@dagrejs/dagre";
import { fault } from "../../../runtime/errors.ts";
import { printTrace, type Trace, traceCall, traceGraph } from "../../inspect/trace.ts";
import type { Box, Given, Picture, PictureNode, Reply } from "../messages.ts";
import { LINE_HEIGHT, widthOf, wrapped } from "./labels.ts";
import type { Session } from "./session.ts";

/** More would not be read. */
const MOST_FACTS = 120;
const COLUMNS = 24;

export function layOutChart(trace: Trace): Picture {
  const { nodes, edges } = traceGraph(trace);
  const graph = new Graph({ compound: true });
  graph.setGraph({ rankdir: "BT", nodesep: 14, edgesep: 10, ranksep: 22, marginx: 8, marginy: 26 });
  const groups = [...new Set(nodes.map(({ group }) => group!))];
  for (const group of groups) graph.setNode(group, {});
  const labels = nodes.map(({ label }) => wrapped(label, COLUMNS));
  for (const [at, { id, group }] of nodes.entries()) {
    const lines = labels[at];
    graph.setNode(`${id}`, { width: Math.max(...lines.map(widthOf)) + 12, height: lines.length * LINE_HEIGHT + 8 });
    graph.setParent(`${id}`, group!);
  }
  for (const { from, to, style } of edges) graph.setEdge(`${from}`, `${to}`, { weight: style ? 1 : 4 });
  layout(graph);

  const boxOf = (name: string): Box => {
    const { x, y, width, height } = graph.node(name);
    return { x, y, width, height };
  };
  const rules = new Map(trace.rules.map(({ number, text }) => [number, text]));
  return {
    width: nodes.length > 0 ? graph.graph().width : 0,
    height: nodes.length > 0 ? graph.graph().height : 0,
    nodes: trace.facts.map(
      ({ number, text, isGuard, rule }, at): PictureNode => ({
        ...boxOf(`${number}`),
        kind: isGuard ? "guard" : "fact",
        lines: labels[at],
        tooltip: `${text}\n\n${rule === undefined ? "The seed" : `By rule ${rule}:\n${rules.get(rule)}`}`,
      }),
    ),
    edges: edges.map(({ from, to, style }) => ({ points: graph.edge(`${from}`, `${to}`).points, isDotted: !!style })),
    frames: groups.map((label) => ({ ...boxOf(label), label })),
    text: printTrace(trace),
  };
}

export function drawChart(session: Session, question: Given<"chart">): Reply<"chart"> {
  const { prepared } = session;
  const direction = prepared[question.direction];
  if (!direction) throw fault("unsupported", "the start rule reads no words");
  const options = { preset: question.preset, maxFacts: MOST_FACTS };
  const trace = traceCall(prepared, direction, session.inputOf(question), options);
  const { facts, stopped } = trace;
  const size = `${facts.length} ${facts.length === 1 ? "fact" : "facts"}`;
  const guards = facts.filter(({ isGuard }) => isGuard).length;
  return { picture: layOutChart(trace), summary: `${stopped ? "The first " : ""}${size}, ${guards} of them guards` };
}

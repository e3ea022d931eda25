/** The interpreter's chart, drawn as in the paper: the guards' filtering tree beside the other facts' proof tree. */
import { Graph, layout } from "@dagrejs/dagre";
import { fault } from "../../../../runtime/errors.ts";
import { reachable } from "../../../clauses/graph.ts";
import { printTrace, type Trace, traceCall, traceGraph } from "../../../paper/trace.ts";
import type { GraphEdge, GraphNode } from "../../inspect/dot.ts";
import { counted } from "../counted.ts";
import type { Box, Given, Picture, PictureNode, Point, Reply } from "../messages.ts";
import { LINE_HEIGHT, widthOf, wrapped } from "./labels.ts";
import type { Session } from "./session.ts";

const MOST_FACTS = 5000;
/** More would not be read. */
const MOST_DRAWN = 120;
const COLUMNS = 21;
const MARGIN = 12;
const GUTTER = 28;
/** Room for the frames' names. */
const TOP = 24;

interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly (readonly [id: number, box: Box])[];
  readonly lines: readonly (readonly Point[])[];
}

/** One of the two trees. Laid out together, they would be pulled apart by the dotted lines. */
function layOutGroup(nodes: readonly GraphNode[], edges: readonly GraphEdge[]): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: "BT", nodesep: 12, edgesep: 10, ranksep: 30, marginx: MARGIN, marginy: MARGIN });
  for (const { id, label } of nodes) {
    const lines = wrapped(label, COLUMNS);
    graph.setNode(`${id}`, { width: Math.max(...lines.map(widthOf)) + 12, height: lines.length * LINE_HEIGHT + 8 });
  }
  for (const { from, to } of edges)
    if (graph.hasNode(`${from}`) && graph.hasNode(`${to}`)) graph.setEdge(`${from}`, `${to}`, {});
  layout(graph);
  const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    boxes: nodes.map(({ id }) => [id, boxOf(graph.node(`${id}`))]),
    lines: graph.edges().map((edge: { v: string; w: string }) => graph.edge(edge).points),
  };
}

/** From the side of a fact to the top of the guard that it helps to derive, where no neighbour is in the way. */
function across(fact: Box, guard: Box): Point[] {
  const from = { x: fact.x - fact.width / 2, y: fact.y };
  const to = { x: guard.x + guard.width / 4, y: guard.y - guard.height / 2 };
  return [from, { x: from.x - GUTTER, y: from.y }, { x: to.x + GUTTER, y: to.y - GUTTER }, to];
}

function layOutChart(trace: Trace, drawn: ReadonlySet<number>): Picture {
  const whole = traceGraph(trace);
  const nodes = whole.nodes.filter(({ id }) => drawn.has(id));
  const edges = whole.edges.filter(({ from, to }) => drawn.has(from) && drawn.has(to));
  const groups = [...new Set(nodes.map(({ group }) => group!))].sort();
  const layouts = groups.map((name) =>
    layOutGroup(
      nodes.filter(({ group }) => group === name),
      edges,
    ),
  );
  const height = Math.max(0, ...layouts.map((each) => each.height));
  const boxes = new Map<number, Box>();
  const solid: Picture["edges"][number][] = [];
  let left = 1;
  const frames = layouts.map((own, at) => {
    // Dagre puts later facts on the left, and so its picture is mirrored.
    const moved = <T extends Point>(point: T): T => ({
      ...point,
      x: left + own.width - point.x,
      y: point.y + TOP + height - own.height,
    });
    for (const [id, box] of own.boxes) boxes.set(id, moved(box));
    for (const points of own.lines) solid.push({ points: points.map(moved), kind: "curved" });
    const frame = { label: groups[at], x: left + own.width / 2, y: TOP + height / 2, width: own.width, height };
    left += own.width + GUTTER;
    return frame;
  });
  const dotted = edges
    .filter(({ style }) => style === "dotted")
    .map(({ from, to }) => ({ points: across(boxes.get(from)!, boxes.get(to)!), kind: "dotted" as const }));
  const rules = new Map(trace.rules.map(({ number, text }) => [number, text]));
  return {
    width: Math.max(0, left - GUTTER + 1),
    height: TOP + height + 1,
    nodes: trace.facts
      .filter(({ number }) => drawn.has(number))
      .map(
        ({ number, text, isGuard, rule }, at): PictureNode => ({
          ...boxes.get(number)!,
          kind: isGuard ? "guard" : "fact",
          lines: wrapped(nodes[at].label, COLUMNS),
          tooltip: `${text}\n\n${rule === undefined ? "The seed" : `By rule ${rule}:\n${rules.get(rule)}`}`,
        }),
      ),
    edges: [...solid, ...dotted],
    frames,
    legend: dotted.length > 0 ? "A dotted line joins a fact to a guard that it helps to derive." : undefined,
    text: printTrace(trace),
  };
}

export function drawChart(session: Session, question: Given<"chart">): Reply<"chart"> {
  const { prepared } = session;
  const direction = prepared[question.direction];
  if (!direction) throw fault("unsupported", "the start rule reads no words");
  const options = { preset: question.preset, maxFacts: MOST_FACTS };
  const trace = traceCall(prepared, direction, session.inputOf(question), options);
  const { facts, answerFacts, stopped } = trace;
  const isPruned = facts.length > MOST_DRAWN && answerFacts.length > 0;
  const useful = isPruned && reachable(answerFacts, (number) => facts[number - 1].premises);
  const wanted = facts.filter(({ number }) => !useful || useful.has(number));
  const drawn = wanted.slice(0, MOST_DRAWN);
  const guards = facts.filter(({ isGuard }) => isGuard).length;
  const size = `${stopped ? "Stopped at " : ""}${counted(facts.length, "fact")}, ${counted(guards, "guard")} among them`;
  const which = `${drawn.length < wanted.length ? "first " : ""}${drawn.length}${isPruned ? " that lead to answers" : ""}`;
  const summary = drawn.length < facts.length ? `${size}; showing the ${which}` : size;
  return { picture: layOutChart(trace, new Set(drawn.map(({ number }) => number))), summary };
}

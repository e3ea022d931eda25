/** Draws a picture that the worker has laid out. */
import type { Box, Picture, PictureNode } from "../messages.ts";
import { LINE_HEIGHT } from "../worker/labels.ts";
import { element } from "./dom.ts";

/** Fitting never makes labels smaller than this share of their size; the picture scrolls instead. */
const SMALLEST_SCALE = 0.6;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

const rectangle = ({ x, y, width, height }: Box): SVGElement =>
  shape("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 5 });

/** A curve has the inner points as its controls. */
function pathOf({ points, kind }: Picture["edges"][number]): string {
  const written = points.map(({ x, y }) => `${x},${y}`);
  if (kind === "straight" || points.length < 3) return `M${written.join("L")}`;
  const bends = points.slice(1, -2).map(({ x, y }, at) => {
    const next = points[at + 2];
    return `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}`;
  });
  return `M${written[0]}${bends.join("")}Q${written.slice(-2).join(" ")}`;
}

function drawNode(node: PictureNode): SVGElement {
  const { kind, x, y, lines, tooltip } = node;
  const texts = lines.map((line, at) => shape("text", { x, y: y + (at - (lines.length - 1) / 2) * LINE_HEIGHT }, line));
  return shape("g", { class: kind }, ...(tooltip ? [shape("title", {}, tooltip)] : []), rectangle(node), ...texts);
}

export function drawPicture({ width, height, nodes, edges, frames, legend, text }: Picture, name: string): HTMLElement {
  const drawing = shape(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, width, height, role: "img", "aria-label": name },
    ...frames.map((frame) => {
      const label = shape("text", { x: frame.x, y: frame.y - frame.height / 2 - 11 }, frame.label);
      return shape("g", { class: "frame" }, rectangle(frame), label);
    }),
    ...edges.map((edge) => shape("path", { d: pathOf(edge), class: edge.kind })),
    ...nodes.map(drawNode),
    // A dotted line may pass behind other nodes, so its ends are marked.
    ...edges
      .flatMap(({ kind, points }) => (kind === "dotted" ? [points[0], points.at(-1)!] : []))
      .map(({ x, y }) => shape("circle", { cx: x, cy: y, r: 3 })),
  );
  drawing.style.minWidth = `${width * SMALLEST_SCALE}px`;
  drawing.style.minHeight = `${height * SMALLEST_SCALE}px`;
  const asText = element("details", "", element("summary", "", "As text"), element("pre", "", text));
  return Object.assign(element("div", "picture", drawing, element("p", "hint", legend ?? ""), asText), {
    tabIndex: 0,
    role: "group",
    ariaLabel: name,
  });
}

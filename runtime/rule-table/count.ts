import { tick } from "../terms/limits.ts";
import { BEGIN, LEFT, LINK, type Links, NEXT, RIGHT } from "./links.ts";

const IN_PROGRESS = -1;

/** Counts derivations on the links themselves, as `measure` does on objects: NaN where a cycle makes them endless. */
export class Counter {
  private counts = new Float64Array(0);
  private readonly path: number[] = [];

  /** `finished` gets the nodes, children first. */
  count(links: Links, roots: readonly number[], finished?: number[]): number {
    const { cells } = links;
    const size = links.top / LINK;
    if (this.counts.length < size) this.counts = new Float64Array(cells.length / LINK);
    const { counts, path } = this;
    counts.fill(0, 0, size);
    counts[0] = counts[BEGIN / LINK] = 1;
    let height = 0;
    for (const root of roots) path[height++] = root;
    while (height > 0) {
      const before = height;
      const node = path[height - 1];
      if (counts[node >> 2] <= 0) {
        counts[node >> 2] = IN_PROGRESS;
        let count = 0;
        for (let link = node; link !== 0; link = cells[link + NEXT]) {
          const left = counts[cells[link + LEFT] >> 2];
          const right = counts[cells[link + RIGHT] >> 2];
          if (left === 0) path[height++] = cells[link + LEFT];
          if (right === 0) path[height++] = cells[link + RIGHT];
          if (left < 0 || right < 0) return NaN;
          count += left * right;
        }
        if (height > before) continue;
        counts[node >> 2] = count;
        finished?.push(node);
      }
      height--;
    }
    return roots.reduce((sum, root) => sum + counts[root >> 2], 0);
  }
}

/** The count where it is finite but beyond the safe range. */
export function countExactly(links: Links, roots: readonly number[]): bigint {
  const { cells } = links;
  const nodes: number[] = [];
  new Counter().count(links, roots, nodes);
  const counts = new Map([
    [0, 1n],
    [BEGIN, 1n],
  ]);
  for (const node of nodes) {
    let count = 0n;
    for (let link = node; link !== 0; link = cells[link + NEXT], tick()) {
      count += counts.get(cells[link + LEFT])! * counts.get(cells[link + RIGHT])!;
    }
    counts.set(node, count);
  }
  return roots.reduce((sum, root) => sum + counts.get(root)!, 0n);
}

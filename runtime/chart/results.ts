import type { Tree } from "../forest/forest.ts";
import { type Edge, exactCounter, type Fact, type Node } from "../forest/forest.ts";
import { treesOf } from "../forest/trees.ts";
import { resumed, within } from "../terms/limits.ts";
import type { Failure } from "../text/failure.ts";
import type { Reader } from "./readers.ts";
import type { Search } from "./search.ts";

/** A cycle has no uniform choice. A sample takes first edges, which end, ever more often, and after this many choices always. */
const FREE_CHOICES = 60;

/** The answers to one query. They are derived when first asked for. */
export class Results<T> implements Iterable<T> {
  readonly #search: Search;
  readonly #reader: Reader<T>;
  readonly #explain: ((search: Search) => Failure) | undefined;

  constructor(search: Search, reader: Reader<T>, explain?: (search: Search) => Failure) {
    this.#search = search;
    this.#reader = reader;
    this.#explain = explain;
  }

  *[Symbol.iterator](): Generator<T, void, undefined> {
    const search = this.#search;
    yield* resumed(
      search,
      within(search, () => this.#reader.answers(search, false)),
    );
  }

  first(): T | undefined {
    return within(this.#search, () => {
      const [answer] = this.#reader.answers(this.#search, false);
      return answer;
    });
  }

  all(): T[] {
    return within(this.#search, () => {
      const answers = this.#reader.answers(this.#search, true);
      return Array.isArray(answers) ? answers : [...answers];
    });
  }

  derivations(): bigint | number {
    const forest = within(this.#search, () => this.#search.forest());
    if (Number.isNaN(forest.count)) return Infinity;
    if (Number.isSafeInteger(forest.count)) return BigInt(forest.count);
    const countOf = exactCounter(forest);
    return forest.roots.reduce((sum, root) => sum + countOf(root, true), 0n);
  }

  *trees(): Generator<Tree, void, undefined> {
    const search = this.#search;
    for (const root of within(search, () => search.forest()).roots) {
      yield* resumed(search, treesOf(root, this.#reader.words?.(search, root) ?? search.seed));
    }
  }

  sample(random: () => number = Math.random): T | undefined {
    const forest = within(this.#search, () => this.#search.forest());
    if (forest.count === 0) return undefined;
    const isCyclic = Number.isNaN(forest.count);
    const countOf = isCyclic ? () => 1n : exactCounter(forest);
    const pick = (edges: readonly Edge[], all?: boolean): Edge => {
      const weights = edges.map((edge) => countOf(edge, all));
      const total = weights.reduce((sum, weight) => sum + weight);
      let rest = (total * BigInt(Math.floor(random() * 2 ** 53))) >> 53n;
      let at = 0;
      for (; at < edges.length - 1 && rest >= weights[at]; at++) rest -= weights[at];
      return edges[at];
    };
    let choices = 0;
    const choose = (node: Node): Edge => {
      if (!node.alternative || (isCyclic && ++choices > random() * FREE_CHOICES)) return node;
      const edges: Edge[] = [];
      for (let edge: Edge | null = node; edge; edge = edge.alternative) edges.push(edge);
      return pick(edges);
    };
    return within(this.#search, () => this.#reader.along(pick(forest.roots, true) as Fact, choose));
  }

  get failure(): Failure | undefined {
    const search = this.#search;
    return within(search, () => (search.hasAnswer() ? undefined : this.#explain?.(search)));
  }
}

/** All of a grammar's sentences: from one forest where its chart is small, and else from one forest for each length. */

import { isLimit } from "../../errors.ts";
import type { Edge, Forest, Node, Predicate, Tree } from "../../forest/forest.ts";
import { sentencesOf } from "../../forest/sentences.ts";
import { type Data, fromData } from "../../terms/data.ts";
import { checkLimits, keep, type Options } from "../../terms/limits.ts";
import { CONS, constant, NIL, type Store, type Term, TUPLE, VARIABLE } from "../../terms/terms.ts";
import { build, deref, unify } from "../../terms/unify.ts";
import { newTable } from "../chart.ts";
import type { Reader } from "../readers.ts";
import { forestSentences } from "../readers.ts";
import { Results } from "../results.ts";
import { Search } from "../search.ts";
import { attempt } from "./attempt.ts";

/** Allowances that spending leaves as they are. Under the second, meanings that only grow are replaced by markers. */
const UNLIMITED = Infinity;
const BLURRED = NaN;

let ranOut = false;

export function spendWords(allowance: Term, cost: Term, rest: Term): boolean {
  const left = (allowance.name as number) - (cost.name as number);
  ranOut ||= left < 0;
  return !(left < 0) && unify(rest, constant(left));
}

export const isSpent = ({ name }: Term): boolean => !name || name === UNLIMITED;

export function blur(allowance: Term, depth: Term, marker: Term, meaning: Term, seen: Term): boolean {
  const cut = (part: Term, left: number): Term => {
    const term = deref(part);
    const { tag, name, a, b, c } = term;
    if (!a) return term;
    if (left <= 0 && tag !== TUPLE) return marker;
    return build(tag, name, cut(a, left - 1), b && cut(b, left - 1), c && cut(c, left - 1));
  };
  return unify(
    seen,
    !Number.isNaN(allowance.name) ? meaning : depth.name ? cut(meaning, depth.name as number) : marker,
  );
}

export function* exampleWord(word: Term, examples: Term): Generator<boolean> {
  if (deref(word).tag !== VARIABLE) yield true;
  else for (let cell = examples; cell.tag === CONS; cell = cell.b!) yield unify(word, cell.a!);
}

const FIRST_EFFORT = 400;
const BLURRED_EFFORT = 1e5;

class EverySearch extends Search {
  blurs = false;

  #derive(allowance: number, effort?: number): Search | undefined {
    const search = attempt(this, this.entry, constant(allowance), effort);
    search?.forest();
    // All the charts count against one limit, which ends a search for ever longer sentences.
    keep(search?.size ?? 2 * effort!);
    checkLimits();
    return search;
  }

  /** Forests of ever longer sentences. One that is marked has them all, and is the last. */
  *forests(wantsAll: boolean): Generator<[Forest, isWhole: boolean]> {
    for (let allowance = 0, tried = 0, effort = FIRST_EFFORT; ; allowance++) {
      if (effort >= 2 * tried) {
        const whole = this.#derive(UNLIMITED, effort)?.measured;
        if (whole) return yield [whole, true];
        // Markers fail to match whatever a meaning might, so a cycle among them is a real one.
        const blurred =
          !tried &&
          wantsAll &&
          this.blurs &&
          this.#derive(BLURRED, BLURRED_EFFORT + 10 * this.store.base!.lastTag)?.measured;
        if (blurred && Number.isNaN(blurred.count)) yield [blurred, true];
        tried = effort;
      }
      ranOut = false;
      const layer = this.#derive(allowance)!;
      const isLast = !ranOut;
      effort += layer.facts;
      yield [layer.measured!, false];
      if (isLast) return;
    }
  }

  override advance(): boolean {
    for (const [{ roots }] of this.root ? [] : this.forests(false)) {
      this.root = roots[0]?.table;
      if (this.root) break;
    }
    this.root ??= newTable(this.entry);
    return true;
  }

  override forest(): Forest {
    let all: Forest = { roots: [], nodes: [], count: 0 };
    for (const [forest, isWhole] of this.measured ? [] : this.forests(true)) {
      const { roots, nodes, count } = forest;
      all = isWhole
        ? forest
        : { roots: all.roots.concat(roots), nodes: all.nodes.concat(nodes), count: all.count + count };
      if (isWhole) break;
    }
    this.measured ??= all;
    return this.measured;
  }
}

/** Each sentence, with the forest that it is from. */
function* candidatesOf(search: Search, whole: boolean): Generator<[Data[], Forest]> {
  // This throws if they are endless.
  if (whole && Number.isNaN(search.forest().count)) sentencesOf(search.forest(), true);
  let shortest = 0;
  for (const [forest] of (search as EverySearch).forests(false)) {
    const floor = shortest;
    for (const sentence of sentencesOf(forest, whole)) {
      if (sentence.length < floor) continue;
      shortest = sentence.length + 1;
      yield [sentence, forest];
    }
  }
}

const everyAnswer: Reader<Data[]> = {
  *answers(search, whole) {
    for (const [sentence] of candidatesOf(search, whole)) yield sentence;
  },
  along: (root, choose) => forestSentences.along(root, choose),
};

function everySearch(constants: Store, entry: Predicate, options: Options | undefined, blurs: boolean): Search {
  return Object.assign(new EverySearch(constants, entry, options, () => NIL), { blurs });
}

export const everySentence = (...args: Parameters<typeof everySearch>): Results<Data[]> =>
  new Results(everySearch(...args), everyAnswer);

export type Parser = (tokens: Data[]) => Results<Data>;

/** A candidate on which a builtin raises an error is no sentence. */
export function parses(parse: Parser, sentence: Data[]): boolean {
  try {
    return parse(sentence).first() !== undefined;
  } catch (error) {
    if (isLimit(error)) throw error;
    return false;
  }
}

/** After this many refusals in a row, the rest of the run may be refused for the same reason. */
const MOST_REFUSALS = 100;

/** Where the parser refuses a long run of candidates, others of the same length are drawn from all over the forest. */
function* confirmed(parse: Parser, search: Search, whole: boolean): Generator<Data[]> {
  let state = 1;
  const choose = (node: Node): Edge => {
    const edges: Edge[] = [];
    for (let edge: Edge | null = node; edge; edge = edge.alternative) edges.push(edge);
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return edges[Math.floor((state / 2 ** 32) * edges.length)];
  };
  const given = new Set<Term>();
  const isNew = (sentence: Data[]): boolean => given.size < given.add(fromData(sentence, "input")).size;
  let refusals = 0;
  for (const [sentence, { roots, count }] of candidatesOf(search, whole)) {
    if (parses(parse, sentence)) {
      refusals = 0;
      if (isNew(sentence)) yield sentence;
    } else if (++refusals > MOST_REFUSALS && !Number.isNaN(count)) {
      const drawn = forestSentences.along(roots[0], choose);
      if (drawn.length === sentence.length && parses(parse, drawn) && isNew(drawn)) yield drawn;
    }
  }
}

/** A sample that the parser refuses is drawn again, this many times. */
const MOST_DRAWS = 1000;

/** The sentences of a grammar without its cuts and lookahead, as far as the parser confirms them. */
export function everyParsedSentence(parse: Parser, ...args: Parameters<typeof everySearch>): Results<Data[]> {
  const candidates = everySentence(...args);
  const results = new Results<Data[]>(everySearch(...args), {
    ...everyAnswer,
    answers: (search, whole) => confirmed(parse, search, whole),
  });
  return Object.assign(results, {
    derivations(): bigint | number {
      if (candidates.derivations() === Infinity) return Infinity;
      return results.all().reduce((sum, sentence) => sum + BigInt(parse(sentence).derivations()), 0n);
    },
    *trees(): Generator<Tree, void, undefined> {
      for (const sentence of results) yield* parse(sentence).trees();
    },
    sample(random?: () => number): Data[] | undefined {
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        const sentence = candidates.sample(random);
        if (!sentence || parses(parse, sentence)) return sentence;
      }
      return results.first();
    },
  });
}

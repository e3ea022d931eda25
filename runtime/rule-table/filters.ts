/**
 * The bit sets that prune a chart. They depend on the grammar alone, but all of them together would be quadratic in
 * its size, so each row is worked out from the table when it is first needed.
 */
import { clash, ownersOf, type RuleTable, startsOf } from "./table.ts";

/** How many numbers of rows are kept before all are dropped. */
const MAX_KEPT = 8_388_608;

export const has = (bits: Int32Array, offset: number, bit: number): boolean =>
  (bits[offset + (bit >> 5)] & (1 << bit)) !== 0;

/** Sets a bit, and gives whether it was clear. */
function add(bits: Int32Array, offset: number, bit: number): boolean {
  if (has(bits, offset, bit)) return false;
  bits[offset + (bit >> 5)] |= 1 << bit;
  return true;
}

const wordsFor = (bits: number): number => (bits + 31) >> 5;

/** For each key, the values at the places where it stands. */
class Index {
  readonly first: Int32Array;
  readonly values: Int32Array;

  constructor(size: number, keys: Int32Array, values?: Int32Array) {
    const counts = new Int32Array(size);
    for (let at = 0; at < keys.length; at++) if (keys[at] >= 0) counts[keys[at]]++;
    this.first = startsOf(counts);
    this.values = new Int32Array(this.first[size]);
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] >= 0) this.values[this.first[keys[at] + 1] - counts[keys[at]]--] = values ? values[at] : at;
    }
  }

  each(key: number, visit: (value: number) => void): void {
    for (let at = this.first[key]; at < this.first[key + 1]; at++) visit(this.values[at]);
  }
}

export class Filters {
  /** The length of a set of guards. */
  readonly guardWords: number;
  /**
   * A lookahead row is three sets: the goals that can begin with the word, from `ends` the heads that it can follow,
   * and from `viable` the trie nodes that can go on before it.
   */
  readonly ends: number;
  readonly viable: number;
  /** The row for a word that is not known yet. */
  readonly anything: Int32Array;

  private lookaheads: (Int32Array | undefined)[] = [];
  private predictions: (Int32Array | undefined)[] = [];
  private fits: (number[] | undefined)[] = [];
  private kept = 0;
  private readonly firstMember: Int32Array;
  private readonly nodesByLabel: Index;
  private readonly nodesByHead: Index;
  private readonly guardsByHead: Index;
  private readonly cornersByGuard: Index;

  /** `nullable` marks the goals that may be empty, and `corners` the nodes that a rule's first word can lead to. */
  constructor(
    private readonly table: RuleTable,
    private readonly nullable: Uint8Array,
    private readonly corners: Uint8Array,
  ) {
    const { labels, guards, heads, members, memberCounts } = table.columns;
    const kinds = table.symbolOf.length;
    this.guardWords = wordsFor(kinds + memberCounts.length);
    this.ends = wordsFor(kinds);
    this.viable = this.ends * 2;
    this.anything = new Int32Array(this.viable + wordsFor(table.nodeCount)).fill(-1);
    this.firstMember = startsOf(memberCounts);
    this.nodesByLabel = new Index(kinds, labels.slice().fill(-1, 0, 1));
    this.nodesByHead = new Index(kinds, heads, ownersOf(table.firstHead));
    this.guardsByHead = new Index(kinds, members, ownersOf(this.firstMember));
    const cornerGuards = guards.map((guard, node) => (corners[node] ? guard : -1));
    this.cornersByGuard = new Index(kinds + memberCounts.length, cornerGuards, labels);
  }

  private remember(size: number): void {
    this.kept += size + 32;
    if (this.kept < MAX_KEPT) return;
    this.kept = 0;
    this.lookaheads = [];
    this.predictions = [];
    this.fits = [];
  }

  /** Visits the kinds that pass the quick check with this one. */
  private eachFit(kind: number, visit: (other: number) => void): void {
    const { firstKind, symbolOf, hasFeatures, columns } = this.table;
    if (!hasFeatures) {
      visit(kind);
      return;
    }
    let fits = this.fits[kind];
    if (!fits) {
      fits = [];
      for (let other = firstKind[symbolOf[kind]]; other < firstKind[symbolOf[kind] + 1]; other++) {
        if (!clash(columns.masks, kind * 4, columns.masks, other * 4)) fits.push(other);
      }
      this.remember(fits.length);
      this.fits[kind] = fits;
    }
    for (const other of fits) visit(other);
  }

  /** The row for a word class, or with the start symbol for the end of the input. */
  lookahead(symbol: number): Int32Array {
    return this.lookaheads[symbol] ?? this.makeLookahead(symbol);
  }

  private makeLookahead(symbol: number): Int32Array {
    const { parents, firstKind, symbolOf, start, columns } = this.table;
    const row = new Int32Array(this.anything.length);
    const begun = new Int32Array(this.guardWords);
    const followed = new Int32Array(this.ends);
    const goals: number[] = [];
    const nodes: number[] = [];
    const begin = (goal: number): unknown => add(row, 0, goal) && goals.push(goal);
    const beginHead = (head: number): unknown => add(begun, 0, head) && this.eachFit(head, begin);
    const goOn = (node: number): unknown => add(row, this.viable, node) && node > 0 && nodes.push(node);
    const end = (head: number): unknown => add(row, this.ends, head) && this.nodesByHead.each(head, goOn);
    const reach = (node: number): void => {
      goOn(parents[node]);
      if (!this.corners[node]) return;
      const guard = columns.guards[node];
      const set = guard - symbolOf.length;
      if (set < 0) beginHead(guard);
      else if (add(begun, 0, guard)) {
        for (let at = this.firstMember[set]; at < this.firstMember[set + 1]; at++) beginHead(columns.members[at]);
      }
    };
    this.eachFit(firstKind[symbol], symbol === start ? end : begin);
    while (goals.length > 0) this.nodesByLabel.each(goals.pop()!, reach);
    for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
      const goal = columns.labels[node];
      if (add(followed, 0, goal)) this.eachFit(goal, end);
      if (this.nullable[goal]) goOn(parents[node]);
    }
    this.remember(row.length);
    this.lookaheads[symbol] = row;
    return row;
  }

  /** The guards of all that a goal can begin with, as pairs of a place in a set of guards and the bits there. */
  prediction(goal: number): Int32Array {
    return this.predictions[goal] ?? this.makePrediction(goal);
  }

  private makePrediction(goal: number): Int32Array {
    const guards = new Int32Array(this.guardWords);
    const seen = new Int32Array(this.ends);
    const goals: number[] = [];
    const call = (corner: number): unknown => add(seen, 0, corner) && goals.push(corner);
    const allowSet = (set: number): void => {
      const guard = this.table.symbolOf.length + set;
      if (add(guards, 0, guard)) this.cornersByGuard.each(guard, call);
    };
    const allow = (head: number): void => {
      if (!add(guards, 0, head)) return;
      this.cornersByGuard.each(head, call);
      this.guardsByHead.each(head, allowSet);
    };
    for (call(goal); goals.length > 0; ) this.eachFit(goals.pop()!, allow);
    const pairs: number[] = [];
    for (let at = 0; at < guards.length; at++) if (guards[at] !== 0) pairs.push(at, guards[at]);
    const row = Int32Array.from(pairs);
    this.remember(row.length);
    this.predictions[goal] = row;
    return row;
  }
}

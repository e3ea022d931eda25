/**
 * The one loop that all rules share: a left-corner chart parser over the trie. It goes through the input by the end of
 * a span, and for each end by its start from right to left. So all of one span is made in one round, and a stamp on
 * the state is the whole duplicate check. Empty phrases are the same at every position, and are derived once.
 */
import { Budget, within } from "../limits.ts";
import { Closure } from "./closure.ts";
import { ARITY, Features, FUNCTOR, HEADER, NODE, ROUND } from "./features.ts";
import { Filters, has } from "./filters.ts";
import { LINK, Links, NEXT, STATE } from "./links.ts";
import { clash, grown, type RuleTable, ruleTable, startsOf, type TableGrammar } from "./table.ts";

/** Lists of numbers by symbol, in one array. */
export class BySymbol {
  readonly first: Int32Array;
  readonly values: Int32Array;

  constructor(table: RuleTable, lists: ReadonlyMap<number, readonly number[]>) {
    this.first = startsOf(table.columns.arities.map((_, symbol) => lists.get(symbol)?.length ?? 0));
    this.values = new Int32Array(this.first[this.first.length - 1]);
    for (const [symbol, list] of lists) this.values.set(list, this.first[symbol]);
  }
}

/** Runs work that belongs to the grammar, under no query's options. */
export const forGrammar = <T>({ source }: TableGrammar, work: () => T): T =>
  within(new Budget(source.constants, undefined, () => "the features of empty phrases"), work);

/** A recogniser that has grown past this size is not kept for the next query. */
export const MAX_SHARED = 1 << 22;

/** An item that waits for a symbol: the item, the trie node that it would reach, its start, and the next such. */
const WAITER = 4;
/** A position: the agenda of links that start there, and the place and mask of its hash table of waiters. */
const POSITION = 3;
const LINKS_PER_CHARGE = 4096 * LINK;

export class Recogniser {
  readonly table: RuleTable;
  readonly features: Features;
  readonly links: Links;
  readonly filters: Filters;
  /** The start symbol's facts over the whole input. */
  roots: number[] = [];
  /** No sentence begins with more of the input than this. */
  reached = 0;
  /** Counts the charts made, each of which overwrites the last. */
  serial = 0;

  private readonly empties: BySymbol;
  /** The items with no words, each with the trie node that a symbol leads it to. */
  private readonly corners: BySymbol;
  private readonly firstLink: number;
  private positions: Int32Array = new Int32Array(0);
  private predicted: Int32Array = new Int32Array(0);
  private waiters: Int32Array = new Int32Array(1024);
  private waitersTop = WAITER;
  /** The symbols wanted at the current end, and the last waiter for each. */
  private readonly wanted: Int32Array;
  private wantedCount = 0;
  private readonly lastWaiter: Int32Array;
  /** By kind, the position at which it was last predicted. */
  private readonly predictedAt: Float64Array;
  private clock = 0;
  /** A binary heap of the starts with an agenda, the greatest first. */
  private starts: Int32Array = new Int32Array(0);
  private startCount = 0;
  private start = -1;
  private end = 0;
  private look: Int32Array;
  private skips: BySymbol;

  constructor(table: RuleTable) {
    const { symbolOf, columns } = table;
    this.table = table;
    this.features = new Features(table);
    this.links = new Links(this.features);
    const closure = new Closure(this.links);
    closure.run();
    const [{ facts, waiting }] = closure.layers;
    this.empties = new BySymbol(table, facts);
    this.corners = new BySymbol(table, waiting);
    this.firstLink = this.links.top;
    this.features.save();

    const { cells } = this.features;
    const nullable = Uint8Array.from(symbolOf, (symbol, kind) => {
      const states = facts.get(symbol)?.map((fact) => this.links.cells[fact + STATE]) ?? [];
      const fits = (state: number): boolean =>
        cells[state + ARITY] === 0 || !clash(columns.masks, kind * 4, cells, state + HEADER + cells[state + ARITY]);
      return +states.some(fits);
    });
    const isCorner = new Uint8Array(table.nodeCount);
    for (let at = 1; at < this.corners.values.length; at += 2) isCorner[this.corners.values[at]] = 1;
    this.filters = new Filters(table, nullable, isCorner);
    this.wanted = new Int32Array(columns.arities.length);
    this.lastWaiter = new Int32Array(columns.arities.length);
    this.predictedAt = new Float64Array(symbolOf.length);
    this.look = this.filters.anything;
    this.skips = this.empties;
  }

  /** How many numbers the chart holds. */
  get size(): number {
    return this.links.cells.length + this.features.cells.length + this.waiters.length + this.predicted.length;
  }

  /** Makes the chart for some word classes, of which -1 is no word's. With `isPrefix`, any word may come next. */
  read(words: readonly number[], isPrefix: boolean): void {
    const { table, links, filters, empties } = this;
    const { length } = words;
    this.serial++;
    this.features.restore();
    links.top = links.charged = this.firstLink;
    links.facts = 0;
    this.waitersTop = WAITER;
    this.skips = empties;
    // A limit may have stopped the last chart halfway.
    while (this.wantedCount > 0) this.lastWaiter[this.wanted[--this.wantedCount]] = 0;
    this.startCount = 0;
    if (this.starts.length < length + 2) {
      this.starts = new Int32Array(length + 64);
      this.positions = new Int32Array(this.starts.length * POSITION);
    }
    this.roots =
      length > 0 ? [] : [...empties.values.subarray(empties.first[table.start], empties.first[table.start + 1])];
    this.reached = 0;
    this.openPosition(0);
    this.predict(table.firstKind[table.start]);
    this.closePosition();
    for (let end = 1; end <= length && words[end - 1] >= 0; end++) {
      this.reached = end;
      if (end < length && words[end] < 0) break;
      this.openPosition(end);
      this.look =
        end < length ? filters.lookahead(words[end]) : isPrefix ? filters.anything : filters.lookahead(table.start);
      this.schedule(end - 1, (table.nodeCount + words[end - 1]) * HEADER, 0, 0);
      this.saturate();
      if (this.closePosition() === 0) break;
    }
    links.charge();
  }

  /**
   * After a prefix, reads any one word, and then stays in a state that loops on every word. There, the phrases with
   * these states act as empty ones do. Gives the classes of the first word that lead to a whole sentence.
   */
  readOn(phrases: readonly number[]): number[] {
    const { table, links } = this;
    const facts = new Map<number, number[]>();
    for (const state of phrases) {
      const fact = links.add(state, 0, 0, 0);
      if (!facts.get(links.symbolAt(fact))?.push(fact)) facts.set(links.symbolAt(fact), [fact]);
    }
    this.skips = new BySymbol(table, facts);
    this.look = this.filters.anything;
    this.roots = [];
    this.openPosition(this.end + 1);
    const firstWord = links.top;
    for (let symbol = 0; symbol < table.start; symbol++)
      this.schedule(this.end - 1, (table.nodeCount + symbol) * HEADER, 0, 0);
    this.saturate();
    const classes: number[] = [];
    links.walk(this.roots, (node) => {
      if (node >= firstWord && node < firstWord + table.start * LINK) classes.push(links.symbolAt(node));
    });
    return classes;
  }

  /** Whether the chart got to this position. */
  endsAt(position: number): boolean {
    return this.end === position;
  }

  private openPosition(end: number): void {
    const { guardWords } = this.filters;
    const size = (end + 1) * guardWords;
    if (size > this.predicted.length) this.predicted = grown(this.predicted, size);
    this.predicted.fill(0, size - guardWords, size);
    this.positions[end * POSITION] = 0;
    this.end = end;
    this.start = -1;
    this.clock++;
  }

  private predict(goal: number): void {
    const { predicted, filters } = this;
    const offset = this.end * filters.guardWords;
    // Without features, a goal that is already a left corner adds nothing.
    if (this.table.hasFeatures ? this.predictedAt[goal] === this.clock : has(predicted, offset, goal)) return;
    this.predictedAt[goal] = this.clock;
    const row = filters.prediction(goal);
    for (let at = 0; at < row.length; at += 2) predicted[offset + row[at]] |= row[at + 1];
  }

  /** Files the waiters at the current end under their symbols, and gives how many symbols there are. */
  private closePosition(): number {
    const { wanted, wantedCount, lastWaiter, waitersTop: from } = this;
    const mask = (2 << (32 - Math.clz32(wantedCount))) - 1;
    this.waitersTop += (mask + 1) * 2;
    if (this.waitersTop > this.waiters.length) this.waiters = grown(this.waiters, this.waitersTop);
    const { waiters } = this;
    for (let at = from; at < this.waitersTop; at += 2) waiters[at + 1] = 0;
    for (let i = 0; i < wantedCount; i++) {
      const symbol = wanted[i];
      let at = symbol & mask;
      while (waiters[from + at * 2 + 1] !== 0) at = (at + 1) & mask;
      waiters[from + at * 2] = symbol;
      waiters[from + at * 2 + 1] = lastWaiter[symbol];
      lastWaiter[symbol] = 0;
    }
    this.positions[this.end * POSITION + 1] = from;
    this.positions[this.end * POSITION + 2] = mask;
    this.wantedCount = 0;
    this.links.charge(
      this.waitersTop - (this.end > 0 ? this.positions[this.end * POSITION - 2] : 0) + this.filters.guardWords,
    );
    return wantedCount;
  }

  private schedule(start: number, state: number, left: number, right: number): void {
    const { positions, starts } = this;
    const next = positions[start * POSITION];
    positions[start * POSITION] = this.links.add(state, left, right, next);
    if (next !== 0 || start === this.start) return;
    let at = this.startCount++;
    for (; at > 0 && starts[(at - 1) >> 1] < start; at = (at - 1) >> 1) starts[at] = starts[(at - 1) >> 1];
    starts[at] = start;
  }

  private takeStart(): number {
    const { starts } = this;
    const greatest = starts[0];
    const count = --this.startCount;
    const last = starts[count];
    let at = 0;
    for (let child = 1; child < count; at = child, child = 2 * at + 1) {
      if (child + 1 < count && starts[child + 1] > starts[child]) child++;
      if (starts[child] <= last) break;
      starts[at] = starts[child];
    }
    starts[at] = last;
    return greatest;
  }

  private saturate(): void {
    const { links, features, positions } = this;
    const { nodeCount } = this.table;
    while (this.startCount > 0) {
      const start = this.takeStart();
      const round = ++features.round;
      this.start = start;
      for (let link = positions[start * POSITION]; link !== 0; link = positions[start * POSITION]) {
        const { cells } = links;
        const states = features.cells;
        const state = cells[link + STATE];
        positions[start * POSITION] = cells[link + NEXT];
        if (states[state + ROUND] === round) {
          const node = states[state + NODE];
          cells[link + NEXT] = cells[node + NEXT];
          cells[node + NEXT] = link;
          continue;
        }
        states[state + ROUND] = round;
        states[state + NODE] = link;
        cells[link + NEXT] = 0;
        const functor = states[state + FUNCTOR];
        if (functor < nodeCount) this.useItem(link, state, functor, start);
        else this.useFact(link, state, functor - nodeCount, start);
        if (links.top - links.charged > LINKS_PER_CHARGE) links.charge();
      }
    }
  }

  private join(start: number, item: number, child: number, fact: number, factState: number): void {
    const state = this.table.hasFeatures
      ? this.features.advance(this.links.cells[item + STATE], child, factState)
      : child * HEADER;
    if (state !== 0) this.schedule(start, state, item, fact);
  }

  private useFact(fact: number, state: number, symbol: number, start: number): void {
    const { look, predicted, waiters, table } = this;
    const { viable, guardWords } = this.filters;
    const { first, values } = this.corners;
    this.links.facts++;
    if (symbol === table.start) this.roots.push(fact);
    for (let at = first[symbol], end = first[symbol + 1]; at < end; at += 2) {
      const child = values[at + 1];
      if (has(look, viable, child) && has(predicted, start * guardWords, table.columns.guards[child])) {
        this.join(start, values[at], child, fact, state);
      }
    }
    const from = this.positions[start * POSITION + 1];
    const mask = this.positions[start * POSITION + 2];
    let at = symbol & mask;
    while (waiters[from + at * 2 + 1] !== 0 && waiters[from + at * 2] !== symbol) at = (at + 1) & mask;
    for (let waiter = waiters[from + at * 2 + 1]; waiter !== 0; waiter = waiters[waiter + 3]) {
      const child = waiters[waiter + 1];
      if (has(look, viable, child)) this.join(waiters[waiter + 2], waiters[waiter], child, fact, state);
    }
  }

  private useItem(item: number, state: number, node: number, start: number): void {
    const { look, predicted, table, filters } = this;
    const { firstHead, firstChild, symbolOf } = table;
    const { heads, labels, guards } = table.columns;
    const offset = start * filters.guardWords;
    for (let rule = firstHead[node], end = firstHead[node + 1]; rule < end; rule++) {
      const head = heads[rule];
      if (!has(predicted, offset, head) || !has(look, filters.ends, head)) continue;
      this.schedule(
        start,
        table.hasFeatures ? this.features.finish(state, rule) : (table.nodeCount + head) * HEADER,
        item,
        0,
      );
    }
    const { first, values } = this.skips;
    for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
      const goal = labels[child];
      if (has(look, 0, goal) && has(predicted, offset, guards[child])) this.wait(item, child, start, goal);
      if (values.length === 0 || !has(look, filters.viable, child) || !has(predicted, offset, guards[child])) continue;
      for (let at = first[symbolOf[goal]]; at < first[symbolOf[goal] + 1]; at++) {
        this.join(start, item, child, values[at], this.links.cells[values[at] + STATE]);
      }
    }
  }

  private wait(item: number, child: number, start: number, goal: number): void {
    const symbol = this.table.symbolOf[goal];
    const waiter = this.waitersTop;
    this.waitersTop += WAITER;
    if (this.waitersTop > this.waiters.length) this.waiters = grown(this.waiters, this.waitersTop);
    const { waiters, lastWaiter } = this;
    if (lastWaiter[symbol] === 0) this.wanted[this.wantedCount++] = symbol;
    waiters[waiter] = item;
    waiters[waiter + 1] = child;
    waiters[waiter + 2] = start;
    waiters[waiter + 3] = lastWaiter[symbol];
    lastWaiter[symbol] = waiter;
    if (symbol >= this.table.start) this.predict(goal);
  }
}

export function newRecogniser(grammar: TableGrammar): Recogniser {
  return forGrammar(grammar, () => new Recogniser(grammar.part(ruleTable)));
}

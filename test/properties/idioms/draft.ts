/**
 * A grammar while it is written, from a stream of random numbers.
 *
 * A phrase is `{ name, sample, isNullable, isLeft }`. It is a nonterminal with one argument, its meaning. `sample()`
 * gives tokens that it is likely to read, and `isLeft` says that it may reach left recursion.
 */
import { ALPHABETS, written } from "./alphabets.ts";

export class Draft {
  clauses = [];
  phrases = [];
  /** Set by rules that look at words which they do not read. */
  looksAhead = false;
  /** How many more times a sample may go round a recursion. */
  fuel = 0;
  #numbers;
  #drawn = 0;
  #names = 0;
  #unused;

  constructor(numbers) {
    this.#numbers = numbers;
    this.alphabet = ALPHABETS[this.pick(["words", "words", "codes", "codes", "chars"])];
    this.#unused = [...this.alphabet.tokens];
    this.isPure = this.below(5) < 2;
    this.mayRecurseLeft = this.oneIn(this.isPure ? 2 : 6);
    /** One token in so many is an earlier one again, which is what makes rules overlap. */
    this.clash = this.pick([1000, 1000, 8, 3]);
  }

  below(bound) {
    return this.#numbers[this.#drawn++ % this.#numbers.length] % bound;
  }

  oneIn(count) {
    return this.below(count) === count - 1;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }

  name(prefix = "n") {
    return `${prefix}${this.#names++}`;
  }

  token() {
    const used = this.alphabet.tokens.filter((token) => !this.#unused.includes(token));
    if (this.#unused.length === 0 || (used.length > 0 && this.oneIn(this.clash))) return this.pick(used);
    return this.#unused.splice(this.below(this.#unused.length), 1)[0];
  }

  /** Terminals, as `{ tokens, text }`. */
  literal(tokens = [this.token(), ...(this.oneIn(4) ? [this.pick(this.alphabet.tokens)] : [])]) {
    return { tokens, text: this.alphabet.terminals(tokens, this.oneIn(5)) };
  }

  /** A token as a term. */
  constant(token) {
    return this.alphabet.kind === "codes" && token > 32 ? `0'${String.fromCodePoint(token)}` : written(token);
  }

  /** Whether a cut may follow these phrases. Left recursion is tabled, so a cut after it could keep any answer. */
  mayCutAfter(...phrases) {
    return !this.isPure && !phrases.some(({ isLeft }) => isLeft);
  }

  /** A cut or nothing, to put after a goal. */
  cutAfter(...phrases) {
    return this.mayCutAfter(...phrases) && !this.oneIn(3) ? ", !" : "";
  }

  add(...clauses) {
    this.clauses.push(...clauses);
  }

  /** A rule and the one that ends it, in either order. With a cut, the end nearly always comes last. */
  addWithEnd(rule, end) {
    if (this.oneIn(rule.includes("!") ? 10 : 2)) this.add(end, rule);
    else this.add(rule, end);
  }
}

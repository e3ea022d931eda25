/** Facts that the application supplies. An instance is a copy of the module's constants that holds them too. */

import { fault } from "../errors.ts";
import { type Constants, inStore } from "./constants.ts";
import { fromData } from "./data.ts";
import { Index, type Row } from "./lexicon.ts";
import { CONS, Store, store } from "./terms.ts";

/** A predicate's name and arity as the application writes them, whether it is a nonterminal, and its lexicon's key. */
export type DynamicPredicate = readonly [name: string, arity: number, isNonterminal: boolean, lexicon: string];

interface Supplied {
  /** They come after the grammar's own. */
  readonly rows: Row[];
  /** The instance's version of the lexicon's rows and of each of its indexes, made on first use. */
  readonly versions: Map<object, object>;
}

interface Instance extends Constants {
  readonly supplied?: Map<string, Supplied>;
}

const indicator = ([name, arity, isNonterminal]: DynamicPredicate): string =>
  `${name}${isNonterminal ? "//" : "/"}${arity}`;
const rowLength = ([, arity, isNonterminal]: DynamicPredicate): number => arity + +isNonterminal;

function readRow(fact: unknown[], isNonterminal: boolean, path: string): Row {
  const row = Array.from(fact, (argument, at) => {
    const term = fromData(argument, `${path}[${at}]`);
    if (store.symbols[0]) throw fault("input", `${path}[${at}] holds a variable, and a supplied fact must be ground`);
    return term;
  });
  if (!isNonterminal) return row;
  const words = row.pop()!;
  if (words.tag !== CONS || !Array.isArray(fact[row.length]))
    throw fault("input", `${path}[${row.length}] must be an array of one or more tokens`);
  return [...row, words.a!, words.b!];
}

function readFacts(facts: object, predicates: readonly DynamicPredicate[], into: Map<string, Supplied>): void {
  for (const [key, rows] of Object.entries(facts)) {
    const path = `facts${/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`}`;
    const named = predicates.filter((predicate) => predicate[0] === key || indicator(predicate) === key);
    if (named.length === 0)
      throw fault(
        "input",
        `${path} is not a dynamic predicate; the grammar has ${predicates.map(indicator).join(", ")}`,
      );
    if (rows === undefined) continue;
    if (!Array.isArray(rows)) throw fault("input", `${path} must be an array of facts`);
    for (const [at, fact] of rows.entries()) {
      const predicate = Array.isArray(fact) && named.find((each) => rowLength(each) === fact.length);
      if (!predicate)
        throw fault("input", `${path}[${at}] must be an array of length ${named.map(rowLength).join(" or ")}`);
      into.get(predicate[3])!.rows.push(readRow(fact, predicate[2], `${path}[${at}]`));
    }
  }
}

/** New constants that hold the facts as well. Terms never change, so the copy shares them. */
export function supplyFacts(base: Instance, predicates: readonly DynamicPredicate[], facts: unknown): Constants {
  if (Object.prototype.toString.call(facts) !== "[object Object]")
    throw fault("input", "facts must be an object with an array of facts for each predicate");
  const instance = Object.assign(new Store(null), base, {
    symbols: base.symbols.map((names) => new Map(names)),
    cells: base.cells.slice(),
    supplied: new Map(
      predicates.map(([, , , key]) => [
        key,
        { rows: base.supplied?.get(key)?.rows.slice() ?? [], versions: new Map() },
      ]),
    ),
  });
  inStore(instance, () => readFacts(facts as object, predicates, instance.supplied));
  return instance;
}

export const suppliedFacts = (constants: Store, key: string): Supplied | undefined =>
  (constants as Instance).supplied?.get(key);

function versionOf<T extends object>(original: T, key: string, make: (supplied: Row[]) => T): T {
  const supplied = suppliedFacts(store.base!, key);
  if (!supplied?.rows.length) return original;
  let version = supplied.versions.get(original);
  if (!version) {
    version = make(supplied.rows);
    supplied.versions.set(original, version);
  }
  return version as T;
}

/** A dynamic lexicon's rows, as the running query's instance has them. */
export const suppliedRows = (rows: readonly Row[], key: string): readonly Row[] =>
  versionOf(rows, key, (supplied) => rows.concat(supplied));

export const suppliedIndex = (index: Index, key: string): Index =>
  versionOf(index, key, () => new Index(suppliedRows(index.rows, key), index.path));

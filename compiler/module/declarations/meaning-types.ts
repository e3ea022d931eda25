/** Inferred types in TypeScript's syntax: an interface for each variant, and an alias for each long union. */

import { addTo } from "../../clauses/graph.ts";
import { nameSupply } from "../../clauses/program.ts";
import { quote } from "../quote.ts";
import type { Type, Variant } from "../types/merge-variants.ts";
import { isListCell, type Result } from "../types/signatures.ts";
import { typeName } from "./names.ts";

/** A longer union gets a name. */
const LONGEST_INLINE = 3;
/** Lists of lists are any term past this depth. */
const DEEPEST_LIST = 8;

function merged(types: readonly Type[]): Type {
  return {
    classes: new Set(types.flatMap(({ classes }) => [...classes])),
    constants: new Map(types.flatMap(({ constants }) => [...constants])),
    variants: [...new Set(types.flatMap(({ variants }) => variants))],
    origin: types[0].origin,
  };
}

/** The types along a list from its first cell, or nothing where it may end in something other than `[]`. */
function walkList(first: Variant): { items: Type[]; isFixed: boolean } | undefined {
  const cells = new Set([first]);
  let isFixed = true;
  for (const cell of cells) {
    const { classes, constants, variants } = cell.args[1];
    const ends = +constants.has("[]");
    if (classes.size > 0 || constants.size > ends || !variants.every(isListCell)) return undefined;
    isFixed &&= ends + variants.length === 1 && !cells.has(variants[0]);
    for (const next of variants) cells.add(next);
  }
  return { items: Array.from(cells, ({ args }) => args[0]), isFixed };
}

export class MeaningTypes {
  /** By name, the members of each union that has one. */
  readonly aliases = new Map<string, readonly string[]>();
  readonly #newName: (stem: string) => string;
  readonly #names = new Map<Variant, string>();
  readonly #numbers = new Map<Variant, number>();
  /** By `#keyOf`, the text of each union so far. While it is being written, that is "" unless it has a name. */
  readonly #unions = new Map<string, string>();

  constructor(variants: readonly Variant[], taken: Iterable<string>) {
    const reserved = new Set(taken);
    this.#newName = nameSupply(reserved);
    const namesakes = new Map<string, Variant[]>();
    for (const variant of variants) addTo(namesakes, typeName(variant.name), variant);
    for (const [stem, alike] of namesakes) {
      const isPlain = alike.length === 1 && !reserved.has(stem);
      for (const variant of alike)
        this.#names.set(variant, this.#newName(isPlain ? stem : typeName(variant.origin) + stem));
    }
  }

  nameOf(variant: Variant): string {
    return this.#names.get(variant)!;
  }

  tuple(types: readonly Type[], depth = 0): string {
    return `readonly [${types.map((type) => this.union(type, depth)).join(", ")}]`;
  }

  result(result: Result): string {
    return "classes" in result ? this.union(result) : this.tuple(result);
  }

  /** Declares an alias, by which the same union goes wherever else it stands. */
  declare(name: string, result: Result): void {
    this.aliases.set(name, []);
    if ("classes" in result && !result.classes.has("term")) this.#unions.set(this.#keyOf(result), name);
    this.aliases.set(name, "classes" in result ? this.#members(result, 0) : [this.tuple(result)]);
  }

  #keyOf({ classes, constants, variants }: Type): string {
    for (const variant of variants) if (!this.#numbers.has(variant)) this.#numbers.set(variant, this.#numbers.size);
    return [...classes, ...constants.keys(), ...variants.map((variant) => this.#numbers.get(variant))].sort().join();
  }

  #members({ classes, constants, variants }: Type, depth: number): string[] {
    const lists = variants.filter(isListCell).map(walkList);
    if (classes.has("term") || lists.includes(undefined) || (lists.length > 0 && depth > DEEPEST_LIST)) return ["Term"];
    const hasArray = lists.some((list) => !list!.isFixed);
    const literals = [...constants.values()].flatMap((term) => {
      if (term.type === "nil") return hasArray ? [] : "readonly []";
      if (term.type !== "number") return quote(term.name);
      return typeof term.value === "bigint" || Number.isFinite(term.value) ? quote(term.value) : "number";
    });
    const arrays = lists.map((list) => {
      if (list!.isFixed) return this.tuple(list!.items, depth + 1);
      const item = this.union(merged(list!.items), depth + 1);
      return `readonly ${/^\w+$/.test(item) ? item : `(${item})`}[]`;
    });
    const compounds = variants.filter((variant) => !isListCell(variant)).map((variant) => this.nameOf(variant));
    const members = [...new Set([...[...classes].sort().reverse(), ...literals, ...compounds, ...arrays])];
    return members.length > 0 ? members : ["never"];
  }

  union(type: Type, depth = 0): string {
    if (type.classes.has("term")) return "Term";
    const key = this.#keyOf(type);
    const newName = (): string =>
      this.#newName(typeName(type.origin) + (type.variants.length > 0 ? "Meaning" : "Word"));
    if (this.#unions.get(key) === "") this.#unions.set(key, newName());
    if (!this.#unions.has(key)) {
      this.#unions.set(key, "");
      const members = this.#members(type, depth);
      const isLong = members.length > LONGEST_INLINE && type.origin !== "" && type.classes.size < 2;
      const name = this.#unions.get(key) || (isLong && newName());
      if (name) this.aliases.set(name, members);
      this.#unions.set(key, name || members.join(" | "));
    }
    return this.#unions.get(key)!;
  }
}

import { identifierPart } from "../../../module/quote.ts";
import { localsIn } from "../procedure.ts";

/**
 * The local names of one procedure. The same expression gets the same name in every clause, so clauses that begin alike
 * have the same steps, and a fact that one has tested can be held against another.
 */
export class Locals {
  /** See `Procedure.unstable`. */
  readonly dependencies = new Map<string, Set<string>>();
  readonly #names = new Map<string, string>();

  constructor(private count: number) {}

  static named(stem: string, number: number): string {
    return `${identifierPart(stem.replace(/ .*/s, "")).replace(/^(?![A-Za-z])/, "v")}_${number}`;
  }

  stable(stem: string, code: string): string {
    let name = this.#names.get(code);
    if (!name) {
      name = Locals.named(stem, ++this.count);
      this.#names.set(code, name);
      this.dependencies.set(name, new Set(localsIn(code).flatMap((each) => [...(this.dependencies.get(each) ?? [])])));
    }
    return name;
  }

  /** Marks a value that may hold variables. What is true of it in one alternative says nothing about the next. */
  markOpen(name: string): void {
    this.dependencies.set(name, new Set([name, "bindings"]));
  }

  /** For a value that may differ each time: the first name for this code that the clause has not `taken`. */
  unstable(stem: string, code: string, taken: ReadonlySet<string>): string {
    for (let turn = 0; ; turn++) {
      const key = `${turn} ${code}`;
      if (taken.has(this.#names.get(key)!)) continue;
      const name = this.stable(stem, key);
      this.dependencies.set(name, new Set([name]));
      return name;
    }
  }
}

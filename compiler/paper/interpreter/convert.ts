/** Between the interpreter's values and the compiler's terms or a caller's plain data. */
import { fault } from "../../../runtime/errors.ts";
import { atom, compound, LIST_FUNCTOR, NIL, numberTerm, type Term, variable } from "../../clauses/terms.ts";
import { EMPTY_LIST, functor, listOf, resolve, Structure, Unknown, type Value } from "./values.ts";

export type Data = string | number | bigint | Data[] | { functor: string; args: Data[] } | { var: string };

/** Rebuilds a tree from the leaves up, without recursion. `open` gives a node's children and how to put it together. */
export function rebuild<From, To>(root: From, open: (node: From) => [readonly From[], (parts: To[]) => To]): To {
  const stack = [{ opened: open(root), parts: [] as To[] }];
  for (;;) {
    const { opened, parts } = stack[stack.length - 1];
    if (parts.length < opened[0].length) stack.push({ opened: open(opened[0][parts.length]), parts: [] });
    else {
      stack.pop();
      if (stack.length === 0) return opened[1](parts);
      stack[stack.length - 1].parts.push(opened[1](parts));
    }
  }
}

export const leaf = <To>(result: To): [never[], () => To] => [[], () => result];

export function structureOf(name: string, args: readonly Value[]): Structure {
  return new Structure(functor("compound", name, args.length), args);
}

export function numberOf(value: number | bigint): Structure {
  const isSafe = typeof value === "bigint" && Number.isSafeInteger(Number(value));
  return new Structure(functor("number", isSafe ? Number(value) : value));
}

/** `scope` holds the variables met so far, by name. */
export function fromTerm(root: Term, scope: Map<string, Value>): Value {
  return rebuild<Term, Value>(root, (term) => {
    switch (term.type) {
      case "variable":
        if (!scope.has(term.name)) scope.set(term.name, new Unknown());
        return leaf(scope.get(term.name)!);
      case "nil":
        return leaf(EMPTY_LIST);
      case "atom":
        return leaf(new Structure(functor("atom", term.name)));
      case "number":
        return leaf(numberOf(term.value));
      case "compound":
        return [term.args, (args) => structureOf(term.name, args)];
    }
  });
}

/** Calls variables `A` to `Z`, then `A1` and so on. The caller's own keep their names, which no other then gets. */
function variableNamer(values: readonly Value[]): (unknown: Unknown) => string {
  const taken = new Set<unknown>();
  const pending = [...values];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = resolve(next);
    if (value instanceof Unknown) continue;
    if (value.functor.kind === "name") taken.add(value.functor.name);
    for (const arg of value.args) pending.push(arg);
  }
  const names = new Map<Unknown, string>();
  let count = 0;
  return (unknown) => {
    for (; !names.has(unknown); count++) {
      const name = String.fromCharCode(65 + (count % 26)) + (Math.floor(count / 26) || "");
      if (!taken.has(name)) names.set(unknown, name);
    }
    return names.get(unknown)!;
  };
}

export function toTerms(values: readonly Value[]): Term[] {
  const nameOf = variableNamer(values);
  return values.map((root) =>
    rebuild<Value, Term>(root, (node) => {
      const value = resolve(node);
      if (value instanceof Unknown) return leaf(variable(nameOf(value)));
      const { kind, name } = value.functor;
      if (typeof name !== "string") return leaf(numberTerm(name));
      if (kind === "compound") return [value.args, (args) => compound(name, args)];
      return leaf(kind === "nil" ? NIL : kind === "atom" ? atom(name) : variable(name));
    }),
  );
}

/** A variable in the data is a name, and so a constant. */
export function fromData(root: unknown): Value {
  const ancestors = new Set<unknown>();
  const inside = (parent: unknown, make: (parts: Value[]) => Value) => {
    if (ancestors.has(parent)) throw fault("input", "the input contains itself");
    ancestors.add(parent);
    return (parts: Value[]) => {
      ancestors.delete(parent);
      return make(parts);
    };
  };
  return rebuild<unknown, Value>(root, (data) => {
    if (typeof data === "string") return leaf(new Structure(functor("atom", data)));
    if (typeof data === "bigint" || (typeof data === "number" && !Number.isNaN(data))) return leaf(numberOf(data));
    if (Array.isArray(data)) return [data, inside(data, listOf)];
    const { functor: name, args, var: named } = (data ?? {}) as Record<string, unknown>;
    if (typeof named === "string") return leaf(new Structure(functor("name", named)));
    if (typeof name !== "string" || !Array.isArray(args)) throw fault("input", "the input is not a term");
    return [args, inside(data, (parts) => structureOf(name, parts))];
  });
}

const isCell = (value: Value): boolean =>
  value instanceof Structure && value.functor.name === LIST_FUNCTOR && value.args.length === 2;

export function toData(root: Value): Data {
  let nameOf: ((unknown: Unknown) => string) | undefined;
  return rebuild<Value, Data>(root, (node) => {
    const value = resolve(node);
    if (value instanceof Unknown) {
      nameOf ??= variableNamer([root]);
      return leaf({ var: nameOf(value) });
    }
    const { kind, name } = value.functor;
    if (kind === "nil") return leaf([]);
    if (kind === "name") return leaf({ var: String(name) });
    if (kind !== "compound") return leaf(name);
    if (!isCell(value)) return [value.args, (args) => ({ functor: String(name), args })];
    const items: Value[] = [];
    let tail: Value = value;
    for (; isCell(tail); tail = resolve((tail as Structure).args[1])) items.push((tail as Structure).args[0]);
    if (tail === EMPTY_LIST) return [items, (parts) => parts];
    const cell = (rest: Data, item: Data): Data => ({ functor: LIST_FUNCTOR, args: [item, rest] });
    return [[...items, tail], (parts) => parts.reduceRight(cell)];
  });
}

/** Terms at build time. A variable is known by its name, within one clause. */
export type Term = Variable | Atom | NumberTerm | Nil | Compound;

export interface Variable {
  readonly type: "variable";
  readonly name: string;
}
export interface Atom {
  readonly type: "atom";
  readonly name: string;
}
export interface NumberTerm {
  readonly type: "number";
  /** A bigint only beyond the safe range. */
  readonly value: number | bigint;
}
export interface Nil {
  readonly type: "nil";
}
export interface Compound {
  readonly type: "compound";
  readonly name: string;
  readonly args: readonly Term[];
}

export const LIST_FUNCTOR = "[|]";
export const NIL: Nil = { type: "nil" };

export const variable = (name: string): Variable => ({ type: "variable", name });
export const atom = (name: string): Atom => ({ type: "atom", name });
export const numberTerm = (value: number | bigint): NumberTerm => ({ type: "number", value });
export const compound = (name: string, args: readonly Term[]): Compound => ({ type: "compound", name, args });
export const cons = (head: Term, tail: Term): Compound => compound(LIST_FUNCTOR, [head, tail]);

export function list(items: readonly Term[], tail: Term = NIL): Term {
  return items.reduceRight<Term>((rest, item) => cons(item, rest), tail);
}

export function isCons(term: Term): boolean {
  return term.type === "compound" && term.name === LIST_FUNCTOR && term.args.length === 2;
}

/** The items of a list, and whatever ends it. */
export function splitList(term: Term): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = term;
  while (tail.type === "compound" && isCons(tail)) {
    items.push(tail.args[0]);
    tail = tail.args[1];
  }
  return { items, tail };
}

/** Visits every subterm, parents first and left to right. */
export function forEachSubterm(terms: readonly Term[], visit: (term: Term) => void): void {
  const pending = terms.toReversed();
  for (let term = pending.pop(); term; term = pending.pop()) {
    visit(term);
    if (term.type === "compound") for (let i = term.args.length - 1; i >= 0; i--) pending.push(term.args[i]);
  }
}

/** How many subterms there are. */
export function sizeOf(terms: readonly Term[]): number {
  let size = 0;
  forEachSubterm(terms, () => size++);
  return size;
}

/** The name at every occurrence of a variable, repeats included. */
export function occurrences(terms: readonly Term[]): string[] {
  const names: string[] = [];
  forEachSubterm(terms, (term) => {
    if (term.type === "variable") names.push(term.name);
  });
  return names;
}

/** Each occurrence of a variable with its depth, shallowest first. A Map made of them has each variable's deepest. */
export function variableDepths(term: Term): [name: string, depth: number][] {
  const parts: [Term, number][] = [[term, 0]];
  for (const [part, depth] of parts)
    if (part.type === "compound") for (const arg of part.args) parts.push([arg, depth + 1]);
  return parts.flatMap(([part, depth]): [string, number][] => (part.type === "variable" ? [[part.name, depth]] : []));
}

export const variablesOf = (terms: readonly Term[]): string[] => [...new Set(occurrences(terms))];

export const isGround = (term: Term): boolean =>
  term.type === "compound" ? occurrences([term]).length === 0 : term.type !== "variable";

/** Replaces each variable. It loops along last arguments, so that a list may be of any length. */
export function mapVariables(term: Term, replace: (variable: Variable) => Term): Term {
  const spine: Compound[] = [];
  let last = term;
  while (last.type === "compound" && last.args.length > 0) {
    spine.push(last);
    last = last.args[last.args.length - 1];
  }
  const fronts = spine.map((parent) => parent.args.slice(0, -1).map((arg) => mapVariables(arg, replace)));
  let result = last.type === "variable" ? replace(last) : last;
  for (let i = spine.length - 1; i >= 0; i--) {
    const args = [...fronts[i], result];
    result = args.every((arg, at) => arg === spine[i].args[at]) ? spine[i] : compound(spine[i].name, args);
  }
  return result;
}

/** Text that two terms share exactly when their principal functors, or their constants, are the same. */
export function functorKey(term: Term): string {
  switch (term.type) {
    case "variable":
      return "_";
    case "nil":
      return "[]";
    case "number":
      return `#${term.value}`;
    case "atom":
      return `${term.name.length}:${term.name}`;
    case "compound":
      return `${term.name.length}:${term.name}/${term.args.length}`;
  }
}

/** Text that two sequences of terms share exactly when they are equal up to the names of variables. */
export function variantKey(terms: readonly Term[]): string {
  const numbers = new Map<string, number>();
  const parts: string[] = [];
  forEachSubterm(terms, (term) => {
    if (term.type === "variable" && !numbers.has(term.name)) numbers.set(term.name, numbers.size);
    parts.push(term.type === "variable" ? `_${numbers.get(term.name)}` : functorKey(term));
  });
  return parts.join(" ");
}

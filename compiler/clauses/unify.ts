import { LIMITS } from "./limits.ts";
import { forEachSubterm, functorKey, mapVariables, type Term } from "./terms.ts";

export type Substitution = Map<string, Term>;

function walk(term: Term, substitution: Substitution): Term {
  let current = term;
  while (current.type === "variable" && substitution.has(current.name)) current = substitution.get(current.name)!;
  return current;
}

/** The variables that would be in the term after substitution. It reads each binding once. */
export function variablesUnder(term: Term, substitution: Substitution): string[] {
  const names = new Set<string>();
  const collect = (part: Term): unknown => part.type === "variable" && names.add(part.name);
  forEachSubterm([term], collect);
  for (const name of names) if (substitution.has(name)) forEachSubterm([substitution.get(name)!], collect);
  return [...names].filter((name) => !substitution.has(name));
}

/** Whether substitution leaves the terms within a rule's limits. `X1 = f(X0, X0), X2 = f(X1, X1)` doubles at each step. */
export function staysSmall(terms: readonly Term[], substitution: Substitution): boolean {
  let added = 0;
  const pending = terms.map((term): [Term, depth: number, isAdded: boolean] => [term, 0, false]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [written, depth, isAdded] = next;
    const term = walk(written, substitution);
    if (isAdded && (++added > LIMITS.variables || depth > LIMITS.variableDepth)) return false;
    if (term.type !== "compound") continue;
    for (const [at, arg] of term.args.entries())
      pending.push([arg, depth + 1 + (at >> 1), isAdded || term !== written]);
  }
  return true;
}

export function substitute(term: Term, substitution: Substitution): Term {
  if (substitution.size === 0) return term;
  return mapVariables(term, (variable) => {
    const value = walk(variable, substitution);
    return value.type === "compound" ? substitute(value, substitution) : value;
  });
}

/**
 * Unifies with the occurs check, extending the substitution, which is spoilt on failure.
 * Of two variables, the left is bound to the right.
 */
export function unify(left: Term, right: Term, substitution: Substitution): boolean {
  const pending = [left, right];
  // Bindings share their subterms, so one pair can come up exponentially often.
  let met: Map<Term, Set<Term>> | undefined;
  while (pending.length > 0) {
    const written = pending.pop()!;
    const b = walk(written, substitution);
    const a = walk(pending.pop()!, substitution);
    if (a === b) continue;
    if (a.type === "variable") {
      if (b.type === "variable" && b.name === a.name) continue;
      if (b.type === "compound" && variablesUnder(b, substitution).includes(a.name)) return false;
      substitution.set(a.name, b);
    } else if (b.type === "variable") pending.push(b, a);
    else if (functorKey(a) !== functorKey(b)) return false;
    else if (a.type === "compound" && b.type === "compound") {
      if (b !== written) met ??= new Map();
      if (met?.get(a)?.has(b)) continue;
      met?.set(a, (met.get(a) ?? new Set<Term>()).add(b));
      for (let i = a.args.length - 1; i >= 0; i--) pending.push(a.args[i], b.args[i]);
    }
  }
  return true;
}

export function unifyAll(left: readonly Term[], right: readonly Term[], substitution: Substitution): boolean {
  return left.length === right.length && left.every((term, i) => unify(term, right[i], substitution));
}

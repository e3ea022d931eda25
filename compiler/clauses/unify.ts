import { functorKey, mapVariables, occurrences, type Term } from "./terms.ts";

export type Substitution = Map<string, Term>;

function walk(term: Term, substitution: Substitution): Term {
  let current = term;
  while (current.type === "variable" && substitution.has(current.name)) current = substitution.get(current.name)!;
  return current;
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
  while (pending.length > 0) {
    const b = walk(pending.pop()!, substitution);
    const a = walk(pending.pop()!, substitution);
    if (a === b) continue;
    if (a.type === "variable") {
      if (b.type === "variable" && b.name === a.name) continue;
      if (b.type === "compound" && occurrences([substitute(b, substitution)]).includes(a.name)) return false;
      substitution.set(a.name, b);
    } else if (b.type === "variable") pending.push(b, a);
    else if (functorKey(a) !== functorKey(b)) return false;
    else if (a.type === "compound" && b.type === "compound") {
      for (let i = a.args.length - 1; i >= 0; i--) pending.push(a.args[i], b.args[i]);
    }
  }
  return true;
}

export function unifyAll(left: readonly Term[], right: readonly Term[], substitution: Substitution): boolean {
  return left.length === right.length && left.every((term, i) => unify(term, right[i], substitution));
}

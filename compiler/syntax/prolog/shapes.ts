/** Small tests on the shape of a term as it was read. */
import { errorAt, type Location } from "../../clauses/diagnostics.ts";
import { LIMITS } from "../../clauses/limits.ts";
import type { Atom, Compound, Term } from "../../clauses/terms.ts";

export type Callable = Atom | Compound;

export const isCallable = (term: Term): term is Callable => term.type === "atom" || term.type === "compound";

export const argumentsOf = (term: Term): readonly Term[] => (term.type === "compound" ? term.args : []);

/** The term's arguments, if it has this name and arity. */
export function match(term: Term, name: string, arity: number): readonly Term[] | undefined {
  return isCallable(term) && term.name === name && argumentsOf(term).length === arity ? argumentsOf(term) : undefined;
}

/** The members of `a, b, c`, however it is bracketed. */
export function conjuncts(term: Term): Term[] {
  const members: Term[] = [];
  const pending = [term];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const pair = match(next, ",", 2);
    if (pair) pending.push(pair[1], pair[0]);
    else members.push(next);
  }
  return members;
}

/** The members of `a ; b | c`. Brackets on the left are kept, since they end the reach of an if-then-else. */
export function disjuncts(term: Term): Term[] {
  const members: Term[] = [];
  for (let rest = term; ; ) {
    const pair = match(rest, ";", 2) ?? match(rest, "|", 2);
    members.push(pair ? pair[0] : rest);
    if (!pair) return members;
    rest = pair[1];
  }
}

/** Takes `Module:` off a term. The innermost module counts. */
export function unqualified(term: Term, module: string): { term: Term; module: string } {
  let result = { term, module };
  for (let pair = match(term, ":", 2); pair?.[0].type === "atom"; pair = match(result.term, ":", 2)) {
    result = { term: pair[1], module: pair[0].name };
  }
  return result;
}

const CHAINS = new Set(["[|]", ",", ";", "|"]);

/** Passes recurse into terms, though not along lists and other chains, so depth must be bounded. */
export function checkNesting(term: Term, at: Location): void {
  const pending: [Term, number][] = [[term, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, depth] = next;
    if (depth > LIMITS.nesting) throw errorAt(at, `this term passes the limit of ${LIMITS.nesting} levels of nesting`);
    if (part.type !== "compound") continue;
    const isChain = part.args.length === 2 && CHAINS.has(part.name);
    for (const [index, arg] of part.args.entries()) {
      const staysLevel =
        isChain && index === 1 && !(arg.type === "compound" && (arg.name === ",") !== (part.name === ","));
      pending.push([arg, staysLevel ? depth : depth + 1]);
    }
  }
}

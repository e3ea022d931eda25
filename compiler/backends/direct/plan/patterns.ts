/** How a goal is called, given what its branch knows. */
import { forEachSubterm, isCons, isGround, sizeOf, type Term, variable } from "../../../clauses/terms.ts";
import type { Inst } from "../procedure.ts";
import type { Branch } from "./branch.ts";
import type { Mode, Pattern, Precision } from "./context.ts";

/** Structure around free variables is kept to this depth, and constants up to this size. */
const DEEPEST_SHAPE = 3;
const LARGEST_CONSTANT = 200;

export interface CallPattern extends Pattern {
  /** The caller's terms for what is given and for what is wanted. */
  readonly ins: readonly Term[];
  readonly outs: readonly Term[];
}

export interface CallRequest {
  readonly args: readonly Term[];
  readonly writes: boolean;
  /** The argument at which a nonterminal's words end. */
  readonly wordsEnd: number | undefined;
  /** The free variables that matter after the call. */
  readonly needed: ReadonlySet<string>;
}

function instOf(branch: Branch, term: Term): Inst {
  const own = branch.walk(term);
  if (own.type === "number") return "number";
  return branch.dereference(own)?.inst ?? (branch.isGround(own) ? "ground" : "any");
}

export function modesOf(branch: Branch, args: readonly Term[]): Mode[] {
  const names = args.map((arg) => [...branch.variablesIn([arg])]);
  const all = names.flat();
  return args.map((arg, at) => {
    if (!branch.isFree(arg)) return branch.isGround(arg) ? "ground" : "any";
    return all.indexOf(names[at][0]) === all.lastIndexOf(names[at][0]) ? "free" : "any";
  });
}

export function callPattern(branch: Branch, request: CallRequest, precision: Precision): CallPattern {
  const isExact = precision === "exact";
  const isSplit = (term: Term, depth: number): boolean =>
    isExact && term.type === "compound" && depth < DEEPEST_SHAPE && branch.hasFree(term);

  // A free variable can stay free only where the pattern shows each place at which it occurs.
  const hidden = new Set<string>();
  const counts = new Map<string, number>();
  const survey = (written: Term, depth: number, mayBeFree: boolean): void => {
    const term = branch.walk(written);
    if (term.type === "variable" && mayBeFree) counts.set(term.name, (counts.get(term.name) ?? 0) + 1);
    else if (term.type === "compound" && isSplit(term, depth))
      for (const arg of term.args) survey(arg, depth + 1, true);
    else for (const name of branch.variablesIn([term])) hidden.add(name);
  };
  for (const [at, arg] of request.args.entries())
    survey(arg, 0, isExact || precision[at] === "free" || at === request.wordsEnd);
  const staysFree = (term: Term): boolean =>
    term.type === "variable" &&
    branch.isFree(term) &&
    !hidden.has(term.name) &&
    (isExact || counts.get(term.name) === 1);

  const given: [string, Inst][] = [];
  const [ins, outs, wanted]: Term[][] = [[], [], []];
  const free = new Map<string, Term>();
  /** A list that is only an outline of the answer comes back whole, so that a loop can build it. */
  const isOutline = (term: Term, depth: number): boolean => {
    const own = branch.walk(term);
    if (own.type === "variable") return staysFree(own) && counts.get(own.name) === 1 && request.needed.has(own.name);
    return own.type === "compound" && isSplit(own, depth) && own.args.every((arg) => isOutline(arg, depth + 1));
  };
  const describe = (written: Term, depth: number, isInOutline: boolean, mode?: Mode): Term => {
    const term = branch.walk(written);
    if (term.type === "variable" && staysFree(term)) {
      if (free.has(term.name)) return free.get(term.name)!;
      const leaf = variable(`Free ${free.size}`);
      free.set(term.name, leaf);
      if (!isInOutline && (!isExact || request.needed.has(term.name))) {
        wanted.push(leaf);
        outs.push(term);
      }
      return leaf;
    }
    if (term.type === "compound" && isSplit(term, depth)) {
      const isWhole = !isInOutline && isCons(term) && isOutline(term, depth);
      const shape = { ...term, args: term.args.map((arg) => describe(arg, depth + 1, isInOutline || isWhole)) };
      if (isWhole) {
        wanted.push(shape);
        outs.push(term);
      }
      return shape;
    }
    if (isExact && isGround(term) && sizeOf([term]) <= LARGEST_CONSTANT) return term;
    const inst = instOf(branch, term);
    const same =
      isExact && term.type === "variable"
        ? ins.findIndex((other) => other.type === "variable" && other.name === term.name)
        : -1;
    if (same >= 0) return variable(given[same][0]);
    const name = `Given ${ins.push(term)}`;
    given.push([name, inst === "position" || isExact ? inst : mode === "ground" ? mode : "any"]);
    return variable(name);
  };
  const args = request.args.map((arg, at) => describe(arg, 0, false, isExact ? undefined : precision[at]));
  return { args, given, wanted, writes: request.writes, ins, outs };
}

/** For each given variable of a pattern, what the first clause that names it calls it. */
export function namesOfGiven(pattern: Pattern, heads: readonly (readonly Term[])[]): string[] {
  const names = new Map<string, string>();
  for (const head of heads) {
    for (const [at, arg] of pattern.args.entries()) {
      const own = head[at];
      forEachSubterm([arg], (part) => {
        if (part.type === "variable" && own.type === "variable" && !names.has(part.name) && own.name[0] !== "_")
          names.set(part.name, own.name);
      });
    }
  }
  return pattern.given.map(([name]) => names.get(name) ?? "given");
}

import type { Literal } from "../../clauses/program.ts";
import { compound, isCons, occurrences, type Term, variable } from "../../clauses/terms.ts";
import type { Bindings } from "./bindings.ts";
import type { LeafMode, Pattern } from "./variant.ts";

const MAX_SKELETON_DEPTH = 4;

export interface PatternRequest {
  /** Whether terms that may hold variables go into the guard too. */
  readonly partial: boolean;
  /** Whether the callee's meaning depends on how much is bound. */
  readonly exact: boolean;
  readonly keepsStructure: boolean;
  /** Whether even a term with no ground variable is split, so that its functor rules out clauses. */
  readonly keepsFunctors: boolean;
  /** Arguments for which the forest stands in. */
  readonly words: readonly number[];
  /** Whether a leaf of this argument stays out of the guard, whatever is known of it. */
  readonly trims: (leaf: Term, argument: number) => boolean;
}

export const leafName = (leaf: number): string => `Leaf ${leaf}`;

/** How a goal is called. An argument that is ground only in part, like `(X^S)^Q`, is split into leaves. */
export function callPattern(goal: Literal, bindings: Bindings, request: PatternRequest): Pattern & { leaves: Term[] } {
  const modes: LeafMode[] = [];
  const leaves: Term[] = [];
  const names = occurrences(goal.args);
  const holdsGround = (term: Term): boolean => occurrences([term]).some((name) => bindings.ground.has(name));

  const modeOf = (term: Term, argument: number): LeafMode => {
    if (request.words.includes(argument)) return "words";
    const left: LeafMode = request.exact ? "withheld" : "free";
    if (request.trims(term, argument)) return left;
    if (bindings.isGround(term)) return "ground";
    if (request.exact && bindings.isWithheld([term])) return "withheld";
    if (
      term.type === "variable" &&
      bindings.isUnbound(term) &&
      names.indexOf(term.name) === names.lastIndexOf(term.name)
    )
      return "free";
    return request.partial ? "partial" : left;
  };

  const split = (term: Term, argument: number, depth: number): Term => {
    // A list that is ground only in its tail is a stack being pushed, and each depth would be a pattern of its own.
    const isMixed =
      term.type === "compound" &&
      !bindings.isGround(term) &&
      ((request.keepsFunctors && depth === 0) || holdsGround(isCons(term) ? term.args[0] : term));
    if (isMixed && request.keepsStructure && depth < MAX_SKELETON_DEPTH && !request.words.includes(argument)) {
      return compound(
        term.name,
        term.args.map((arg) => split(arg, argument, depth + 1)),
      );
    }
    modes.push(modeOf(term, argument));
    return variable(leafName(leaves.push(term) - 1));
  };
  return { skeleton: goal.args.map((arg, at) => split(arg, at, 0)), modes, leaves };
}

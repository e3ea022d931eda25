/**
 * Makes a copy of each predicate for each way in which the query calls it, with its goals in an order that binds what
 * each needs. An adornment says which parts of a call are worth passing: those that are bound and cannot grow.
 *
 *     s(S) --> np(Subj), vp([Subj], S).
 *     s(S, P0, P) :- vp([Subj], S, P1, P), np(Subj, P0, P1).       when S is given
 */
import { displayName } from "../analyses/call-graph.ts";
import { analyseModes, ModeLimitError } from "../analyses/modes/analyse-modes.ts";
import { leafName } from "../analyses/modes/call-pattern.ts";
import type { ModePolicy } from "../analyses/modes/context.ts";
import { type Blocker, calleesOf, Rank, type Variant } from "../analyses/modes/variant.ts";
import { reportTooMany } from "../analyses/report-too-large.ts";
import { builtinOf } from "../clauses/builtins.ts";
import { diagnostic, GrammarError } from "../clauses/diagnostics.ts";
import { addTo, reachable } from "../clauses/graph.ts";
import {
  type Clause,
  keyOf,
  type Literal,
  type Mode,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import { variable } from "../clauses/terms.ts";
import { printTerm } from "../syntax/print.ts";
import { removeUnreachable } from "./remove-unreachable.ts";

/** The query's predicate, and how each of its arguments is given. It keeps its name. */
export interface Entry {
  readonly head: Literal;
  readonly modes: readonly Mode[];
}

/** No order binds some goal's input under this query. Another direction may still compile. */
export class BlockedError extends GrammarError {
  readonly goal: Literal;

  constructor(program: Program, { goal, within, unbound }: Blocker, reason?: string) {
    const shown = goal.negated
      ? "this negation"
      : printTerm(goal.args.length > 0 ? { type: "compound", ...goal } : { type: "atom", name: goal.name });
    const needs = unbound.length > 0 ? unbound.join(", ") : "its input";
    super([
      diagnostic(
        "error",
        goal.at,
        reason ?? `${shown} in ${displayName(program, within)} needs ${needs}, which nothing binds in time`,
      ),
    ]);
    this.goal = goal;
  }
}

/** It blocks a direction too, but binding more would not help. */
export class TooManyModesError extends BlockedError {}

function bestVariant(program: Program, { head, modes }: Entry, policy: ModePolicy): Variant {
  const pattern = { skeleton: modes.map((_, leaf) => variable(leafName(leaf))), modes };
  const ordered: PredicateKey[] = [];
  const logical = analyseModes(program, head, pattern, policy, ordered);
  let root = logical;
  // A test whose input may be unbound has no logical reading, so it gets Prolog's. In a direction that the author
  // may never have run, one that is certainly unbound would quietly lose answers, and blocks instead.
  const isTest = ({ goal, isCertain }: Blocker): boolean =>
    (!!goal.negated || builtinOf(goal)?.purity === "test") && (!!policy.trustsOrder || !isCertain);
  while (root.rank === Rank.blocked && isTest(root.blocker!) && !ordered.includes(root.blocker!.within)) {
    ordered.push(root.blocker!.within);
    root = analyseModes(program, head, pattern, policy, ordered);
  }
  if (ordered.length > 0 && root.rank >= Rank.endless && !policy.checksLate) {
    const checked = analyseModes(program, head, pattern, { ...policy, checksLate: true }, []);
    if (checked.rank < root.rank && !modes.includes("words")) return checked;
    if (checked.rank < root.rank && root.blocker?.goal.threads === undefined) return checked;
  }
  if (root.rank === Rank.blocked) throw new BlockedError(program, root.blocker!);
  return root;
}

/** A cut would keep the first answer of a left recursion, and Prolog never reaches one. */
function refuseCutLeftRecursion(program: Program, root: Variant): void {
  for (const { predicate, modes } of reachable([root], calleesOf)) {
    const { cutAfter, boundedBy = [] } = program.info.get(predicate)?.leftRecursion ?? {};
    if (!cutAfter || boundedBy.some((at) => modes[at] !== "free")) continue;
    const reason =
      `${displayName(program, predicate)} is left-recursive and cuts after that call, so it has no first answer to keep; ` +
      "remove the cut, or read the first item and then the rest with an accumulator";
    throw new BlockedError(program, { goal: cutAfter, within: predicate, unbound: [] }, reason);
  }
}

export function reorder(program: Program, entry: Entry, policy: ModePolicy = {}): Program {
  reportTooMany(program);
  let root: Variant;
  try {
    root = bestVariant(program, entry, policy);
  } catch (error) {
    if (!(error instanceof ModeLimitError)) throw error;
    throw new TooManyModesError(program, { goal: error.goal, within: keyOf(error.goal), unbound: [] }, error.message);
  }
  refuseCutLeftRecursion(program, root);
  const isJoined = (variant: Variant): boolean => !program.info.get(variant.predicate)?.depthFirst;
  const variants = new Map<PredicateKey, Variant[]>();
  for (const variant of reachable([root], (caller) => calleesOf(caller).filter(isJoined)))
    addTo(variants, variant.predicate, variant);

  // Lexicons and depth-first predicates stay as they are.
  const isKept = (key: PredicateKey): boolean => !variants.has(key);
  const clauses: Clause[] = [];
  const info = new Map(program.info);
  const newName = nameSupply(program.clauses.map((clause) => clause.head.name));
  const names = new Map<Variant, string>();
  const lookedUp = new Set(
    [...variants.values()]
      .flat()
      .flatMap((variant) =>
        variant.rules.flatMap((rule) => rule.steps.filter((step) => !step.call).map((step) => keyOf(step.goal))),
      ),
  );
  for (const [key, group] of variants) {
    const name = key.slice(0, key.lastIndexOf("/"));
    for (const [at, variant] of group.entries()) {
      const keepsName = variant === root || (group.length === 1 && !lookedUp.has(key));
      names.set(variant, keepsName ? name : newName(`${name}_${at + 1}`));
      const modes = variant.modes.map((mode) => (mode === "withheld" ? "free" : mode));
      const adornment = { skeleton: variant.skeleton, modes, groundAfter: variant.groundAfter };
      info.set(keyOf({ name: names.get(variant)!, args: variant.skeleton }), {
        category: name,
        ...program.info.get(key),
        adornment,
      });
    }
  }
  for (const [variant, name] of names) {
    for (const { head, steps } of variant.rules) {
      const body = steps.map(({ goal, call, grounds }) => ({
        ...goal,
        name: (call && names.get(call.callee)) ?? goal.name,
        grounds,
      }));
      clauses.push({ head: { ...head, name }, body });
    }
  }
  const kept = program.clauses.filter(({ head }) => isKept(keyOf(head)) || lookedUp.has(keyOf(head)));
  return removeUnreachable({ clauses: clauses.concat(kept), info }, keyOf(entry.head));
}

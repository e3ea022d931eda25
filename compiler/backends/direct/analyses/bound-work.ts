/**
 * Whether pure rules can do without the chart. It ends every recursion that comes back to the same call, and derives
 * nothing twice. Direct code needs each recursion to be on less input, and its alternatives to be few.
 */
import { components, cycles } from "../../../clauses/graph.ts";
import {
  type Call,
  calleesOf,
  callsIn,
  forEachStep,
  type Known,
  type Procedure,
  positionOut,
  type Steps,
} from "../procedure.ts";

export type Bound =
  | { readonly kind: "bounded" }
  /** Its work may be small, and nothing proves it. */
  | { readonly kind: "unproven"; readonly reason: string }
  /** A call can lead back to itself. */
  | { readonly kind: "circular"; readonly reason: string };

/** What a loop, or a goal with an unknown number of solutions, is taken to multiply the answers by. */
const SEVERAL = 8;
/** With more ways to succeed than this, trying each may cost more than a chart would. */
const MOST_WAYS = 512;

interface Link {
  readonly caller: Procedure;
  readonly call: Call;
}

/** The procedures that read at least one word whenever they succeed. */
function findReaders(procedures: readonly Procedure[]): Set<Procedure> {
  const readers = new Set(procedures.filter((procedure) => positionOut(procedure) >= 0));
  for (const group of components(procedures, calleesOf)) {
    for (let size = -1; size !== readers.size; ) {
      size = readers.size;
      for (const procedure of group)
        forEachStep(procedure.body, (step) => {
          const out = step.kind === "exit" && step.outs[positionOut(procedure)];
          if (out && !isSmaller(out, readers)) readers.delete(procedure);
        });
    }
  }
  return readers;
}

const isSmaller = ({ origin }: Known, readers: ReadonlySet<Procedure>): boolean =>
  typeof origin === "object" && (origin.isProper || origin.through.some((callee) => readers.has(callee)));

/** The groups of calls that form cycles. */
function recursionsOf(links: readonly Link[]): Link[][] {
  const leaving = new Map<Procedure, Link[]>();
  for (const link of links) leaving.set(link.caller, [...(leaving.get(link.caller) ?? []), link]);
  return cycles(leaving.keys(), (caller) => (leaving.get(caller) ?? []).map(({ call }) => call.callee)).map((group) => {
    const members = new Set(group);
    return group.flatMap((caller) => leaving.get(caller)!.filter(({ call }) => members.has(call.callee)));
  });
}

const comesFrom = ({ origin }: Known, parameter: number | undefined): boolean =>
  typeof origin === "object" && origin.parameter === parameter;

/** The calls of a recursion that are on less than their caller had, by one measure that none of its calls lets grow. */
function shrinking(links: readonly Link[], readers: ReadonlySet<Procedure>): Link[] {
  for (const start of links[0].caller.parameters.keys()) {
    const measures = new Map([[links[0].caller, start]]);
    for (const [caller, measure] of measures)
      for (const { call } of links.filter((link) => link.caller === caller))
        if (!measures.has(call.callee))
          measures.set(
            call.callee,
            call.args.findIndex((arg) => comesFrom(arg, measure)),
          );
    const measured = ({ call }: Link): Known | undefined => call.args[measures.get(call.callee)!];
    if (!links.every((link) => measured(link) && comesFrom(measured(link)!, measures.get(link.caller)))) continue;
    const found = links.filter((link) => isSmaller(measured(link)!, readers));
    if (found.length > 0) return found;
  }
  return [];
}

const nameAmong = (procedures: readonly Procedure[]): string =>
  procedures.find(({ shownAs }) => shownAs)?.shownAs ?? "a library predicate";

function judgeRecursions(pure: readonly Procedure[], readers: ReadonlySet<Procedure>): Bound {
  const links = pure.flatMap((caller) => callsIn(caller.body).map((call) => ({ caller, call })));
  const reads = ({ inst, path }: Known): boolean => inst === "position" && path !== undefined;
  const mayAdvance = ({ call: { args } }: Link): boolean =>
    args.some(reads)
      ? args.some((arg) => reads(arg) && isSmaller(arg, readers))
      : args.some((arg) => arg.origin === "computed" || isSmaller(arg, readers));
  const [circle] = recursionsOf(links.filter((link) => !mayAdvance(link)));
  if (circle)
    return {
      kind: "circular",
      reason: `${nameAmong(circle.map(({ caller }) => caller))} can call itself on the same input`,
    };
  const pending = recursionsOf(links);
  for (let recursion = pending.pop(); recursion; recursion = pending.pop()) {
    const progress = new Set(shrinking(recursion, readers));
    if (progress.size === 0)
      return {
        kind: "unproven",
        reason: `nothing shows that ${nameAmong(recursion.map(({ caller }) => caller))} recurses on less`,
      };
    pending.push(...recursionsOf(recursion.filter((link) => !progress.has(link))));
  }
  return { kind: "bounded" };
}

/** What is known on one path through a body. */
interface Path {
  /** In how many ways it can have come so far, recursion aside. */
  readonly ways: number;
  readonly recursiveCalls: readonly Call[];
  /** By level, the alternatives that may still be tried. */
  readonly later: readonly (readonly Steps[])[];
  readonly all: readonly (readonly Steps[])[];
}

/** About how many answers a group of procedures that call each other has, or Infinity where it may repeat work. */
function waysOf(group: readonly Procedure[], known: ReadonlyMap<Procedure, number>): number {
  const isOwn = ({ callee }: Call): boolean => !known.has(callee);
  const isFunction = !group[0].backtracks;
  const overlap = (x: Call, y: Call): boolean =>
    x.args.every((arg) => typeof arg.origin !== "object" || y.args.some((other) => other.code === arg.code));
  const count = (steps: Steps, start: Path): number => {
    let { ways, recursiveCalls, later } = start;
    for (const [at, step] of steps.entries()) {
      const isJustAfterCall = steps.slice(0, at).findLast(({ kind }) => kind !== "narrow") === recursiveCalls.at(-1);
      if (step.kind === "narrow") later = later.with(step.level, start.all[step.level].slice(step.next ?? Infinity));
      else if (recursiveCalls.length > 0 && isJustAfterCall && later.flat().some((other) => callsIn(other).some(isOwn)))
        return Infinity;
      if (step.kind === "scan")
        ways *=
          steps.slice(at + 1).find(({ kind }) => kind !== "test" && kind !== "let")?.kind === "found" ? 1 : step.count;
      else if (step.kind === "search") ways *= SEVERAL;
      else if (step.kind === "call" && !isOwn(step)) ways *= known.get(step.callee)!;
      else if (step.kind === "call") {
        if (recursiveCalls.some((other) => !isFunction || overlap(other, step))) return Infinity;
        recursiveCalls = [...recursiveCalls, step];
      } else if (step.kind === "or") {
        const { alternatives } = step;
        const counts = alternatives.map((each, index) =>
          count(each, {
            ways,
            recursiveCalls,
            later: [...later, alternatives.slice(index + 1)],
            all: [...start.all, alternatives],
          }),
        );
        return counts.reduce((sum, each) => sum + each);
      }
    }
    return recursiveCalls.length > 0 && ways > 1 ? Infinity : recursiveCalls.length > 0 ? 0 : ways;
  };
  const most = Math.max(...group.map(({ body }) => count(body, { ways: 1, recursiveCalls: [], later: [], all: [] })));
  if (isFunction) return most < Infinity ? 1 : most;
  return group.some(({ body }) => callsIn(body).some(isOwn)) ? SEVERAL * Math.max(most, 1) : most;
}

export function boundWork(procedures: readonly Procedure[]): Bound {
  const bound = judgeRecursions(
    procedures.filter(({ keepsOrder }) => !keepsOrder),
    findReaders(procedures),
  );
  if (bound.kind !== "bounded") return bound;
  const ways = new Map<Procedure, number>();
  for (const group of components(procedures, calleesOf)) {
    // What keeps Prolog's order does Prolog's work in the chart too.
    const own = group[0].keepsOrder ? (group[0].backtracks ? SEVERAL : 1) : waysOf(group, ways);
    if (own > MOST_WAYS)
      return { kind: "unproven", reason: `${nameAmong(group)} may have many answers, or derive one many times` };
    for (const procedure of group) ways.set(procedure, own);
  }
  return bound;
}

/**
 * The four steps of Magic as the paper gives them: a magic predicate for every predicate, with all of its arguments.
 *
 *     s(P0, P, S) :- vp(P1, P, [C], S), np(P0, P1, C).
 *     =>
 *     s(P0, P, S) :- magic_s(P0, P, S), vp(P1, P, [C], S), np(P0, P1, C).
 *     magic_vp(P1, P, [C], S) :- magic_s(P0, P, S).
 *     magic_np(P0, P1, C) :- magic_s(P0, P, S), vp(P1, P, [C], S).
 *
 * The fourth step, the seed, is only named here: it gets its values at run time.
 */
import { calledDepthFirst } from "../../analyses/guards.ts";
import {
  type Clause,
  calledBy,
  groupByPredicate,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";

export interface Seeded {
  readonly program: Program;
  readonly seed: Literal;
}

/** The query's goal must be a predicate that runs bottom-up. */
export function guardEverything(program: Program, goal: Literal): Seeded {
  const fresh = nameSupply(program.clauses.flatMap(({ head, body }) => [head, ...body].map(({ name }) => name)));
  const info = new Map(program.info);
  const unguarded = calledDepthFirst(program);
  const names = new Map<PredicateKey, string>();
  for (const [key, [{ head }]] of groupByPredicate(program.clauses)) {
    if (info.get(key)?.depthFirst || info.get(key)?.dynamic || unguarded.has(key)) continue;
    names.set(key, fresh(`magic_${head.name}`));
    info.set(keyOf({ name: names.get(key)!, args: head.args }), { guards: key });
  }
  const guardFor = ({ name, args, at }: Literal): Literal => ({ name: names.get(keyOf({ name, args }))!, args, at });

  const modified: Clause[] = [];
  const magicRules: Clause[] = [];
  for (const clause of program.clauses) {
    if (!names.has(keyOf(clause.head))) {
      modified.push(clause);
      continue;
    }
    const body = [guardFor(clause.head), ...clause.body];
    modified.push({ ...clause, body });
    for (const [i, called] of clause.body.map(calledBy).entries()) {
      if (names.has(keyOf(called))) magicRules.push({ head: guardFor(called), body: body.slice(0, i + 1) });
    }
  }
  return { program: { clauses: [...modified, ...magicRules], info }, seed: guardFor(goal) };
}

/**
 * Guards each adorned rule, and adds the magic rules that derive the guards. Lexicons get none, unbound leaves are left
 * out, and the seed is left to run time.
 *
 *     s(S, P0, P) :- magic_s(S), vp([Subj], S, P1, P), np(Subj, P0, P1).
 *     magic_vp(S) :- magic_s(S).
 *     magic_np(Subj) :- magic_s(S), vp([Subj], S, P1, P).
 */
import { leavesOf } from "../clauses/adornments.ts";
import {
  type Clause,
  infoOf,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";

export function magic(program: Program): Program {
  const info = new Map(program.info);
  const newName = nameSupply(program.clauses.map((clause) => clause.head.name));
  const names = new Map<PredicateKey, string>();
  const guardOf = (literal: Literal): Literal | undefined => {
    const { adornment } = infoOf(program, literal);
    if (!adornment) return undefined;
    const key = keyOf(literal);
    if (!names.has(key)) names.set(key, newName(`magic_${literal.name}`));
    const args = leavesOf(adornment, literal).filter((_, leaf) =>
      ["ground", "partial"].includes(adornment.modes[leaf]),
    );
    const guard = { name: names.get(key)!, args, at: literal.at };
    info.set(keyOf(guard), { guards: key, auxiliary: true });
    return guard;
  };

  const modified: Clause[] = [];
  const magicRules: Clause[] = [];
  for (const clause of program.clauses) {
    const own = guardOf(clause.head);
    modified.push(own ? { ...clause, body: [own, ...clause.body] } : clause);
    for (const [at, goal] of own ? clause.body.entries() : []) {
      const head = guardOf(goal);
      if (head) magicRules.push({ head, body: [own!, ...clause.body.slice(0, at)] });
    }
  }
  return { clauses: modified.concat(magicRules), info };
}

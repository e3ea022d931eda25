/**
 * Collapses redundant filtering steps: a guard whose rules only pass on another guard is unfolded where it is used.
 *
 *     magic_s(finite, S) :- magic_sentence(decl(S)).
 *     s(F, S) :- magic_s(F, S), vp(F, S).        =>     s(finite, S) :- magic_sentence(decl(S)), vp(finite, S).
 */
import { guardOf, isGuard, unfoldGuard } from "../../analyses/guards.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program, termsOf } from "../../clauses/program.ts";
import { sizeOf } from "../../clauses/terms.ts";

/** A guard with several rules multiplies its uses. All unfolding together may grow the program by this share. */
const GROWTH = 0.25;
const GROWTH_ALWAYS_ALLOWED = 100;

const sizeOfClauses = (clauses: Iterable<Clause>): number => sizeOf([...clauses].flatMap(termsOf));

export function unfoldGuards(program: Program, seed: Literal): Program {
  const info = new Map(program.info);
  const replacements = new Map<Clause, readonly Clause[]>();
  const rulesFor = new Map<PredicateKey, Set<Clause>>();
  const usesOf = new Map<PredicateKey, Set<Clause>>();
  for (const [key, { guards }] of info) {
    if (!guards) continue;
    rulesFor.set(key, new Set());
    usesOf.set(key, new Set());
  }
  const setsOf = (clause: Clause): (Set<Clause> | undefined)[] => [
    rulesFor.get(keyOf(clause.head)),
    guardOf(program, clause) && usesOf.get(keyOf(clause.body[0])),
  ];
  function replace(clause: Clause, by: readonly Clause[]): void {
    replacements.set(clause, by);
    for (const set of setsOf(clause)) set?.delete(clause);
    for (const added of by) for (const set of setsOf(added)) set?.add(added);
  }
  for (const clause of program.clauses) for (const set of setsOf(clause)) set?.add(clause);

  let room = GROWTH_ALWAYS_ALLOWED + GROWTH * sizeOfClauses(program.clauses);
  for (const [key, defining] of rulesFor) {
    const rules = [...defining];
    const uses = [...usesOf.get(key)!];
    const passesOn = ({ body }: Clause): boolean =>
      body.length === 1 && isGuard(program, body[0]) && keyOf(body[0]) !== key;
    if (key === keyOf(seed) || !rules.every(passesOn) || (rules.length - 1) * uses.length > room) continue;
    const unfolded = uses.map((use) => rules.flatMap((rule) => unfoldGuard(use, rule) ?? []));
    const growth = sizeOfClauses(unfolded.flat()) - sizeOfClauses(uses) - sizeOfClauses(rules);
    if (growth > room) continue;
    room -= growth;
    for (const rule of rules) replace(rule, []);
    for (const [i, use] of uses.entries()) replace(use, unfolded[i]);
    info.delete(key);
  }

  const clauses: Clause[] = [];
  const pending = program.clauses.toReversed();
  for (let clause = pending.pop(); clause; clause = pending.pop()) {
    if (replacements.has(clause)) pending.push(...replacements.get(clause)!.toReversed());
    else clauses.push(clause);
  }
  return { clauses, info };
}

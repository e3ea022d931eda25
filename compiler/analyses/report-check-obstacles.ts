/** Notes on the two conditions under which the paper does without a duplicate check. Neither is a fault in a grammar. */
import { type Diagnostic, diagnostic, type Location } from "../clauses/diagnostics.ts";
import { addTo, cycles } from "../clauses/graph.ts";
import { type Clause, infoOf, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import { displayName } from "./call-graph.ts";
import { GroundColumns } from "./ground-columns.ts";
import { guardOf, solveEquations } from "./guards.ts";
import { Uniqueness } from "./uniqueness.ts";
import { wordGoals } from "./word-chains.ts";

/**
 * The dependency constraint, on a magic program: where a goal has several solutions, they must lead to different guards
 * for the goals after it. `doing` names the direction.
 */
export function reportDependencies(
  program: Program,
  seed: Literal,
  given: readonly string[],
  doing: string,
): Diagnostic[] {
  const uniqueness = new Uniqueness(program, keyOf(seed), new GroundColumns(program, seed, given).isGroundAt);
  const notes = new Map<Location, Diagnostic>();
  for (const rule of program.clauses) {
    const guarded = infoOf(program, rule.head).guards;
    if (!guarded || !guardOf(program, rule)) continue;
    const { head, body } = solveEquations(rule);
    const goal = uniqueness.undetermined(body.slice(1), [...head.args, ...body[0].args]);
    if (!goal || notes.has(goal.at)) continue;
    const [several, later] = [keyOf(goal), guarded].map((key) => displayName(program, key));
    const message = `dependency constraint: in ${doing}, several solutions of ${several} may give ${later} the same guard, so that guard needs its duplicate check`;
    notes.set(goal.at, diagnostic("note", goal.at, message));
  }
  return [...notes.values()];
}

/** The nonterminals that can read no words, whatever their arguments. */
function nullable(rules: readonly Clause[]): Set<PredicateKey> {
  const missing = new Map(rules.map((rule) => [rule, new Set(callsOf(rule).map(keyOf))]));
  const users = new Map<PredicateKey, Clause[]>();
  for (const [rule, keys] of missing) for (const key of keys) addTo(users, key, rule);
  const found = new Set(rules.filter((rule) => missing.get(rule)!.size === 0).map(({ head }) => keyOf(head)));
  for (const key of found) {
    for (const rule of users.get(key) ?? []) {
      missing.get(rule)!.delete(key);
      if (missing.get(rule)!.size === 0) found.add(keyOf(rule.head));
    }
  }
  return found;
}

const callsOf = (rule: Clause): Literal[] => wordGoals(rule).filter((goal) => !goal.threads);

/** Off-line parsability, on the grammar as written: with arguments ignored, no category derives itself and nothing else. */
export function reportOfflineParsability(program: Program): Diagnostic[] {
  const wordless = program.clauses.filter(
    (rule) => wordGoals(rule).length > 0 && rule.body.every((goal) => goal.threads !== "word"),
  );
  const empty = nullable(wordless);
  const chains = new Map<PredicateKey, Literal[]>();
  for (const rule of wordless) {
    const calls = callsOf(rule);
    const reading = calls.filter((goal) => !empty.has(keyOf(goal)));
    if (reading.length <= 1)
      for (const goal of reading.length === 1 ? reading : calls) addTo(chains, keyOf(rule.head), goal);
  }
  return cycles(chains.keys(), (key) => (chains.get(key) ?? []).map(keyOf)).flatMap((component) => {
    const members = new Set(component);
    return component.flatMap((key) =>
      chains
        .get(key)!
        .filter((goal) => members.has(keyOf(goal)))
        .map((goal) => {
          const message = `off-line parsability: ${displayName(program, key)} may derive itself here without reading a word, so only its arguments and its duplicate check bound the derivations`;
          return diagnostic("note", goal.at, message);
        }),
    );
  });
}

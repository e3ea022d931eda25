/**
 * Finds the rules that neither the start, a query nor the user of a module can use.
 *
 *   noun(dog, sg).  noun(cat).      noun/1 is never used, but noun/2 is: check the number of arguments
 */
import { CallGraph, displayName } from "../../analyses/call-graph.ts";
import type { Location } from "../../clauses/diagnostics.ts";
import { type Clause, calledBy, groupByPredicate, keyOf, type PredicateKey } from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";
import type { Prepared } from "../../prepare.ts";
import type { Finding } from "./finding.ts";
import { matches, patternKey, patternOf } from "./matching.ts";

const placeOf = ({ file, offset }: Location): string => `${offset} ${file.name}`;

/** The nonterminals' rules whose heads fit none of their calls. */
function unmatched({ program }: Prepared, reached: readonly Clause[], shared: ReadonlySet<PredicateKey>): Finding[] {
  const calls = new Map<PredicateKey, Map<string, Term[]>>();
  for (const goal of reached.flatMap(({ body }) => body.map(calledBy))) {
    const patterns = calls.get(keyOf(goal)) ?? new Map();
    calls.set(keyOf(goal), patterns.set(patternKey(goal), patternOf(goal)));
  }
  return reached.flatMap(({ head }) => {
    const { words, auxiliary, category } = program.info.get(keyOf(head)) ?? {};
    const patterns = calls.get(keyOf(head));
    if (shared.has(keyOf(head))) return [];
    if (!words || auxiliary || !patterns || (category !== undefined && category !== head.name)) return [];
    for (const pattern of patterns.values()) if (matches(pattern, head)) return [];
    const message = `this rule is never used: no call of ${displayName(program, keyOf(head))} matches its arguments`;
    return { at: head.at, message };
  });
}

export function reportUnreachable(prepared: Prepared): Finding[] {
  const { grammar, program, parse, queries } = prepared;
  const entries = [parse, ...queries.map(({ direction }) => direction)].flatMap(
    (each) => each?.program.clauses[0] ?? [],
  );
  const shared = new Set(grammar.shared);
  const graph = new CallGraph(program);
  // With nothing to start from, any predicate may be asked about, and only a stray arity stands out.
  const roots = (entries.length > 0 ? entries : program.clauses).flatMap(({ body }) => body.map(calledBy).map(keyOf));
  const reached = [...graph.below([...roots, ...shared])].flatMap((key) => graph.clauses.get(key) ?? []);
  // Linking renames and copies predicates, so they are known by where they are written.
  const places = new Set(reached.map(({ head }) => placeOf(head.at)));
  const written = [...groupByPredicate(grammar.program.clauses).values()].filter(
    ([{ head }]) => !grammar.program.info.get(keyOf(head))?.auxiliary,
  );
  const isUsed = (clauses: readonly Clause[]): boolean => clauses.some(({ head }) => places.has(placeOf(head.at)));
  const usedByName = new Map(written.filter(isUsed).map((clauses) => [clauses[0].head.name, clauses]));
  const shown = ([{ head }]: readonly Clause[]): string => displayName(grammar.program, keyOf(head));

  const unused = written.flatMap((clauses): Finding[] => {
    const { at, name } = clauses[0].head;
    if (isUsed(clauses) || shared.has(keyOf(clauses[0].head))) return [];
    const namesake = usedByName.get(name);
    if (namesake && (entries.length > 0 || clauses.every(({ body }) => body.length === 0)))
      return [
        { at, message: `${shown(clauses)} is never used, but ${shown(namesake)} is: check the number of arguments` },
      ];
    return entries.length > 0
      ? [{ at, message: `${shown(clauses)} is unreachable: nothing that is compiled uses it` }]
      : [];
  });
  return entries.length > 0 ? unused.concat(unmatched(prepared, entries.concat(reached), shared)) : unused;
}

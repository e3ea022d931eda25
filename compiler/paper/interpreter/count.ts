/** Counts derivations off a chart that kept them all. */
import { fault } from "../../../runtime/errors.ts";
import { type Chart, type Fact, isFact } from "./chart.ts";
import { copy, unify } from "./values.ts";

/** Two guards that unify license one derivation twice. */
function hasOverlappingGuards(chart: Chart): boolean {
  return [...chart.tables].some(
    ([predicate, table]) =>
      predicate.info.guards &&
      table.open.rows.some((guard) =>
        table
          .candidates(guard.args)
          .some((rows) => rows.some((other) => other !== guard && unify(copy(guard.args), copy(other.args), []))),
      ),
  );
}

/** Guards only filter, so how they were derived does not count. */
export function countDerivations(chart: Chart, roots: readonly Fact[]): bigint | number {
  if (chart.counts.subsumed > 0 || hasOverlappingGuards(chart)) {
    throw fault("unsupported", "the interpreter cannot count derivations where one fact or guard covers another");
  }
  const partsOf = (fact: Fact): Fact[][] =>
    fact.derivations.map(({ premises }) => premises.filter(isFact).filter((part) => !part.predicate.info.guards));
  const counts = new Map<Fact, bigint>();
  const entered = new Set<Fact>();
  const stack = roots.map((fact) => ({ fact, isLeaving: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { fact, isLeaving } = top;
    if (counts.has(fact)) continue;
    if (isLeaving) {
      const products = partsOf(fact).map((parts) => parts.reduce((product, part) => product * counts.get(part)!, 1n));
      const sum = products.reduce((a, b) => a + b);
      counts.set(fact, sum);
    } else if (entered.has(fact)) return Infinity;
    else {
      entered.add(fact);
      stack.push({ fact, isLeaving: true });
      for (const part of partsOf(fact).flat()) stack.push({ fact: part, isLeaving: false });
    }
  }
  return roots.reduce((sum, fact) => sum + counts.get(fact)!, 0n);
}

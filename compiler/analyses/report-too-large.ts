/** Refuses a rule that is too large to unroll into code. Ground terms and lexicons are data, and may be of any size. */
import { errorAt } from "../clauses/diagnostics.ts";
import { LIMITS } from "../clauses/limits.ts";
import { type Clause, type PredicateKey, type Program, termsOf } from "../clauses/program.ts";
import type { Term } from "../clauses/terms.ts";
import { CallGraph, displayName } from "./call-graph.ts";

function measureVariables(terms: readonly Term[]): { count: number; deepest: number } {
  let [count, deepest] = [0, 0];
  const pending = terms.map((term): [Term, number] => [term, 0]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, depth] = next;
    if (term.type === "variable") [count, deepest] = [count + 1, Math.max(deepest, depth)];
    if (term.type === "compound")
      for (const [at, arg] of term.args.entries()) pending.push([arg, depth + 1 + (at >> 1)]);
  }
  return { count, deepest };
}

/** Whether a clause that the passes have made is too deep to unroll. They may add to what the author wrote. */
export const isTooDeep = (clause: Clause): boolean =>
  measureVariables(termsOf(clause)).deepest > LIMITS.variableDepth * 2;

function excessOf(clause: Clause, isData: boolean): string | undefined {
  const { head, body } = clause;
  if ([head, ...body].some(({ args }) => args.length > LIMITS.arity))
    return `a head or a goal with more than ${LIMITS.arity} arguments; group them into terms`;
  if (isData) return undefined;
  const words = body.filter((goal) => goal.threads).length;
  if (words > LIMITS.words) return `more than ${LIMITS.words} words; split it, or read the words from a list`;
  if (body.length - words > LIMITS.goals) return `more than ${LIMITS.goals} goals; split it`;
  const { count, deepest } = measureVariables(termsOf(clause));
  if (deepest > LIMITS.variableDepth)
    return `a variable more than ${LIMITS.variableDepth} levels or list items deep; make that term a fact of a predicate of its own`;
  return count > LIMITS.variables ? `more than ${LIMITS.variables} occurrences of variables; split it` : undefined;
}

export function reportTooLarge(program: Program, entry: PredicateKey): void {
  const graph = new CallGraph(program);
  // The query's own clause comes last, since the fault is better shown in the grammar.
  for (const key of [...graph.below(graph.calleesOf(entry)), entry]) {
    const clauses = graph.clauses.get(key) ?? [];
    const isData = clauses.every(({ body }) => body.length === 0);
    for (const clause of clauses) {
      const excess = excessOf(clause, isData);
      if (excess) throw errorAt(clause.head.at, `this rule for ${displayName(program, key)} has ${excess}`);
    }
  }
}

/** Refuses more rules than can be made into code. Tables of facts do not count. */
export function reportTooMany(program: Program): void {
  let size = 0;
  for (const { head, body } of program.clauses) {
    size += body.length && body.length + 1;
    if (size > LIMITS.programSize)
      throw errorAt(
        head.at,
        `the rules up to here have more than ${LIMITS.programSize} heads and goals; move what varies among them into facts`,
      );
  }
}

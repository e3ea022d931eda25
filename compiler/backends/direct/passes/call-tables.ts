/**
 * Sends the calls of a tabled or left-recursive predicate below a cut through a table. While an argument that shrinks
 * on the way round is bound, the recursion ends by itself.
 *
 *     sum(A, S0, S) :- nonvar(A), !, sum_rules(A, S0, S).
 *     sum(A, S0, S) :- '$tabled'(sum_rules(A, S0, S)).
 */
import { CallGraph } from "../../../analyses/call-graph.ts";
import { isJudged } from "../../../analyses/depth-first-recursion.ts";
import {
  type Clause,
  calledBy,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateInfo,
  type Program,
} from "../../../clauses/program.ts";
import { atom, compound, variable } from "../../../clauses/terms.ts";

const isTabled = ({ depthFirst, tabled, leftRecursion }: PredicateInfo = {}): boolean =>
  !!depthFirst && (leftRecursion ? !leftRecursion.cutAfter : !!tabled);

export function callTables(program: Program): Program {
  const graph = new CallGraph(program);
  const tabled = [...graph.clauses.keys()].filter((key) => isTabled(program.info.get(key)));
  if (tabled.length === 0) return program;
  const above = graph.above(tabled);
  const newName = nameSupply(program.clauses.map(({ head }) => head.name));
  const info = new Map(program.info);
  const leaving = (clause: Clause): Clause => ({
    ...clause,
    body: clause.body.flatMap((goal, at) =>
      above.has(keyOf(calledBy(goal))) && isJudged(clause, at)
        ? [{ name: "$leave_tables", args: [], at: goal.at }, goal]
        : goal,
    ),
  });
  const clauses = [...graph.clauses].flatMap(([key, written]): readonly Clause[] => {
    const traits = program.info.get(key);
    const own = traits?.depthFirst ? written.map(leaving) : written;
    if (!isTabled(traits)) return own;
    const head = { ...own[0].head, args: own[0].head.args.map((_, at) => variable(`A${at + 1}`)) };
    const rules: Literal = { ...head, name: newName(`${head.name}_rules`) };
    const literal = (name: string, ...args: Literal["args"]): Literal => ({ name, args, at: head.at });
    const boundedBy = (!traits!.tabled && traits!.leftRecursion?.boundedBy) || [];
    info.set(keyOf(rules), { words: traits!.words, auxiliary: true, depthFirst: true, copies: key });
    return [
      ...boundedBy.map((at) => ({
        head,
        body: [literal("nonvar", head.args[at]), literal("!"), { ...rules, wordOrder: traits!.words && 0 }],
      })),
      { head, body: [literal("$tabled", rules.args.length > 0 ? compound(rules.name, rules.args) : atom(rules.name))] },
      ...own.map((clause) => ({ ...clause, head: { ...clause.head, name: rules.name } })),
    ];
  });
  return { clauses, info };
}

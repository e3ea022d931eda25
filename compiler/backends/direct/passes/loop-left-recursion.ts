/**
 * Makes a pure nonterminal that begins with itself into a loop. What does not recurse comes first, and the loop then
 * wraps it, once for each turn. A rule that is called on a smaller meaning recurses as it is.
 *
 *     sum(A + B) --> sum(A), [+], term(B).    sum(A) --> term(A).
 *
 *     sum(X) --> sum_first(A), sum_rest(A, X).    sum_first(A) --> term(A).
 *     sum_rest(A, X) --> [+], term(B), sum_rest(A + B, X).    sum_rest(X, X) --> [].
 */
import { CallGraph, dependsOnOrder } from "../../../analyses/call-graph.ts";
import { onlyThreadsWords, wordGoals } from "../../../analyses/word-chains.ts";
import { builtinOf } from "../../../clauses/builtins.ts";
import {
  type Adornment,
  type Clause,
  clauseVariables,
  keyOf,
  type Literal,
  nameSupply,
  type Program,
} from "../../../clauses/program.ts";
import { sizeOf, type Term, variable, variablesOf } from "../../../clauses/terms.ts";

const isSameVariable = (x: Term, y: Term): boolean =>
  x.type === "variable" && y.type === "variable" && x.name === y.name;

/** For each argument, whether the chart would be given any of it. */
function givenArguments({ skeleton, modes }: Adornment): boolean[] {
  const leaves = variablesOf(skeleton);
  return skeleton.map((arg) =>
    variablesOf([arg]).some((name) => ["ground", "partial"].includes(modes[leaves.indexOf(name)])),
  );
}

export function loopLeftRecursion(program: Program): Program {
  const graph = new CallGraph(program);
  const ordered = graph.above(graph.having(dependsOnOrder));
  const sensitive = graph.above(graph.having((goal) => !!goal.negated || (!!builtinOf(goal) && keyOf(goal) !== "=/2")));
  const newName = nameSupply(program.clauses.map(({ head }) => head.name));
  const info = new Map(program.info);

  const clauses = [...graph.clauses].flatMap(([key, own]): readonly Clause[] => {
    const { words, adornment, ...traits } = program.info.get(key) ?? {};
    if (!words || !adornment) return own;
    const given = givenArguments(adornment);
    const others = [...given.keys()].filter((at) => !words.includes(at));
    const selfCall = (clause: Clause): Literal | undefined => {
      const [first] = wordGoals(clause);
      if (!first || first.negated || keyOf(first) !== key || !onlyThreadsWords(program, clause)) return undefined;
      const shrinks = (at: number): boolean => given[at] && sizeOf([first.args[at]]) < sizeOf([clause.head.args[at]]);
      return given[words[0]] || !others.some(shrinks) ? first : undefined;
    };
    const turns = own.filter(selfCall);
    const varying = others.filter((at) =>
      turns.some((clause) => !isSameVariable(clause.head.args[at], selfCall(clause)!.args[at])),
    );
    // The first rules are called with nothing in the varying arguments, which only logic without builtins cannot tell.
    const isFirstGoal = turns.every((clause) => clause.body[0] === selfCall(clause));
    const isSafe = !sensitive.has(key) || (!varying.some((at) => given[at]) && (isFirstGoal || !ordered.has(key)));
    if (turns.length === 0 || !isSafe) return own;

    const { head } = own[0];
    const [first, rest] = ["first", "rest"].map((role) => newName(`${head.name}_${role}`));
    const outer = head.args.map((_, at) => variable(`A${at}`));
    const inner = outer.map((arg, at) => (varying.includes(at) ? variable(`Inner${at}`) : arg));
    const restCall = (
      state: readonly Term[],
      final: readonly Term[],
      from: Term,
      to: Term,
      wordOrder?: number,
    ): Literal => ({
      name: rest,
      args: [...varying.map((at) => state[at]), ...others.map((at) => final[at]), from, to],
      at: head.at,
      wordOrder,
    });
    const [from, middle, to] = [outer[words[0]], variable("Middle"), outer[words[1]]];
    const count = varying.length + others.length;
    info.set(keyOf({ ...head, name: first }), { ...traits, words, copies: key });
    info.set(keyOf(restCall(outer, outer, from, to)), {
      ...traits,
      words: [count, count + 1],
      copies: key,
      isLeftLoop: true,
    });
    const turn = (clause: Clause): Clause => {
      const call = selfCall(clause)!;
      const newVariable = nameSupply(clauseVariables(clause));
      const final = clause.head.args.map((arg, at) => (varying.includes(at) ? variable(newVariable("Whole")) : arg));
      const end = variable(newVariable("S"));
      const again = restCall(clause.head.args, final, clause.head.args[words[1]], end, Number.MAX_SAFE_INTEGER);
      return {
        head: { ...restCall(call.args, final, call.args[words[1]], end), at: clause.head.at },
        body: [...clause.body.filter((goal) => goal !== call), again],
      };
    };
    return [
      {
        head: { ...head, args: outer },
        body: [
          { name: first, args: inner.with(words[1], middle), at: head.at, wordOrder: 0 },
          restCall(inner, outer, middle, to, 1),
        ],
      },
      ...own
        .filter((clause) => !selfCall(clause))
        .map((clause) => ({ ...clause, head: { ...clause.head, name: first } })),
      ...turns.map(turn),
      {
        head: restCall(outer, outer, from, to),
        body: [{ name: "=", args: [from, to], at: head.at, threads: "link", wordOrder: 0 }],
      },
    ];
  });
  return { clauses, info };
}

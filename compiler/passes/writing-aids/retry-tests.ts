/**
 * Repeats, at the end of a relaxed clause, the goals that come too early to know their inputs.
 *
 *     n --> [W], { perhaps(atom_concat(N, s, W)), noun(N) }.
 *     n --> [W], { perhaps(atom_concat(N, s, W)), noun(N), perhaps(atom_concat(N, s, W)) }.
 */
import { isCall } from "../../analyses/argument-flow.ts";
import { CallGraph } from "../../analyses/call-graph.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import { type Clause, infoOf, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { occurrences } from "../../clauses/terms.ts";

const variablesIn = (goal: Literal, role: "needs" | "grounds"): string[] =>
  occurrences(builtinOf(goal)!.modes.flatMap((mode) => mode[role].map((at) => goal.args[at])));

export function retryTests(program: Program): Program {
  const graph = new CallGraph(program);
  const computes = (goal: Literal): boolean =>
    !!goal.perhaps && builtinOf(goal)!.modes.some((mode) => mode.grounds.length > 0);
  const computing = graph.above(graph.having(computes));
  const isHelper = (goal: Literal): boolean =>
    goal.wordOrder === undefined && !goal.negated && computing.has(keyOf(goal));
  const isLexical = (goal: Literal): boolean =>
    isCall(goal) && (graph.clauses.get(keyOf(goal))?.[0].body.length ?? 0) === 0;
  const lookingUp = graph.above(graph.having(isLexical));
  const isLookup = (goal: Literal): boolean =>
    isLexical(goal) || (isCall(goal) && goal.wordOrder === undefined && lookingUp.has(keyOf(goal)));

  const rewrite = (clause: Clause): Clause => {
    const { head, body } = clause;
    if (body.length < 2 || infoOf(program, head).sure) return clause;
    const isBoundLater = (at: number, binds: (goal: Literal) => boolean): boolean => {
      const names = new Set(occurrences(body[at].args));
      return body.slice(at + 1).some((goal) => binds(goal) && occurrences(goal.args).some((name) => names.has(name)));
    };
    const mayBind = (goal: Literal): boolean => !goal.perhaps && !goal.negated;
    const isComputedLater = (at: number): boolean => {
      const inputs = computes(body[at]) ? variablesIn(body[at], "needs") : [];
      const gives = (goal: Literal): boolean =>
        computes(goal) && variablesIn(goal, "grounds").some((name) => inputs.includes(name));
      return body.slice(at + 1).some(gives);
    };
    const isEarly = (goal: Literal, at: number): boolean =>
      mayBind(goal) ? isHelper(goal) && isBoundLater(at, isLookup) : isBoundLater(at, mayBind) || isComputedLater(at);
    // What an early builtin computes may be the input of any after it.
    const first = body.findIndex((goal, at) => computes(goal) && isEarly(goal, at));
    const again = body.filter((goal, at) => isEarly(goal, at) || (goal.perhaps && first >= 0 && at > first));
    return { head, body: [...body, ...again] };
  };
  return { ...program, clauses: program.clauses.map(rewrite) };
}

/**
 * Makes a program that accepts at least the same sentences, and that can run before all of their words are known.
 * Cuts and whatever depends on order go; a builtin runs only if its inputs are known; a negation fails only if its
 * goal has a sure proof, in a copy that accepts at most what the original does.
 *
 *     n(N) --> [N], !, { N > 0, \+ taken(N) }.
 *     n(N) --> [N], { perhaps(N > 0), \+ surely_taken(N) }.    surely_taken(N) :- known(N), taken(N).
 */
import { CallGraph, dependsOnOrder } from "../../analyses/call-graph.ts";
import { builtinOf } from "../../clauses/builtins.ts";
import {
  type Clause,
  keyOf,
  type Literal,
  nameSupply,
  type PredicateKey,
  type Program,
} from "../../clauses/program.ts";
import { list, variable } from "../../clauses/terms.ts";

const isEquation = (goal: Literal): boolean => builtinOf(goal)?.runs === "unify";
export const fails = (goal: Literal): boolean =>
  !goal.negated && ["fail/0", "false/0", "throw/1", "$cannot_call/2"].includes(keyOf(goal));

export function relax(program: Program): Program {
  const graph = new CallGraph(program);
  const info = new Map(program.info);
  const newName = nameSupply([...graph.clauses.values()].map(([{ head }]) => head.name));
  const hasRules = (key: PredicateKey): boolean => !!graph.clauses.get(key)?.some(({ body }) => body.length > 0);
  const copies = new Map<PredicateKey, string>();
  const added: Clause[] = [];

  const declare = (stem: string, { args, at }: Literal): Literal => {
    const literal = { name: newName(stem), args, at };
    info.set(keyOf(literal), { auxiliary: true, sure: true });
    return literal;
  };
  const sureGoals = ({ name, args, at }: Literal): Literal[] => {
    const goal = { name, args, at };
    const builtin = builtinOf(goal);
    if (builtin && isEquation(goal)) return [goal];
    if (builtin) {
      const inputs = builtin.modes[0].needs.map((position) => args[position]);
      return [
        { name: "$known", args: [list(inputs)], at },
        { ...goal, perhaps: true },
      ];
    }
    if (!hasRules(keyOf(goal))) return [goal];
    if (!copies.has(keyOf(goal))) copies.set(keyOf(goal), declare(`surely_${name}`, goal).name);
    return [{ ...goal, name: copies.get(keyOf(goal))! }];
  };
  const isDoubtful = (goal: Literal): boolean => !!goal.negated || !!builtinOf(goal)?.nondeterministic;

  const relaxed = (goal: Literal): Literal[] => {
    if (dependsOnOrder(goal) || (goal.negated && builtinOf(goal)?.nondeterministic)) return [];
    if (!goal.negated) return [!builtinOf(goal) || isEquation(goal) ? goal : { ...goal, perhaps: true }];
    const args = goal.args.map((_, at) => variable(`A${at + 1}`));
    const head = declare(`known_${goal.name}`, { ...goal, args });
    added.push({ head, body: [{ name: "$known", args: [list(args)], at: goal.at }, ...sureGoals({ ...goal, args })] });
    return [{ name: head.name, args: goal.args, at: goal.at, negated: true }];
  };
  const clauses = program.clauses.map((clause): Clause => {
    if (clause.body.length === 0) return clause;
    const stop = clause.body.find(fails);
    return { head: clause.head, body: stop ? [{ name: "fail", args: [], at: stop.at }] : clause.body.flatMap(relaxed) };
  });

  for (const [key, name] of copies) {
    for (const { head, body } of graph.clauses.get(key)!) {
      // A cut may hide all that comes after it.
      if (body.some(dependsOnOrder)) break;
      if (!body.some(isDoubtful)) added.push({ head: { ...head, name }, body: body.flatMap(sureGoals) });
    }
  }
  return { clauses: clauses.concat(added), info };
}

import { builtinOf } from "../../clauses/builtins.ts";
import { type Clause, infoOf, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";

/** The calls through which a nonterminal's clause passes its own words, and which are its children in a tree. */
export function readingGoals(program: Program, { head, body }: Clause): Set<Literal> | undefined {
  const words = infoOf(program, head).words;
  if (!words) return undefined;
  const positions = new Set<string>();
  const reach = (term: Term): void => {
    let rest = term;
    while (rest.type === "compound") rest = rest.args[rest.args.length - 1];
    if (rest.type === "variable") positions.add(rest.name);
  };
  const isReached = (term: Term): boolean => term.type === "variable" && positions.has(term.name);
  const reading = new Set<Literal>();
  reach(head.args[words[0]]);
  for (const goal of body.filter((each) => !each.negated)) {
    const [from, to] = keyOf(goal) === "=/2" ? [0, 1] : (infoOf(program, goal).words ?? []);
    if (from === undefined || !isReached(goal.args[from])) continue;
    reach(goal.args[to!]);
    if (!builtinOf(goal)) reading.add(goal);
  }
  return reading;
}

/**
 * Bounds the length of a reordered program's sentences. Each nonterminal is given how many words it may use beyond its
 * fewest, and hands back what is left. A meaning that only grows can be blurred, to see whether the language is endless.
 *
 *     nbar(adj(A, N)) --> [A], { adjective(A) }, nbar(N).
 *     nbar(adj(A, N), L0, L) --> { '$spend'(L0, 1, L1) }, [A], { adjective(A) }, nbar(M, L1, L), { '$blur'(L0, 0, m, M, N) }.
 */
import { ArgumentFlow, slotOf } from "../../analyses/argument-flow.ts";
import { CallGraph, displayName } from "../../analyses/call-graph.ts";
import { leafName } from "../../analyses/modes/call-pattern.ts";
import { addTo, components } from "../../clauses/graph.ts";
import { type Clause, infoOf, keyOf, type Literal, type PredicateKey, type Program } from "../../clauses/program.ts";
import { atom, numberTerm, type Term, variable, variablesOf } from "../../clauses/terms.ts";
import { isBlank } from "./drop-idle-arguments.ts";

/** Where no argument is plainly a meaning, what a recursion hands up is blurred from this depth on. */
const SEEN_DEPTH = 3;

const isPhrase = (goal: Literal): boolean => goal.wordOrder !== undefined && !goal.threads;

function lengthOf({ body }: Clause, fewest: ReadonlyMap<PredicateKey, number>): number {
  const words = (goal: Literal): number =>
    isPhrase(goal) ? (fewest.get(keyOf(goal)) ?? Infinity) : +(goal.threads === "word");
  return body.reduce((sum, goal) => sum + words(goal), 0);
}

function fewestWords(rules: readonly Clause[]): Map<PredicateKey, number> {
  const fewest = new Map<PredicateKey, number>();
  const users = new Map<PredicateKey, Clause[]>();
  for (const rule of rules) for (const goal of rule.body.filter(isPhrase)) addTo(users, keyOf(goal), rule);
  const pending = new Set(rules);
  for (const rule of pending) {
    pending.delete(rule);
    const key = keyOf(rule.head);
    const length = lengthOf(rule, fewest);
    if (length >= (fewest.get(key) ?? Infinity)) continue;
    fewest.set(key, length);
    for (const user of users.get(key) ?? []) pending.add(user);
  }
  return fewest;
}

export interface Counted {
  readonly program: Program;
  readonly blurs: boolean;
  /** The nonterminals' names as their author wrote them. */
  readonly shown: ReadonlyMap<PredicateKey, string>;
}

/** The entry's first argument is the number of words to use beyond the fewest. */
export function countWords(program: Program, entry: PredicateKey): Counted {
  const spells = (literal: Literal): boolean => !!infoOf(program, literal).adornment?.modes.includes("words");
  const fewest = fewestWords(program.clauses.filter(({ head }) => spells(head)));
  const meanings = new ArgumentFlow(program).onlyBuilt();
  const info = new Map(program.info);
  const shown = new Map<PredicateKey, string>();
  const groups = components([entry], new CallGraph(program).calleesOf);
  const recursion = new Map(groups.flatMap((group) => group.map((key) => [key, group])));
  let sites = 0;

  const counted = (literal: Literal, before: Term, after: Term): Literal => {
    const own = infoOf(program, literal);
    const { skeleton, modes, groundAfter } = own.adornment!;
    const result = { ...literal, name: `${literal.name} counted`, args: [...literal.args, before, after] };
    const leaves = [0, 1].map((more) => variable(leafName(modes.length + more)));
    info.set(keyOf(result), {
      ...own,
      adornment: {
        skeleton: [...skeleton, ...leaves],
        modes: [...modes, "ground", "free"],
        groundAfter: [...groundAfter, true, true],
      },
    });
    shown.set(keyOf(result), displayName(program, keyOf(literal)));
    return result;
  };

  const blurred = (goal: Literal, allowance: Term, isRecursive: boolean): Literal[] => {
    const { skeleton, modes } = infoOf(program, goal).adornment!;
    const leaves = variablesOf(skeleton);
    const args = [...goal.args];
    const blurs: Literal[] = [];
    let grounds = goal.grounds ?? [];
    for (const [at, arg] of goal.args.entries()) {
      const leaf = skeleton[at];
      const isFree = leaf.type === "variable" && modes[leaves.indexOf(leaf.name)] === "free";
      const isMeaning = arg.type === "variable" && meanings.has(slotOf(goal, at));
      if (!isFree || isBlank(arg) || !(isMeaning || (isRecursive && meanings.size === 0))) continue;
      args[at] = variable(`Meaning ${++sites}`);
      const [depth, marker] = [numberTerm(isMeaning ? 0 : SEEN_DEPTH), atom(`$meaning ${sites}`)];
      blurs.push({ name: "$blur", args: [allowance, depth, marker, args[at], arg], at: goal.at });
    }
    if (blurs.length > 0) [blurs[blurs.length - 1], grounds] = [{ ...blurs[blurs.length - 1], grounds }, []];
    return [{ ...goal, args, grounds }, ...blurs];
  };

  const rewrite = (clause: Clause): Clause[] => {
    const { head } = clause;
    if (!spells(head)) return [clause];
    const isEntry = keyOf(head) === entry;
    const extra = lengthOf(clause, fewest) - fewest.get(keyOf(head))!;
    if (!Number.isFinite(extra)) return [];
    const given = isEntry ? head.args[0] : variable("Left 0");
    const body: Literal[] = [];
    let left = given;
    const pass = (make: (after: Term) => Literal): void => {
      const after = variable(`Left ${body.length + 1}`);
      const goal = make(after);
      body.push({ ...goal, grounds: [...(goal.grounds ?? []), after.name] });
      left = after;
    };
    if (extra > 0) pass((after) => ({ name: "$spend", args: [left, numberTerm(extra), after], at: head.at }));
    for (const goal of clause.body) {
      const [call, ...blurs] = isPhrase(goal)
        ? blurred(goal, given, recursion.get(keyOf(goal)) === recursion.get(keyOf(head)))
        : [goal];
      if (isPhrase(goal)) pass((after) => counted(call, left, after));
      else body.push(call);
      body.push(...blurs);
    }
    if (isEntry) body.push({ name: "$spent", args: [left], at: head.at });
    return [{ head: isEntry ? head : counted(head, given, left), body }];
  };
  const clauses = program.clauses.flatMap(rewrite);
  return { program: { clauses, info }, blurs: sites > 0, shown };
}

/**
 * Passes the parts of a record as arguments of their own, where every rule and every call spells the record out, and
 * drops the arguments that no rule or no call uses. A grammar with long lists of features then builds none of them.
 *
 *     np([Number, _Case], Tree) --> ...      vp --> np([sg, acc], Tree).
 *     np(Number, Tree) --> ...               vp --> np(sg, Tree).
 */
import { addTo } from "../../clauses/graph.ts";
import {
  type Clause,
  calledBy,
  clauseVariables,
  groupByPredicate,
  keyOf,
  type Literal,
  mapClause,
  nameSupply,
  type PredicateKey,
  type Program,
  termsOf,
} from "../../clauses/program.ts";
import {
  atom,
  type Compound,
  compound,
  functorKey,
  isCons,
  mapVariables,
  occurrences,
  splitList,
  type Term,
  variable,
  variablesOf,
} from "../../clauses/terms.ts";

/** The back ends copy a predicate for the parts of a small record themselves. Only wider ones need this pass. */
const FEWEST_FEATURES = 10;
/** No predicate is spread to more arguments than this. */
const MOST_ARGUMENTS = 100;

/** Where an argument of the new predicate comes from: an argument of the old one, and then a part at each level. */
type Path = readonly number[];

/** What each head, or each call, has at one path. */
type Use = readonly Term[];

/** The paths to the parts that are worth passing, among what the heads and the calls have at one path. */
function pathsUnder(
  path: Path,
  heads: Use,
  calls: Use,
  isVoid: (term: Term) => boolean,
  room: { left: number },
): Path[] {
  const [inHeads, inCalls] = [heads, calls].map((terms) => terms.filter((term) => !isVoid(term)));
  if (inHeads.length === 0 || inCalls.length === 0) return [];
  const [first, ...others] = [...inHeads, ...inCalls];
  if (first.type === "variable" || others.some((term) => functorKey(term) !== functorKey(first))) return [path];
  if (first.type !== "compound") return [];
  if (room.left < first.args.length - 1) return [path];
  room.left -= first.args.length - 1;
  const partsAt = (terms: readonly Term[], at: number): Use => terms.map((term) => (term as Compound).args[at]);
  return first.args.flatMap((_, at) =>
    pathsUnder([...path, at], partsAt(inHeads, at), partsAt(inCalls, at), isVoid, room),
  );
}

/** The variables, as objects, that occur once in their clause. */
function voidsOf(clauses: readonly Clause[]): { clauses: Clause[]; isVoid: (term: Term) => boolean } {
  const voids = new Set<Term>();
  const marked = clauses.map((clause) => {
    const counts = new Map<string, number>();
    for (const name of occurrences(termsOf(clause))) counts.set(name, (counts.get(name) ?? 0) + 1);
    return mapClause(clause, (term) =>
      mapVariables(term, (own) => {
        if (counts.get(own.name)! > 1) return own;
        const copy = { ...own };
        voids.add(copy);
        return copy;
      }),
    );
  });
  return { clauses: marked, isVoid: (term) => voids.has(term) };
}

function spreadOnce(program: Program, pinned: ReadonlySet<PredicateKey>): Program {
  const { clauses, isVoid } = voidsOf(program.clauses);
  const calls = new Map<PredicateKey, Literal[]>();
  for (const { body } of clauses) for (const goal of body.map(calledBy)) addTo(calls, keyOf(goal), goal);
  const newName = nameSupply(program.clauses.map(({ head }) => head.name));
  const info = new Map(program.info);
  const changes = new Map<PredicateKey, { name: string; paths: Path[] }>();
  for (const [key, own] of groupByPredicate(clauses)) {
    const { words, ...traits } = program.info.get(key) ?? {};
    const { head } = own[0];
    if (pinned.has(key) || traits.tabled || traits.dynamic || !calls.has(key)) continue;
    const room = { left: MOST_ARGUMENTS - head.args.length };
    const at = (literals: readonly Literal[], place: number): Use => literals.map(({ args }) => args[place]);
    const heads = own.map((clause) => clause.head);
    const paths = head.args.flatMap((_, place) =>
      words?.includes(place)
        ? [[place]]
        : pathsUnder([place], at(heads, place), at(calls.get(key)!, place), isVoid, room),
    );
    if (paths.length === head.args.length && paths.every((path) => path.length === 1)) continue;
    const name = newName(head.name);
    const moved = words?.map((place) => paths.findIndex((path) => path[0] === place)) as [number, number] | undefined;
    changes.set(key, { name, paths });
    info.set(`${name}/${paths.length}`, { copies: key, category: head.name, ...traits, words: moved });
  }
  if (changes.size === 0) return program;

  const rewrite = (clause: Clause): Clause => {
    const newVariable = nameSupply(clauseVariables(clause));
    const spread = (literal: Literal): Literal => {
      const callee = calledBy(literal);
      const change = changes.get(keyOf(callee));
      if (!change) return literal;
      const partAt = ([place, ...steps]: Path): Term =>
        steps.reduce<Term>(
          (term, at) => (term.type === "compound" ? term.args[at] : variable(newVariable("_"))),
          callee.args[place],
        );
      const args = change.paths.map(partAt);
      if (callee === literal) return { ...literal, name: change.name, args };
      return {
        ...literal,
        args: literal.args.with(1, args.length > 0 ? compound(change.name, args) : atom(change.name)),
      };
    };
    return { head: spread(clause.head), body: clause.body.map(spread) };
  };
  return { clauses: clauses.map(rewrite), info };
}

const isWide = (term: Term): boolean =>
  term.type === "compound" && variablesOf(isCons(term) ? splitList(term).items : term.args).length >= FEWEST_FEATURES;

/** The `pinned` predicates are called from outside, and stay as they are. */
export function spreadArguments(program: Program, pinned: ReadonlySet<PredicateKey>): Program {
  if (!program.clauses.some(({ head, body }) => body.length > 0 && head.args.some(isWide))) return program;
  // Dropping one argument leaves others unused.
  let current = program;
  for (let next = spreadOnce(current, pinned); next !== current; next = spreadOnce(current, pinned)) current = next;
  return current;
}

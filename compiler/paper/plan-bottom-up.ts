/**
 * Plans a rewritten program as it stands. Guards are ordinary relations, the seed is a fact made at run time, and the
 * words stay in the facts. Each relation is one table, with a hash index for each set of columns on which it is joined.
 */
import { CallGraph } from "../analyses/call-graph.ts";
import { GroundColumns } from "../analyses/ground-columns.ts";
import { isGuard } from "../analyses/guards.ts";
import type { Plan, Relation, RulePlan, Step } from "../backends/chart/plan.ts";
import { strataOf } from "../backends/chart/plan-joins.ts";
import { builtinOf } from "../clauses/builtins.ts";
import { errorAt } from "../clauses/diagnostics.ts";
import { type Clause, type DuplicateCheck, keyOf, type Literal, type PredicateKey } from "../clauses/program.ts";
import { occurrences, type Term, variable, variablesOf } from "../clauses/terms.ts";
import { givenVariables, type Stage } from "../passes/stage.ts";

function newRelation(key: PredicateKey, ground: readonly boolean[], check: DuplicateCheck): Relation {
  return {
    key,
    name: key.slice(0, key.lastIndexOf("/")),
    shownAs: key,
    guard: [],
    isGuardOpen: [],
    columns: [...ground.keys()],
    isColumnOpen: ground.map((isGround) => !isGround),
    deferred: [],
    check,
    rules: [],
  };
}

const newRule = (
  clause: Clause,
  guard: readonly Term[],
  steps: readonly Step[],
  columns: readonly Term[],
): RulePlan => ({
  clause,
  guard,
  steps,
  columns,
  deferred: [],
  payload: [],
  category: null,
  parts: [],
  wraps: false,
});

/** `forced` is the check for every relation, in place of its own. */
export function planBottomUp(stage: Stage, words: Plan["words"], forced?: DuplicateCheck): Plan {
  const { program, seed, goal: query } = stage;
  const analysis = new GroundColumns(program, seed, givenVariables(stage));
  const relations = new Map<string, Relation>();
  for (const [key, ground] of analysis.columns) {
    const check = forced ?? program.info.get(key)?.check ?? "subsumption";
    const isChecked = check !== "none";
    relations.set(key, newRelation(key, ground, isChecked && !ground.includes(false) ? "equality" : check));
  }
  // Magic ties the strata together, but only the source's order matters: a negation waits for all else to be derived.
  const source = program.clauses
    .filter(({ head }) => !isGuard(program, head))
    .map((clause) => ({ ...clause, body: clause.body.filter((goal) => !isGuard(program, goal)) }));
  const strata = strataOf(new CallGraph({ ...program, clauses: source }), keyOf(query));

  function indexOn(relation: Relation, keys: readonly number[]): Relation {
    const key = `${relation.key} on ${keys}`;
    if (keys.length === 0) return relation;
    if (!relations.has(key)) {
      const name = `${relation.name}_by_${keys.map((column) => column + 1).join("_")}`;
      relations.set(key, {
        ...relation,
        key,
        name,
        guard: keys,
        isGuardOpen: keys.map(() => false),
        rules: [],
        indexes: relation,
      });
    }
    return relations.get(key)!;
  }

  function stepFor(goal: Literal, ground: ReadonlySet<string>, before: readonly Literal[]): Step {
    const relation = relations.get(keyOf(goal));
    const isGround = (term: Term): boolean => occurrences([term]).every((name) => ground.has(name));
    const keys = [...goal.args.keys()].filter((i) => relation?.isColumnOpen[i] === false && isGround(goal.args[i]));
    const isAnything = (arg: Term): boolean =>
      arg.type === "variable" &&
      occurrences([...before, goal].flatMap(({ args }) => args)).filter((name) => name === arg.name).length === 1;
    if (goal.negated && !(relation && goal.args.every((arg, i) => keys.includes(i) || isAnything(arg)))) {
      throw errorAt(goal.at, "this negation may not be ground, which only the default preset can compile");
    }
    if (relation) {
      const stratum = goal.negated ? (strata.get(relation.key) ?? 0) : undefined;
      const terms = { guard: keys.map((i) => goal.args[i]), columns: goal.args, deferred: [] };
      return { kind: "join", goal, callee: indexOn(relation, keys), ...terms, reads: false, merges: false, stratum };
    }
    if (builtinOf(goal)) return { kind: keyOf(goal) === "=/2" ? "unify" : "builtin", goal };
    const lexicon = analysis.lexiconOf(goal);
    if (!lexicon) return { kind: "solve", goal };
    return { kind: "lookup", goal, lexicon, index: lexicon.bestIndex(goal, (name) => ground.has(name)) };
  }

  function stepsFor(body: readonly Literal[], known: readonly string[] = []): Step[] {
    const ground = new Set(known);
    return analysis.grounding(body).map((grounds, i) => {
      const used = variablesOf(body[i].args);
      const step = stepFor(
        { ...body[i], grounds, needsGround: body[i].needsGround?.filter((name) => used.includes(name)) },
        ground,
        body.slice(0, i),
      );
      for (const name of grounds) ground.add(name);
      return step;
    });
  }

  if (seed) {
    const goal = { name: "given", args: [stage.given], at: seed.at };
    relations
      .get(keyOf(seed))!
      .rules.push(newRule({ head: seed, body: [goal] }, [], [{ kind: "seed", goal }], seed.args));
  }
  for (const clause of program.clauses) {
    relations.get(keyOf(clause.head))?.rules.push(newRule(clause, [], stepsFor(clause.body), clause.head.args));
  }
  // Answers are always checked, so that none is given twice.
  const entry: Relation = {
    ...newRelation("answer/2", [false], "variant"),
    shownAs: "",
    guard: [0],
    isGuardOpen: [false],
    columns: [1],
  };
  const head = { name: entry.name, args: [stage.given, stage.answer], at: query.at };
  // A relation starts when it is first joined. A negated one starts at once, or its guards could come after the verdict.
  const negated = new Set(program.clauses.flatMap(({ body }) => body.filter((goal) => goal.negated).map(keyOf)));
  for (const key of seed ? negated : []) {
    if (!relations.has(key)) continue;
    const { name, columns } = relations.get(key)!;
    const body = [
      { name, args: columns.map((column) => variable(`Any ${column}`)), at: query.at },
      { name: "fail", args: [], at: query.at },
    ];
    entry.rules.push(newRule({ head, body }, [stage.given], stepsFor(body), [stage.answer]));
  }
  entry.rules.push(
    newRule({ head, body: [query] }, [stage.given], stepsFor([query], givenVariables(stage)), [stage.answer]),
  );
  return { program, words, entry, relations: [entry, ...relations.values()], tokenClasses: [] };
}

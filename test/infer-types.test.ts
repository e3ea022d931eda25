import fc from "fast-check";
import { expect, it } from "vitest";
import { keyOf, mapClause } from "../compiler/clauses/program.ts";
import { functorKey, mapVariables, variable } from "../compiler/clauses/terms.ts";
import { substitute, unifyAll } from "../compiler/clauses/unify.ts";
import { inferTypes } from "../compiler/module/types/infer-types.ts";
import { readGrammar } from "../compiler/syntax/read-grammar.ts";

const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: fc.constantFrom("X", "Y", "Z", "X", "Y", "a", "b", "1", "[]"), weight: 5 },
    tie("term").map((arg) => `f(${arg})`),
    fc.tuple(tie("term"), tie("term")).map((args) => `g(${args})`),
    fc.tuple(tie("term"), tie("term")).map(([head, tail]) => `[${head}|${tail}]`),
  ),
}));
const literal = (...names) =>
  fc.tuple(fc.constantFrom(...names), term, term).map(([name, x, y]) => `${name}(${x}, ${y})`);
const clause = (head, ...callees) =>
  fc
    .tuple(literal(head), fc.array(literal(...callees), { maxLength: 2 }))
    .map(([first, body]) => `${first} :- ${[...body, "true"]}.`);
const clauses = (...names) => fc.array(clause(...names), { minLength: 1, maxLength: 3 });
const programs = fc
  .tuple(clauses("p", "q", "r", "q", "p", "="), clauses("q", "q", "r", "r", "="), clauses("r", "r", "="))
  .map((groups) => groups.flat().join("\n"));

/** The goal's instances that short proofs give, breadth first. */
function answersOf({ clauses }, goal) {
  const answers = [];
  const states = [{ args: goal.args, goals: [goal], depth: 0 }];
  for (const [serial, { args, goals, depth }] of states.entries()) {
    const [first, ...rest] = goals;
    if (!first) answers.push(args);
    if (!first || depth > 9 || states.length > 300) continue;
    const rename = (each) => mapVariables(each, ({ name }) => variable(`${name} ${serial}`));
    const builtin = { head: { args: first.args.toReversed() }, body: [] };
    const own = clauses.filter(({ head }) => keyOf(head) === keyOf(first)).map((each) => mapClause(each, rename));
    for (const { head, body } of ["=", "true"].includes(first.name) ? [builtin] : own) {
      const unifier = new Map();
      if (!unifyAll(head.args, first.args, unifier)) continue;
      const bound = (terms) => terms.map((each) => substitute(each, unifier));
      const next = [...body, ...rest].map((each) => ({ ...each, args: bound(each.args) }));
      states.push({ args: bound(args), goals: next, depth: depth + 1 });
    }
  }
  return answers;
}

const fits = (value, { classes, constants, variants }) =>
  classes.has("term") ||
  constants.has(functorKey(value)) ||
  variants.some(
    ({ name, args }) =>
      value.type === "compound" && name === value.name && args.every((type, at) => fits(value.args[at], type)),
  );

it("infers types that cover the answers of random programs", () => {
  const numRuns = Number(process.env.RUNS ?? 300);
  let informative = 0;
  const covers = (source) => {
    const { program } = readGrammar(source);
    const goal = { ...program.clauses[0].head, args: [variable("A"), variable("B")] };
    const [types] = inferTypes(program, undefined, [{ goal, terms: goal.args }]).answers;
    const answers = answersOf(program, goal);
    if (answers.length > 0 && types.some(({ classes }) => !classes.has("term"))) informative++;
    return answers.every((args) => args.every((value, at) => fits(value, types[at])));
  };
  fc.assert(fc.property(programs, covers), { seed: 1996, numRuns });
  expect(informative).toBeGreaterThan(numRuns / 3);
});

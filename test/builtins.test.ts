import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { variablesOf } from "../compiler/clauses/terms.ts";
import { compile, load } from "../compiler/compile.ts";
import { readTerm } from "../compiler/syntax/read-term.ts";
import { shown, startSwipl } from "./swipl.ts";

const folder = new URL("goals/", import.meta.url);
const HEADER = ":- use_module(library(dcg/basics)).\n:- use_module(library(dcg/high_order)).\n";

/** The variables of a goal, apart from those of its lambdas. */
const variablesIn = (goal) =>
  variablesOf([readTerm(goal)]).filter((name) => name[0] !== "_" && !(goal.includes("]>>") && /^[ABEO]$/.test(name)));

let consult: Awaited<ReturnType<typeof startSwipl>>;
beforeAll(async () => {
  consult = await startSwipl();
}, 60_000);

describe.each(readdirSync(folder))("%s has SWI-Prolog's answers, in its order, and its errors", (file) => {
  const goals = readFileSync(new URL(file, folder), "utf8").trim().split("\n");
  const source = `${HEADER}
    outcome(N, Outcome) :- catch(findall(X, goal(N, X), Outcome), error(Error, _), kind(Error, Outcome)).
    kind(Error, Kind) :- functor(Error, Name, _), ( Name == domain_error -> Kind = type_error ; Kind = Name ).
    ${goals.map((goal, at) => `goal(${at}, [${variablesIn(goal)}]) :- ${goal}.`).join("\n")}`;
  let expected: ReturnType<typeof consult>;
  let module: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    expected = consult(source);
    module = await load(compile(source, { queries: { outcome: "outcome(+,-)" } }));
  }, 60_000);

  test.each(goals.map((goal, at) => [goal, at]))("%s", (_goal, at) => {
    expect(module.outcome(at).all().map(shown)).toEqual(expected("[O]", `outcome(${at}, O)`));
  });
});

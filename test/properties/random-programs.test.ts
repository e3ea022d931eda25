/** Emitted code, the interpreter, SWI-Prolog and brute force agree on random programs. See docs/testing.md. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { datalog, prologGrammar, pureGrammar } from "./arbitraries.ts";
import { checkDatalog } from "./check-datalog.ts";
import { checkDirect } from "./check-direct.ts";
import { checkGrammar } from "./check-grammar.ts";
import { Checker } from "./checker.ts";
import { idiomaticGrammar } from "./idioms/grammar.ts";
import { startOracle } from "./oracle.ts";

const GRAMMARS = Number(process.env.GRAMMARS ?? 300);
const SEED = Number(process.env.SEED ?? 1996);

/**
 * The floors are for each program, so that no run can pass on queries that have no answers. `reach` has the least share
 * of the programs that must get each back end.
 */
const FAMILIES = [
  {
    name: "pure grammars",
    share: 0.6,
    arbitrary: pureGrammar,
    check: (checker, program) => checkGrammar(checker, program, true),
    floors: {
      "compared, with answers": 2,
      "compared, with none": 0.3,
      "answers with variables": 0.5,
      "counts above one": 0.8,
      "endless counts": 0.1,
      "endless generations": 0.05,
      trees: 1.5,
      "round trips": 1.2,
      interpreted: 0.4,
      "under a preset": 0.1,
    },
  },
  {
    name: "grammars that need Prolog's order",
    share: 0.25,
    arbitrary: prologGrammar,
    check: (checker, program) => checkGrammar(checker, program, false),
    floors: { "compared, with answers": 1.5, "compared, with none": 0.5 },
  },
  {
    name: "idiomatic grammars",
    share: 0.5,
    arbitrary: idiomaticGrammar,
    check: checkDirect,
    floors: {
      "compared, with answers": 10,
      "compared, with none": 5,
      "several answers": 0.8,
      counts: 12,
      trees: 3,
      generations: 1.5,
      read: 7,
      write: 1.5,
      "endless generations": 0.01,
    },
    reach: {
      "parse: direct at least in part": 0.9,
      "parse: wholly direct": 0.9,
      "parse: only functions": 0.35,
      "generate: direct at least in part": 0.8,
      "generate: wholly direct": 0.8,
      "generate: only functions": 0.35,
    },
  },
  {
    name: "Datalog",
    share: 0.15,
    arbitrary: datalog,
    check: checkDatalog,
    floors: { "compared, with answers": 2.5, counts: 0.3, interpreted: 0.6, "under a preset": 0.1 },
  },
];

const oracle = await startOracle();

test.each(FAMILIES)("$name", { timeout: GRAMMARS * 1000 }, async (family) => {
  const { name, share, arbitrary, check, floors, reach } = family;
  const checker = new Checker(oracle);
  const numRuns = Math.ceil(GRAMMARS * share);
  const holds = fc.asyncProperty(arbitrary, async (program) => {
    // The test runner needs a turn now and then.
    await new Promise(setImmediate);
    check(checker, program);
  });
  await fc.assert(holds, { numRuns, seed: SEED, unbiased: true, endOnFailure: process.env.SHRINK === undefined });
  const { tally } = checker;
  console.info(name, JSON.stringify(tally));
  const shares = Object.keys(reach || {}).map(
    (what) => `${what}: ${Math.round((100 * (tally[what] ?? 0)) / numRuns)}%`,
  );
  if (reach) console.info(shares.join("\n"));
  for (const [what, floor] of Object.entries({ ...floors, ...reach }))
    expect(tally[what], what).toBeGreaterThan(floor * numRuns);
  expect(tally.declined ?? 0).toBeLessThan(tally.queries / 30);
});

/** `npm run bench:paper [generate|parse]`: the table of docs/paper.md, as Markdown. */
import { readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { type CompileOptions, compile, load } from "../compiler/compile.ts";
import { type InterpreterOptions, interpret } from "../compiler/paper/interpreter/interpreter.ts";
import { answer, areSameAnswers, type Case, type Runner, requestOf } from "../compiler/tools/benchmark/cases.ts";
import { millisecondsOf, showMeasured, time } from "../compiler/tools/benchmark/timing.ts";
import { readCases } from "./workload.ts";

type Row = readonly [label: string, options: InterpreterOptions];

const ROWS: readonly Row[] = [
  ["`none`: strict bottom-up", { preset: "none" }],
  ["`lexical`", { preset: "lexical" }],
  ["`magic`: the four steps", { preset: "magic" }],
  ["`magic`, run-time abstraction to depth 4", { preset: "magic", runTimeAbstraction: { depth: 4 } }],
  ["`magic`, off-line abstraction", { preset: "magic", with: ["abstract-guards"] }],
  ["`paper-v1`, naive", { preset: "paper-v1", strategy: "naive" }],
  ["`paper-v1`: no lexical guards, no unbound arguments", { preset: "paper-v1" }],
  ["and cycle removal", { preset: "paper-v1", with: ["remove-cycles"] }],
  ["and indexing", { preset: "paper-v1", with: ["remove-cycles", "index-guards"] }],
  ["and unfolding", { preset: "paper-v2", without: ["choose-checks"] }],
  ["and no check where proved needless: `paper-v2`", { preset: "paper-v2" }],
  ["`paper-v2`, not-so-naive", { preset: "paper-v2", strategy: "not-so-naive" }],
  ["`default`, every check kept", { without: ["choose-checks"] }],
  ["`default`", {}],
];

const SECONDS = 0.3;
/** For one input. No run that halts comes near it. */
const LIMITS = { maxFacts: 10_000, timeoutMs: 1000 };
const EXAMPLE = "john buys mary a book";

const direction = process.argv[2] ?? "generate";
if (direction !== "generate" && direction !== "parse") throw new Error("the direction is generate or parse");

/** The time for all the cases, once their answers are seen to be right. */
async function timeCell(runner: Runner, limited: Runner, cases: readonly Case[]): Promise<string | undefined> {
  const requests = cases.map(requestOf);
  try {
    if (!requests.every((request, i) => areSameAnswers(answer(limited, request), cases[i].expect!)))
      return "loses answers";
  } catch (error) {
    if ((error as { code?: string }).code === "limit") return undefined;
    throw error;
  }
  const work = (): unknown => requests.map((request) => answer(runner, request));
  return showMeasured(await time(work, millisecondsOf(work), SECONDS), "");
}

const withLimits = (
  grammar: { [name in keyof Runner]: (input: never, limits: typeof LIMITS) => ReturnType<Runner[name]> },
): Runner => ({
  generate: (meaning) => grammar.generate(meaning as never, LIMITS),
  parse: (tokens) => grammar.parse(tokens as never, LIMITS),
});

async function measure(source: string, cases: readonly Case[], options: InterpreterOptions): Promise<string[]> {
  const interpreter = interpret(source, options);
  const interpreted = await timeCell(interpreter, withLimits(interpreter), cases);
  if (interpreted === undefined) return ["reaches the limit", "", "", ""];
  const counts = cases.map((each) => {
    const results = each.parse ? interpreter.parse(each.parse) : interpreter.generate(each.generate);
    results.all();
    return results.counts;
  });
  const total = (name: "facts" | "duplicateChecks"): string =>
    counts.reduce((sum, each) => sum + each[name], 0).toLocaleString("en");
  const cells = [total("facts"), total("duplicateChecks"), interpreted];
  if (options.runTimeAbstraction || options.strategy === "naive") return [...cells, "interpreter only"];
  const module = await load(compile(source, { ...options, directions: [direction], direct: false } as CompileOptions));
  return [...cells, (await timeCell(module, withLimits(module), cases)) ?? "reaches the limit"];
}

async function printTable(name: string, title: string, chosen: (each: Case) => boolean): Promise<void> {
  const path = `test/cases/${name}`;
  const cases = readCases(path).filter((each) => direction in each && chosen(each));
  console.log(
    `\n| ${name}, ${title} | Facts | Duplicate checks | Interpreted, ms | Emitted, ms |\n| --- | ---: | ---: | ---: | ---: |`,
  );
  for (const [label, options] of ROWS) {
    console.log(`| ${[label, ...(await measure(readFileSync(path, "utf8"), cases, options))].join(" | ")} |`);
  }
}

const isExample = ({ parse, expect }: Case): boolean =>
  (parse ?? (expect?.[0] as string[] | undefined))?.join(" ") === EXAMPLE;

console.log(
  `Direction: ${direction}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}.`,
);
await printTable("buys.pl", `"${EXAMPLE}"`, isExample);
await printTable("english.pl", "all of its cases", () => true);

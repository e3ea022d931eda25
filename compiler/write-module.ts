/** From prepared queries to a module's text, before it is linked with the runtime. It runs in a browser too. */

import { BlockedError } from "./analyses/modes/blocked-error.ts";
import { reportUnsupported } from "./analyses/report-unsupported.ts";
import { chartGenerator, chartParser, chartQuery } from "./backends/chart/chart-answers.ts";
import { type PlanOptions, planDirection } from "./backends/chart/plan-direction.ts";
import { type BackendOptions, chooseBackend, chooseTable } from "./backends/choose-backend.ts";
import { directAnswers } from "./backends/direct/direct-answers.ts";
import { emitRuleTable } from "./backends/rule-table/emit-rule-table.ts";
import { type Diagnostic, diagnostic, errorAt, GrammarError, type Location } from "./clauses/diagnostics.ts";
import type { Answers } from "./module/answers.ts";
import {
  exportComplete,
  exportGenerate,
  exportMissing,
  exportParse,
  exportQuery,
  exportRead,
  exportTextFunctions,
  exportWrite,
  PARSE,
  unsupported,
} from "./module/exports.ts";
import { ModuleText } from "./module/module-text.ts";
import { exportWithFacts } from "./module/with-facts.ts";
import { WritingAids } from "./module/writing-aids.ts";
import type { Direction } from "./passes/directions.ts";
import type { Prepared } from "./prepare.ts";

export interface WriteOptions extends PlanOptions, BackendOptions {
  /** The directions to compile; by default both. One that is left out throws when it is called. */
  readonly directions?: readonly ("generate" | "parse")[];
  /** With false, the module is smaller and quicker to compile, and lacks `complete` and `generate()`. */
  readonly writingAids?: boolean;
}

export interface WrittenModule {
  readonly text: string;
  /** For each line, the rule that it comes from. */
  readonly origins: readonly (Location | undefined)[];
  /** Whether its meanings are lists of NLTK's features. */
  readonly hasFeatureLists: boolean;
  /** The names of its functions. */
  readonly exported: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const NO_WORDS =
  "the start rule reads no words, so there is nothing to parse or generate; name another start, or a query";
/** The export that gives one answer of each direction, as text. */
const ONE_ANSWER = { parse: "read", generate: "write" } as const;
const FROM_CHART = { parse: chartParser, generate: chartGenerator, query: chartQuery };
const NO_AIDS = "this module was compiled without its writing aids";

export function writeModule(prepared: Prepared, options: WriteOptions = {}): WrittenModule {
  const { directions = ["generate", "parse"], writingAids = true } = options;
  const { grammar, queries, top } = prepared;
  const module = new ModuleText();
  const warnings = [...prepared.warnings];
  const answersTo = (direction: Direction): Answers => {
    reportUnsupported(direction.program, direction.goal);
    const plan = planDirection(direction, options, (warning) => warnings.push(warning));
    const chart = FROM_CHART[direction.kind](module, grammar, plan);
    const choice = chooseBackend(module, grammar, direction, plan, options);
    return choice.backend === "chart"
      ? chart
      : directAnswers(module, grammar, direction, choice.plan, !!choice.trial, chart);
  };
  if (grammar.program.clauses.length === 0 && queries.length === 0) throw errorAt(top, "the grammar has no rules");
  if (!prepared.start && queries.length === 0) warnings.push(diagnostic("warning", top, NO_WORDS));

  const table = chooseTable(prepared, options);
  const fromTable = table && emitRuleTable(module, table, grammar.tokens);
  const aids = writingAids && prepared.parse && new WritingAids(module, grammar, prepared.parse);
  const parser = (): string =>
    directions.includes("parse") ? `${PARSE}(input, options)` : answersTo(prepared.parse!).results("input");
  const everySentence = (): string => (aids ? aids.everySentence(parser) : unsupported(module, NO_AIDS));
  /** A query may be called `read` or `write`, and then keeps its name. */
  const isFree = (name: string): boolean => !queries.some((query) => query.name === name);

  const exportParsing = (direction: Direction): void => {
    const answers = fromTable?.parse ?? answersTo(direction);
    exportParse(module, answers);
    if (isFree("read")) exportRead(module, grammar.tokens, answers);
    if (fromTable) exportComplete(module, grammar.tokens, fromTable.completions("prefix"));
    else if (aids) aids.exportComplete();
  };
  const exportGeneration = (direction: Direction): void => {
    const answers = fromTable?.generate ?? answersTo(direction);
    exportGenerate(module, `return ${answers.results("meaning")};`, fromTable ? undefined : everySentence());
    if (isFree("write")) exportWrite(module, answers);
  };
  const exportAbsent = (name: "parse" | "generate", reason: string, listsSentences = false): void => {
    if (listsSentences) exportGenerate(module, unsupported(module, reason), everySentence());
    else exportMissing(module, name, reason);
    if (isFree(ONE_ANSWER[name])) exportMissing(module, ONE_ANSWER[name], reason);
  };

  const blocked: Diagnostic[] = [];
  for (const name of ["generate", "parse"] as const) {
    const direction = prepared[name];
    try {
      if (!direction) exportAbsent(name, NO_WORDS);
      else if (!directions.includes(name)) exportAbsent(name, `this module was compiled without ${name}`);
      else if (name === "parse") exportParsing(direction);
      else exportGeneration(direction);
    } catch (error) {
      if (!(error instanceof BlockedError)) throw error;
      const [cause] = error.diagnostics;
      const message = `cannot ${name}: ${cause.message}`;
      blocked.push({ ...cause, message });
      const reason = `${cause.file.replace(/^.*[\\/]/, "")}:${cause.line}:${cause.column}: ${message}`;
      exportAbsent(name, reason, name === "generate");
    }
  }
  if (!module.functions.has("complete"))
    exportMissing(module, "complete", writingAids ? "this module has no parser to complete with" : NO_AIDS);
  if (blocked.length > 0 && blocked.length === directions.length && queries.length === 0)
    throw new GrammarError(blocked);
  for (const cause of blocked) warnings.push({ ...cause, severity: "warning" });

  for (const { name, query, direction } of queries) exportQuery(module, name, query.given.length, answersTo(direction));
  exportTextFunctions(module, grammar.tokens);
  exportWithFacts(module, prepared.dynamic);
  return { ...module.finish(), exported: [...module.functions.keys()], hasFeatureLists: !!table?.features, warnings };
}

/** Writes a grammar that is planned as a rule table. It is all data: the loop is in the runtime. */
import { COLUMNS, LAST_DIGIT, LEADING_DIGIT, type Value } from "../../../runtime/rule-table/table.ts";
import type { TokenKind } from "../../clauses/grammar.ts";
import { exportComplete, exportFunction, inputSeed } from "../../module/exports.ts";
import { CONSTANTS, type ModuleText, PURE } from "../../module/module-text.ts";
import { quote } from "../../module/quote.ts";
import type { TablePlan } from "./plan-table.ts";

function digitsOf(number: number): string {
  let digits = String.fromCharCode(LAST_DIGIT + (number & 31));
  for (let rest = number >>> 5; rest > 0; rest = Math.floor(rest / 29)) {
    digits = String.fromCharCode(LEADING_DIGIT + (rest % 29)) + digits;
  }
  return digits;
}

function literal(value: Value | undefined | readonly Value[] | readonly string[]): string {
  if (value === null || value === undefined) return "null";
  return typeof value === "object" ? `[${value.map(literal).join(", ")}]` : quote(value);
}

/** Declares the table, and gives a function that exports one direction over it. Parsing brings `complete` along. */
export function emitRuleTable(
  module: ModuleText,
  plan: TablePlan,
  tokens: TokenKind,
): (name: "parse" | "generate") => void {
  const columns = { ...plan.columns, wordTags: plan.words.map((word) => module.tag(word)) };
  const code = COLUMNS.map((name) => digitsOf(columns[name].length) + columns[name].map(digitsOf).join("")).join("");
  const table = module.name("rules", "table");
  module.declare(`const ${table} = ${PURE} new ${module.use("TableGrammar")}({
  constants: ${CONSTANTS},
  categories: ${literal(plan.categories)},
  values: ${literal(plan.values)},
  features: ${literal(plan.features)},
  code: ${quote(code)},
});`);
  const exportCall = (name: string, parameter: string, given: string): void =>
    exportFunction(
      module,
      name,
      [parameter, "options"],
      `return ${module.use(`${name}WithTable`)}(${table}, ${given}, options);`,
    );
  return (name) => {
    if (name === "generate") return exportCall(name, "meaning", "meaning");
    exportCall(name, "input", `() => ${inputSeed(module, tokens, "input")}`);
    const prefix = inputSeed(module, tokens, "prefix");
    exportComplete(module, tokens, `${module.use("completeWithTable")}(${table}, () => ${prefix}, options)`);
  };
}

/** Writes the module for a grammar that is planned as a rule table. It is all data: the loop is in the runtime. */
import { COLUMNS, LAST_DIGIT, LEADING_DIGIT, type Value } from "../../runtime/rule-table/table.ts";
import type { TokenKind } from "../clauses/grammar.ts";
import type { TablePlan } from "../plan/rule-table/plan-table.ts";
import { CONSTANTS, ModuleText, PURE } from "./module-text.ts";
import { quote } from "./quote.ts";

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

export function emitRuleTable(plan: TablePlan, tokens: TokenKind): string {
  const text = new ModuleText();
  const columns = { ...plan.columns, wordTags: plan.words.map((word) => text.tag(word)) };
  const code = COLUMNS.map((name) => digitsOf(columns[name].length) + columns[name].map(digitsOf).join("")).join("");
  text.declare(`const $grammar = ${PURE} new ${text.use("TableGrammar")}({
  constants: ${CONSTANTS},
  categories: ${literal(plan.categories)},
  values: ${literal(plan.values)},
  features: ${literal(plan.features)},
  code: ${quote(code)},
});`);
  const split = { words: `splitWords`, chars: "splitChars", codes: "splitCodes" }[tokens];
  const join = { words: `joinWords`, chars: "joinChars", codes: "joinCodes" }[tokens];
  text.declare(`
export function toTokens(text) { return ${text.use(split)}(${tokens === "words" ? `${CONSTANTS}, ` : ""}text); }
export function toText(tokens) { return ${text.use(join)}(tokens); }
export function parse(input, options) { return ${text.use("parseWithTable")}($grammar, () => ${text.use("inputList")}(input, toTokens), options); }
export function generate(meaning, options) { return ${text.use("generateWithTable")}($grammar, meaning, options); }
export function complete(input, options) { return ${text.use("completeWithTable")}($grammar, () => inputList(input, toTokens), options); }
`);
  return text.toString();
}

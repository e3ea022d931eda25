/** Arithmetic that is written in the grammar becomes nested calls on JavaScript's numbers, and builds no terms. */
import { EVALUABLE } from "../../runtime/builtins/numbers.ts";
import { keyOf, type Literal } from "../clauses/program.ts";
import type { Term } from "../clauses/terms.ts";
import type { ModuleText } from "../module/module-text.ts";
import { quote } from "../module/quote.ts";
import { isString } from "../syntax/prolog/strings.ts";

/** Gives an expression for a term at run time. */
export type TermCode = (term: Term) => string;

const COMMON = new Map([
  ["+/2", "addNumbers"],
  ["-/2", "subtractNumbers"],
  ["*/2", "multiplyNumbers"],
  ["//2", "divideNumbers"],
  ["///2", "quotient"],
  ["mod/2", "modulo"],
  ["rem/2", "remainder"],
]);

const ORDERINGS = new Map([
  ["</2", "<"],
  [">/2", ">"],
  ["=</2", "<="],
  [">=/2", ">="],
]);

/** An expression for the number that a term evaluates to. What is no known function is left to raise its error. */
export function numberCode(term: Term, termCode: TermCode, module: ModuleText): string {
  if (term.type === "number") return quote(term.value);
  if (term.type === "atom" && isString(term) && [...term.name].length === 1) return quote(term.name.codePointAt(0)!);
  if (term.type === "atom" || term.type === "compound") {
    const args = term.type === "compound" ? term.args : [];
    const key = keyOf({ name: term.name, args });
    if (EVALUABLE[key]) {
      const callee = COMMON.has(key) ? module.use(COMMON.get(key)!) : `${module.use("EVALUABLE")}[${quote(key)}]`;
      return `${callee}(${args.map((arg) => numberCode(arg, termCode, module)).join(", ")})`;
    }
  }
  return `${module.use("evaluate")}(${termCode(term)})`;
}

/** An expression for whether `is` or a comparison succeeds, or undefined for any other goal. */
export function arithmeticCode(goal: Literal, termCode: TermCode, module: ModuleText): string | undefined {
  const key = keyOf(goal);
  const side = (at: number): string => numberCode(goal.args[at], termCode, module);
  if (key === "is/2") return `${module.use("unifyConstant")}(${termCode(goal.args[0])}, ${side(1)})`;
  if (ORDERINGS.has(key)) return `(${side(0)} ${ORDERINGS.get(key)} ${side(1)})`;
  if (key !== "=:=/2" && key !== "=\\=/2") return undefined;
  return `${key === "=:=/2" ? "" : "!"}${module.use("sameNumber")}(${side(0)}, ${side(1)})`;
}

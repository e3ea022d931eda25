/** The functions that a module exports. */

import { emitPlan } from "../backends/chart/join-loops.ts";
import type { Plan } from "../backends/chart/plan.ts";
import type { Grammar, TokenKind } from "../clauses/grammar.ts";
import { CONSTANTS, type ModuleText, VOCABULARY } from "./module-text.ts";
import { quote } from "./quote.ts";

const TO_TOKENS = "$toTokens";
export const PARSE = "$parse";

/**
 * Exports a function under any name, which then cannot clash with the runtime's. Only these functions may hand
 * `CONSTANTS` or `VOCABULARY` to a query, because `withFacts` repeats them over other constants.
 */
export function exportFunction(module: ModuleText, name: string, parameters: readonly string[], body: string): void {
  const local = name === "toTokens" ? TO_TOKENS : name === "parse" ? PARSE : module.name(name, "");
  const text = `function ${local}(${parameters.join(", ")}) {\n${body}\n}`;
  module.functions.set(name, { local, text });
  module.declare(`${text}\nexport { ${local} as ${name} };`);
}

function readerOf({ words, entry }: Plan): string {
  if (words === "forest") return "forestSentences";
  if (words === "facts") return "storedSentences";
  return entry.deferred.length > 0 ? "builtAnswers" : "storedAnswers";
}

/** An expression for the `Results` of a plan, where `options` is in scope and `seed` gives the given term. */
export function resultsOf(module: ModuleText, grammar: Grammar, plan: Plan, seed: string, explain?: string): string {
  const searchAndReader = (own: Plan): string => {
    const entry = emitPlan(module, own, grammar.operators);
    return `new ${module.use("Search")}(${CONSTANTS}, ${entry}, options, () => ${seed}), ${module.use(readerOf(own))}`;
  };
  const results = `new ${module.use("Results")}(${searchAndReader(plan)}${explain ? `, ${explain}` : ""})`;
  return plan.rewritten
    ? `new ${module.use("PresetResults")}(${searchAndReader(plan.rewritten)}, () => ${results})`
    : results;
}

/** An expression for the interned list of the tokens in a variable, which holds text or an array. */
export function inputSeed(module: ModuleText, tokens: TokenKind, input: string): string {
  return `${module.use("inputList")}(${tokens === "codes" ? `${module.use("asCodes")}(${input})` : input}, ${TO_TOKENS})`;
}

export function exportParse(module: ModuleText, grammar: Grammar, plan: Plan, explain?: string): void {
  const results = resultsOf(module, grammar, plan, inputSeed(module, grammar.tokens, "input"), explain);
  exportFunction(module, "parse", ["input", "options"], `return ${results};`);
}

/** A statement that generates from `meaning`. */
export function generateFrom(module: ModuleText, grammar: Grammar, plan: Plan, explains: boolean): string {
  const seed = `${module.use("fromData")}(meaning, "meaning")`;
  return `return ${resultsOf(module, grammar, plan, seed, explains ? module.use("meaningFailure") : undefined)};`;
}

export function exportGenerate(module: ModuleText, withMeaning: string, withNone: string): void {
  exportFunction(module, "generate", ["meaning", "options"], `if (meaning === undefined) ${withNone}\n${withMeaning}`);
}

/** `after` is an expression for what can follow the whole tokens in `prefix`. */
export function exportComplete(module: ModuleText, tokens: TokenKind, after: string): void {
  const completions = tokens === "words" ? `${module.use("completeWords")}(prefix, (prefix) => ${after})` : after;
  exportFunction(module, "complete", ["prefix", "options"], `return ${completions};`);
}

export const unsupported = (module: ModuleText, reason: string): string =>
  `throw ${module.use("fault")}("unsupported", ${quote(reason)});`;

export function exportQuery(module: ModuleText, grammar: Grammar, plan: Plan, name: string, givenCount: number): void {
  const given = Array.from({ length: givenCount }, (_, at) => `given${at + 1}`);
  const seed = `${module.use("fromData")}([${given.join(", ")}], "arguments")`;
  exportFunction(module, name, [...given, "options"], `return ${resultsOf(module, grammar, plan, seed)};`);
}

/** Exports a function that says why it could not be compiled. */
export function exportMissing(module: ModuleText, name: string, reason: string): void {
  exportFunction(module, name, [], unsupported(module, reason));
}

export function exportTextFunctions(module: ModuleText, tokens: TokenKind): void {
  const kind = { words: "Words", codes: "Codes", chars: "Chars" }[tokens];
  exportFunction(
    module,
    "toTokens",
    ["text"],
    `return ${module.use(`split${kind}`)}(${tokens === "words" ? `${VOCABULARY}, ` : ""}text);`,
  );
  exportFunction(module, "toText", ["tokens"], `return ${module.use(`join${kind}`)}(tokens);`);
}

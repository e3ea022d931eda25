/** The functions that a module exports. */

import type { TokenKind } from "../clauses/grammar.ts";
import { type Answers, TO_TOKENS } from "./answers.ts";
import { type ModuleText, VOCABULARY } from "./module-text.ts";
import { quote } from "./quote.ts";

const TO_TEXT = "$toText";
export const PARSE = "$parse";

/** The functions that others call. */
const LOCALS = new Map([
  ["toTokens", TO_TOKENS],
  ["toText", TO_TEXT],
  ["parse", PARSE],
]);

/**
 * Exports a function under any name, which then cannot clash with the runtime's. Only these functions may hand
 * `CONSTANTS` or `VOCABULARY` to a query, because `withFacts` repeats them over other constants.
 */
export function exportFunction(module: ModuleText, name: string, parameters: readonly string[], body: string): void {
  const local = LOCALS.get(name) ?? module.name(name, "");
  const text = `function ${local}(${parameters.join(", ")}) {\n${body}\n}`;
  module.functions.set(name, { local, text });
  module.declare(`${text}\nexport { ${local} as ${name} };`);
}

export function exportParse(module: ModuleText, parser: Answers): void {
  exportFunction(module, "parse", ["input", "options"], `return ${parser.results("input")};`);
}

export function exportRead(module: ModuleText, tokens: TokenKind, parser: Answers): void {
  const error = `${module.use("noMeaning")}(${parser.failure("text")}${tokens === "codes" ? ", true" : ""})`;
  const body = `${module.use("requireText")}(text);\nconst meaning = ${parser.first("text")};\nif (meaning === undefined) throw ${error};\nreturn meaning;`;
  exportFunction(module, "read", ["text", "options"], body);
}

/** Both are statements. `withNone` is needed unless the other takes no meaning too. */
export function exportGenerate(module: ModuleText, withMeaning: string, withNone?: string): void {
  const body = withNone ? `if (meaning === undefined) ${withNone}\n${withMeaning}` : withMeaning;
  exportFunction(module, "generate", ["meaning", "options"], body);
}

export function exportWrite(module: ModuleText, generator: Answers): void {
  const error = `${module.use("noSentence")}(${generator.failure("meaning")})`;
  const [first, result] = generator.text
    ? [generator.text("meaning"), "sentence"]
    : [generator.first("meaning"), `${TO_TEXT}(sentence)`];
  const body = `const sentence = ${first};\nif (sentence === undefined) throw ${error};\nreturn ${result};`;
  exportFunction(module, "write", ["meaning", "options"], body);
}

/** `after` is an expression for what can follow the whole tokens in `prefix`. */
export function exportComplete(module: ModuleText, tokens: TokenKind, after: string): void {
  const completions = tokens === "words" ? `${module.use("completeWords")}(prefix, (prefix) => ${after})` : after;
  exportFunction(module, "complete", ["prefix", "options"], `return ${completions};`);
}

export const unsupported = (module: ModuleText, reason: string): string =>
  `throw ${module.use("fault")}("unsupported", ${quote(reason)});`;

export function exportQuery(module: ModuleText, name: string, givenCount: number, query: Answers): void {
  const given = Array.from({ length: givenCount }, (_, at) => `given${at + 1}`);
  exportFunction(module, name, [...given, "options"], `return ${query.results(`[${given.join(", ")}]`)};`);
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

/** The directions behind `complete` and `generate()`. One that cannot be compiled spoils no other. */

import { emitPlan } from "../backends/chart/join-loops.ts";
import { planCompletion, recognising } from "../backends/chart/writing-aids/plan-completion.ts";
import { planSentences } from "../backends/chart/writing-aids/plan-sentences.ts";
import { GrammarError } from "../clauses/diagnostics.ts";
import type { Grammar } from "../clauses/grammar.ts";
import type { Program } from "../clauses/program.ts";
import type { Direction } from "../passes/directions.ts";
import { likelyTokens } from "../passes/writing-aids/add-examples.ts";
import { inputSeed } from "./answers.ts";
import { exportComplete, exportMissing, unsupported } from "./exports.ts";
import { CONSTANTS, type ModuleText } from "./module-text.ts";
import { quote } from "./quote.ts";

function reasonOf(error: unknown): string {
  if (!(error instanceof GrammarError)) throw error;
  const [{ file, line, column, message }] = error.diagnostics;
  return `${file.replace(/^.*[\\/]/, "")}:${line}:${column}: ${message}`;
}

export class WritingAids {
  #recogniser: Program | undefined;
  #completer: string | undefined;

  constructor(
    readonly module: ModuleText,
    readonly grammar: Grammar,
    readonly parsing: Direction,
  ) {}

  get recogniser(): Program {
    this.#recogniser ??= recognising(this.parsing, this.grammar.tokens);
    return this.#recogniser;
  }

  /** The entry of the completer, which is written on first use. */
  get completer(): string {
    this.#completer ??= emitPlan(this.module, planCompletion(this.recogniser), this.grammar);
    return this.#completer;
  }

  exportComplete(): void {
    const { module, grammar } = this;
    try {
      const entry = this.completer;
      const seed = inputSeed(module, grammar.tokens, "prefix");
      exportComplete(
        module,
        grammar.tokens,
        `${module.use("completions")}(${CONSTANTS}, ${entry}, options, () => ${seed})`,
      );
    } catch (error) {
      exportMissing(module, "complete", `cannot complete: ${reasonOf(error)}`);
    }
  }

  /** A statement that gives every sentence. `parser` writes an expression for the `Results` of parsing `input`. */
  everySentence(parser: () => string): string {
    const { module, grammar } = this;
    try {
      const { plan, blurs, needsParser } = planSentences(this.recogniser, grammar.tokens);
      const parse = needsParser ? `(input) => ${parser()}, ` : "";
      const args = `${parse}${CONSTANTS}, ${emitPlan(module, plan, grammar)}, options, ${blurs}`;
      return `return ${module.use(needsParser ? "everyParsedSentence" : "everySentence")}(${args});`;
    } catch (error) {
      const reason = reasonOf(error);
      return this.#everyCompletedSentence(parser) ?? unsupported(module, `cannot list the sentences: ${reason}`);
    }
  }

  /** Where the rules cannot be run to make words, the completer and the parser can still search for them. */
  #everyCompletedSentence(parser: () => string): string | undefined {
    const { module, grammar } = this;
    try {
      const examples = likelyTokens(this.recogniser, grammar.tokens).map((token) =>
        typeof token === "string" ? quote(token) : token,
      );
      const args = `(input) => ${parser()}, [${examples.join(", ")}], ${CONSTANTS}, ${this.completer}, options`;
      return `return ${module.use("everyCompletedSentence")}(${args});`;
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
    }
  }
}

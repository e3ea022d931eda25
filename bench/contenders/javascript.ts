/** The contenders that are JavaScript functions. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import nearley from "nearley";
import type { Data } from "../../compiler/clauses/data.ts";
import { interpret } from "../../compiler/paper/interpreter/interpreter.ts";
import { answer, type Runner, requestOf } from "../../compiler/tools/benchmark/cases.ts";
import { millisecondsOf, time } from "../../compiler/tools/benchmark/timing.ts";
import type { Contender, Trial } from "./contender.ts";
import { readRules } from "./rules.ts";

function contender<Input>(inputs: readonly Input[], answerTo: (input: Input) => Data[], seconds: number): Contender {
  const run = (): void => {
    for (const input of inputs) answerTo(input);
  };
  // Whatever is built on first use is start-up.
  answerTo(inputs[0]);
  return {
    async answers() {
      const answers: Data[][] = [];
      const ms = millisecondsOf(() => answers.push(...inputs.map(answerTo)));
      return { answers, ms };
    },
    time: (firstMs) => time(run, firstMs, seconds),
  };
}

const running = (runner: Runner, { cases, seconds }: Trial): Contender =>
  contender(cases.map(requestOf), (request) => answer(runner, request), seconds);

export async function startEmitted(trial: Trial): Promise<Contender> {
  return running(await import(pathToFileURL(trial.module!).href), trial);
}

export async function startInterpreter(trial: Trial): Promise<Contender> {
  return running(interpret(readFileSync(join(trial.root, trial.grammar)), { filename: trial.grammar }), trial);
}

/** nearley explains a failure at great length, which is no part of the work. */
class QuietParser extends nearley.Parser {
  reportError(): string {
    return "no parse";
  }
}

/** A category's words are one rule with a set to look in. */
export async function startNearley({ root, grammar: path, cases, seconds }: Trial): Promise<Contender> {
  const { rules, lexicon, start } = readRules(join(root, path));
  const ParserRules: nearley.ParserRule[] = rules.map(({ head, body }) => ({
    name: head.name,
    symbols: body.map((part) => (typeof part === "string" ? { literal: part } : part.name)),
  }));
  for (const [name, entries] of lexicon) {
    const words = new Set(entries.map(({ word }) => word));
    ParserRules.push({ name, symbols: [{ test: (word: string) => words.has(word) }] });
  }
  const grammar = nearley.Grammar.fromCompiled({ ParserRules, ParserStart: start.name });
  const count = (tokens: Data[]): Data[] => {
    try {
      return [new QuietParser(grammar).feed(tokens as unknown as string).results.length];
    } catch (error) {
      if ((error as Error).message !== "no parse") throw error;
      return [0];
    }
  };
  return contender(
    cases.map((each) => each.parse!),
    count,
    seconds,
  );
}

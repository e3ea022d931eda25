/** The contenders that are JavaScript functions. */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import nearley from "nearley";
import peggy from "peggy";
import type { Data } from "../../compiler/clauses/data.ts";
import { interpret } from "../../compiler/paper/interpreter/interpreter.ts";
import { answer, type Runner, requestOf } from "../../compiler/tools/benchmark/cases.ts";
import { millisecondsOf, time } from "../../compiler/tools/benchmark/timing.ts";
import { importModule } from "../emitted.ts";
import { printNotice } from "../grammars/notifications.printer.ts";
import { printQuery } from "../grammars/query.printer.ts";
import { printUrl } from "../grammars/url.printer.ts";
import { toWords, withoutCommas } from "../samples/numerals.ts";
import { inputOf } from "../workload.ts";
import type { Contender, Trial } from "./contender.ts";
import { readRules } from "./rules.ts";

/** Only `work` is timed. `answersIn` turns what it gave into answers to check. */
function contender<Input, Output>(
  inputs: readonly Input[],
  work: (input: Input) => Output,
  answersIn: (output: Output) => Data[],
  seconds: number,
): Contender {
  // Kept, so that the optimiser cannot drop work whose result nobody reads.
  const latest: Output[] = [];
  const run = (): void => {
    for (const input of inputs) latest[0] = work(input);
  };
  // Whatever is built on first use is start-up.
  work(inputs[0]);
  return {
    async answers() {
      let outputs: Output[] = [];
      const ms = millisecondsOf(() => {
        outputs = inputs.map((input) => work(input));
      });
      return { answers: outputs.map(answersIn), ms };
    },
    time: (firstMs) => time(run, firstMs, seconds),
  };
}

const itself = <Value>(value: Value): Value => value;

const running = (runner: Runner, { cases, seconds }: Trial): Contender =>
  contender(cases.map(requestOf), (request) => answer(runner, request), itself, seconds);

const calling = <Input>(call: (input: Input) => Data | undefined, { cases, seconds }: Trial): Contender =>
  contender(cases.map(inputOf) as Input[], call, (found) => (found === undefined ? [] : [found]), seconds);

/** A string that was built by joining is a tree of pieces until a character is read, so everyone pays for that read. */
function writing<Meaning>(write: (meaning: Meaning) => string, trial: Trial, tidy = itself<string>): Contender {
  const flattened = (meaning: Meaning): string => {
    const text = write(meaning);
    return text.charCodeAt(text.length >> 1) > 0 ? text : "";
  };
  return contender(trial.cases.map(inputOf) as Meaning[], flattened, (text) => [tidy(text)], trial.seconds);
}

export async function startEmitted(trial: Trial): Promise<Contender> {
  const module = await importModule(trial.module!);
  const [first] = trial.cases;
  if ("read" in first) return calling(module.read, trial);
  if ("write" in first) return writing(module.write, trial);
  if ("query" in first) return calling((given: Data) => module.query(given).first(), trial);
  return running(module, trial);
}

export async function startInterpreter(trial: Trial): Promise<Contender> {
  return running(interpret(readFileSync(trial.grammar), { filename: trial.grammar }), trial);
}

/** The Peggy grammar is beside the Prolog one, and runs as the module that its users would ship. */
export async function startPeggy(trial: Trial): Promise<Contender> {
  const source = readFileSync(trial.grammar.replace(/\.pl$/, ".peggy"), "utf8");
  const path = join(trial.folder, "peggy.mjs");
  writeFileSync(path, peggy.generate(source, { output: "source", format: "es" }));
  return calling((await import(pathToFileURL(path).href)).parse, trial);
}

const PRINTERS: Readonly<Record<string, (meaning: never) => string>> = {
  "notifications.pl": printNotice,
  "query.pl": printQuery,
  "query-minimal.pl": printQuery,
  "url.pl": printUrl,
};

export const startPrinter = async (trial: Trial): Promise<Contender> =>
  writing(PRINTERS[basename(trial.grammar)], trial);

export const startNumberToWords = async (trial: Trial): Promise<Contender> => writing(toWords, trial, withoutCommas);

/** nearley explains a failure at great length, which is no part of the work. */
class QuietParser extends nearley.Parser {
  reportError(): string {
    return "no parse";
  }
}

/** A category's words are one rule with a set to look in. */
export async function startNearley({ grammar: path, cases, seconds }: Trial): Promise<Contender> {
  const { rules, lexicon, start } = readRules(path);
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
    itself,
    seconds,
  );
}

import type { Command } from "commander";
import { showTerm, toJson } from "../inspect/format-answers.ts";
import { answerEach, limitsOf, mapLazily } from "./answer.ts";
import { loadFile } from "./open-grammar.ts";
import { type AnswerFlags, grammarCommand, withAnswerOptions } from "./options.ts";
import { withPassOptions } from "./pass-options.ts";

async function query(path: string, goal: string, flags: AnswerFlags): Promise<void> {
  const { compiled, module } = await loadFile(path, flags, { goal, directions: [] });
  await answerEach([{ text: goal }], flags, () => ({
    lines: mapLazily(module.instances(limitsOf(flags)), (instance) =>
      flags.json ? toJson(instance) : showTerm(instance, compiled.operators),
    ),
    whyNone: () => "no answer",
  }));
}

export function addQuery(program: Command): void {
  const command = grammarCommand(program, "query")
    .description("print each instance of a goal")
    .argument("<goal>", "a Prolog goal");
  withPassOptions(withAnswerOptions(command)).action(query);
}

/** The options that choose a preset and its passes. */
import { type Command, Option } from "commander";
import type { PlanOptions } from "../../backends/chart/plan-direction.ts";
import type { Abstraction } from "../../clauses/abstraction.ts";
import type { Compound } from "../../clauses/terms.ts";
import { PRESETS, type Preset } from "../../passes/presets.ts";
import { readRestrictor } from "../../syntax/read-restrictor.ts";
import { wholeNumber } from "./options.ts";

export interface PassFlags {
  readonly preset?: Preset;
  readonly with?: readonly string[];
  readonly without?: readonly string[];
  readonly depth?: number;
  readonly restrictor?: readonly Compound[];
  readonly strategy?: PlanOptions["strategy"];
}

const addNames = (text: string, earlier: readonly string[] = []): string[] => [...earlier, ...text.split(",")];
const addRestrictor = (text: string, earlier: readonly Compound[] = []): Compound[] => [
  ...earlier,
  readRestrictor(text),
];

export function withPassOptions(
  command: Command,
  strategies: readonly string[] = ["semi-naive", "not-so-naive"],
): Command {
  return command
    .optionsGroup("The paper's techniques:")
    .addOption(new Option("--preset <name>", "which passes run").choices(Object.keys(PRESETS)))
    .option("--with <passes>", "add passes to the preset's, separated by commas", addNames)
    .option("--without <passes>", "leave passes out", addNames)
    .option("--depth <n>", "trim guards to this many levels", wholeNumber)
    .option("--restrictor <pattern>", "trim one guard, as in 'magic_vp(+,[+|_],+)'; may be repeated", addRestrictor)
    .addOption(new Option("--strategy <name>", "how to evaluate (default: semi-naive)").choices(strategies))
    .optionsGroup("Options:");
}

export function passOptionsOf(flags: PassFlags): PlanOptions {
  const { preset, without, depth, restrictor: restrictors, strategy } = flags;
  const abstraction: Abstraction | undefined = depth !== undefined || restrictors ? { depth, restrictors } : undefined;
  return { preset, with: flags.with, without, abstraction, strategy };
}

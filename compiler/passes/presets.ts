/** The named choices of passes. */
import { fault } from "../../runtime/errors.ts";
import type { Abstraction } from "../clauses/abstraction.ts";

const PAPER_V1 = ["reorder", "fold-words", "magic", "unguard-lexicon", "abstract-guards"];

/** The optional passes of each preset. They run in the pipeline's order. */
export const PRESETS = {
  none: ["fold-words"],
  lexical: ["fold-words", "guard-lexicon"],
  magic: ["reorder", "fold-words", "guard-everything"],
  "paper-v1": PAPER_V1,
  "paper-v2": [...PAPER_V1, "remove-cycles", "index-guards", "unfold-guards", "choose-checks"],
  default: ["tabulate", "reorder", "magic", "choose-checks"],
} satisfies Record<string, readonly string[]>;

export type Preset = keyof typeof PRESETS;

export interface PassOptions {
  readonly preset?: Preset;
  /** Passes to add to the preset's, and passes to leave out. */
  readonly with?: readonly string[];
  readonly without?: readonly string[];
  /** The user's off-line abstraction. It switches `abstract-guards` on. */
  readonly abstraction?: Abstraction;
}

const SWITCHABLE: ReadonlySet<string> = new Set(Object.values(PRESETS).flat());
const GUARDING = ["magic", "guard-everything", "guard-lexicon"];
const REWRITING = [...SWITCHABLE].filter((name) => !PRESETS.default.includes(name));

/** Whether the program is the default plan's kind, with a table for each guard, and not one to be run as it stands. */
export const isTabled = (chosen: ReadonlySet<string>): boolean =>
  chosen.has("magic") && !REWRITING.some((name) => chosen.has(name));

/** The names of all the passes that run. */
export function choosePasses({
  preset = "default",
  with: added = [],
  without = [],
  abstraction,
}: PassOptions): Set<string> {
  if (!Object.hasOwn(PRESETS, preset))
    throw fault("input", `there is no preset ${preset}; choose from ${Object.keys(PRESETS).join(", ")}`);
  const unknown = [...added, ...without].find((name) => !SWITCHABLE.has(name));
  if (unknown !== undefined)
    throw fault("input", `${unknown} is no pass that can be switched; choose from ${[...SWITCHABLE].join(", ")}`);
  const chosen = new Set(["remove-unreachable", "mark-depth-first", ...PRESETS[preset], ...added]);
  if (abstraction) chosen.add("abstract-guards");
  for (const name of without) chosen.delete(name);
  const guarding = GUARDING.filter((name) => chosen.has(name));
  if (guarding.length > 1)
    throw fault("input", `${guarding.join(" and ")} are different ways to add guards; leave one out`);
  // Magic needs to know what is bound, even where the bodies keep their order.
  if (chosen.has("magic") && !chosen.has("reorder")) chosen.add("adorn");
  if (!isTabled(chosen)) chosen.add("start-at-goal");
  return chosen;
}

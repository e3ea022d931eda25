/** Plans the direction that makes every sentence of a grammar. */

import { BlockedError } from "../../../analyses/modes/blocked-error.ts";
import type { ModePolicy } from "../../../analyses/modes/context.ts";
import { OpenWords } from "../../../analyses/open-words.ts";
import { builtinOf } from "../../../clauses/builtins.ts";
import { errorAt, GrammarError } from "../../../clauses/diagnostics.ts";
import type { TokenKind } from "../../../clauses/grammar.ts";
import { type Clause, infoOf, keyOf, type Literal, type PredicateKey, type Program } from "../../../clauses/program.ts";
import { markDepthFirst } from "../../../passes/mark-depth-first.ts";
import { canSpellFromForest } from "../../../passes/order-goals.ts";
import { reorder, TooManyModesError } from "../../../passes/reorder.ts";
import { tabulate } from "../../../passes/tabulate.ts";
import { addExamples } from "../../../passes/writing-aids/add-examples.ts";
import { countWords } from "../../../passes/writing-aids/count-words.ts";
import { dropCostlyTests } from "../../../passes/writing-aids/drop-costly-tests.ts";
import { dropCuts } from "../../../passes/writing-aids/drop-cuts.ts";
import { dropIdleArguments } from "../../../passes/writing-aids/drop-idle-arguments.ts";
import type { Plan } from "../plan.ts";
import { planJoins } from "../plan-joins.ts";

export interface SentencesPlan {
  readonly plan: Plan;
  readonly blurs: boolean;
  /** Whether cuts, lookahead or tests were left out, so that the parser must confirm each sentence. */
  readonly needsParser: boolean;
}

/** Gives more and more words an example, until the goals have an order. One with cuts was written for Prolog's. */
function reorderWithExamples(program: Program, tokens: TokenKind, hadCuts: boolean): Program {
  const { head } = program.clauses[0];
  const open = new OpenWords(program);
  const attempts: [unbound: ReadonlySet<PredicateKey>, ModePolicy][] = [];
  for (const keepOrder of hadCuts ? [true, false] : [false]) {
    // A word that is only perhaps bound is accepted once those that surely are not have their examples.
    attempts.push([new Set(), { keepOrder, checksLate: open.loose.size === 0 }]);
    if (open.loose.size > 0) attempts.push([open.loose, { keepOrder, checksLate: true }]);
  }
  attempts.push([new Set(program.clauses.map((clause) => keyOf(clause.head))), { checksLate: true }]);
  for (;;) {
    const [unbound, policy] = attempts.shift()!;
    const ready = markDepthFirst(addExamples(program, tokens, open, unbound));
    if (!canSpellFromForest(ready, keyOf(head)))
      throw errorAt(head.at, "a rule pushes words back or looks at the rest of them");
    try {
      const ordered = reorder(ready, { head, modes: ["ground", "words"] }, { ...policy, countsWords: true });
      return hadCuts || unbound.size > 0 ? forgiving(ordered) : ordered;
    } catch (error) {
      if (!(error instanceof BlockedError) || error instanceof TooManyModesError || attempts.length === 0) throw error;
    }
  }
}

/** An example, or a rule without its cuts, can give a builtin what it cannot take. That only rules a sentence out. */
function forgiving(program: Program): Program {
  const forgive = (goal: Literal): Literal => {
    const { purity, nondeterministic, runs } = builtinOf(goal) ?? {};
    return purity === "logical" && !nondeterministic && runs !== "unify" ? { ...goal, perhaps: true } : goal;
  };
  const rewrite = (clause: Clause): Clause =>
    infoOf(program, clause.head).adornment ? { ...clause, body: clause.body.map(forgive) } : clause;
  return { ...program, clauses: program.clauses.map(rewrite) };
}

/** Nothing where no test is costly, or where one turns out to give a word or a value that other goals need. */
function withoutCostlyTests(uncut: Program, tokens: TokenKind): Program | undefined {
  const untested = dropCostlyTests(uncut);
  if (untested === uncut) return undefined;
  try {
    const ordered = reorderWithExamples(dropIdleArguments(tabulate(untested)), tokens, false);
    return ordered.clauses.some(({ body }) => body.some(({ name }) => name === "$example")) ? undefined : ordered;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
  }
}

/** Throws a `GrammarError` where the sentences cannot be listed. */
export function planSentences(recogniser: Program, tokens: TokenKind): SentencesPlan {
  const uncut = dropCuts(recogniser);
  const untested = withoutCostlyTests(uncut, tokens);
  const needsParser = uncut !== recogniser || !!untested;
  const hadCuts = recogniser.clauses.some(
    ({ head, body }) => infoOf(recogniser, head).words && body.some((goal) => goal.name === "!"),
  );
  const ordered = untested ?? reorderWithExamples(dropIdleArguments(tabulate(uncut)), tokens, hadCuts);
  const entry = keyOf(recogniser.clauses[0].head);
  const { program, blurs, shown } = countWords(ordered, entry);
  const plan = planJoins(program, entry, "forest");
  for (const relation of plan.relations)
    Object.assign(relation, { shownAs: shown.get(relation.key) ?? relation.shownAs });
  return { plan, blurs, needsParser };
}

/** Plans the direction that makes every sentence of a grammar. */
import { CallGraph } from "../analyses/call-graph.ts";
import { builtinOf } from "../clauses/builtins.ts";
import { errorAt } from "../clauses/diagnostics.ts";
import type { TokenKind } from "../clauses/grammar.ts";
import { type Clause, infoOf, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import { addExamples, withLooseWords } from "../passes/add-examples.ts";
import { countWords } from "../passes/count-words.ts";
import { dropCuts } from "../passes/drop-cuts.ts";
import { dropIdleArguments } from "../passes/drop-idle-arguments.ts";
import { wordVariables } from "../passes/list-small-classes.ts";
import { markDepthFirst } from "../passes/mark-depth-first.ts";
import { canSpellFromForest } from "../passes/pipeline.ts";
import { BlockedError, reorder, TooManyModesError } from "../passes/reorder.ts";
import { tabulate } from "../passes/tabulate.ts";
import type { Plan } from "./plan.ts";
import { planJoins } from "./plan-joins.ts";

export interface SentencesPlan {
  readonly plan: Plan;
  readonly blurs: boolean;
  /** Whether cuts or lookahead were left out, so that the parser must confirm each sentence. */
  readonly needsParser: boolean;
}

/** Adds examples for words until the goals have an order. */
function reorderWithExamples(program: Program, tokens: TokenKind, keepOrder: boolean): Program {
  const { head } = program.clauses[0];
  const graph = new CallGraph(program);
  const withWords = new Set(
    program.clauses.filter((clause) => wordVariables(clause).length > 0).map((clause) => keyOf(clause.head)),
  );
  // A word that is only perhaps bound is accepted once the words that surely are not have their examples.
  const loose = withLooseWords(program);
  let checksLate = loose.size === 0;
  for (const unbound = new Set<PredicateKey>(); ; ) {
    const ready = markDepthFirst(addExamples(program, tokens, loose, unbound));
    if (!canSpellFromForest(ready, keyOf(head)))
      throw errorAt(head.at, "a rule pushes words back or looks at the rest of them");
    try {
      return reorder(ready, { head, modes: ["ground", "words"] }, { checksLate, keepOrder });
    } catch (error) {
      if (!(error instanceof BlockedError) || error instanceof TooManyModesError) throw error;
      const related = [...graph.above([error.within]), ...graph.below([error.within])];
      const nearest = related.find((key) => (checksLate ? withWords : loose).has(key) && !unbound.has(key));
      if (nearest !== undefined) unbound.add(nearest);
      else if (!checksLate) checksLate = true;
      else if (keepOrder) return reorderWithExamples(program, tokens, false);
      else throw error;
    }
  }
}

/** Without its cuts a rule can reach a builtin with what it cannot take. That rules a sentence out, and is no error. */
function forgiving(program: Program): Program {
  const forgive = (goal: Literal): Literal => {
    const { purity, nondeterministic, runs } = builtinOf(goal) ?? {};
    return purity === "logical" && !nondeterministic && runs !== "unify" ? { ...goal, perhaps: true } : goal;
  };
  const rewrite = (clause: Clause): Clause =>
    infoOf(program, clause.head).adornment ? { ...clause, body: clause.body.map(forgive) } : clause;
  return { ...program, clauses: program.clauses.map(rewrite) };
}

/** Throws a `GrammarError` where the sentences cannot be listed. */
export function planSentences(recogniser: Program, tokens: TokenKind): SentencesPlan {
  const uncut = dropCuts(recogniser);
  const needsParser = uncut !== recogniser;
  // A grammar with cuts was written for Prolog's order.
  const ordered = reorderWithExamples(dropIdleArguments(tabulate(uncut)), tokens, needsParser);
  const entry = keyOf(recogniser.clauses[0].head);
  const { program, blurs, shown } = countWords(needsParser ? forgiving(ordered) : ordered, entry);
  const plan = planJoins(program, entry, "forest");
  for (const relation of plan.relations)
    Object.assign(relation, { shownAs: shown.get(relation.key) ?? relation.shownAs });
  return { plan, blurs, needsParser };
}

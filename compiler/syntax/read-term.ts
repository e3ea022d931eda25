/** Reads a single term or goal, as given on the command line. */
import { errorAt, type SourceFile } from "../clauses/diagnostics.ts";
import type { Grammar, Operator } from "../clauses/grammar.ts";
import { keyOf, type Literal } from "../clauses/program.ts";
import { atom, compound, type Term, variable, variablesOf } from "../clauses/terms.ts";
import { decode } from "./decode.ts";
import { lowerClause, loweringFor } from "./prolog/lower.ts";
import { tableOf } from "./prolog/operators.ts";
import { resolveOperators, type Sentence } from "./prolog/resolve-operators.ts";
import { checkNesting, match } from "./prolog/shapes.ts";
import type { DoubleQuotes } from "./prolog/strings.ts";
import { forEachSentence } from "./prolog/tokens.ts";

function readSentence(
  file: SourceFile,
  operators: readonly Operator[] | undefined,
  doubleQuotes: DoubleQuotes,
): Sentence {
  let sentence: Sentence | undefined;
  forEachSentence(file.text, (tokens, stop = file.text.length) => {
    if (sentence) throw errorAt({ file, offset: tokens[0]?.offset ?? stop }, "syntax error: only one term is expected");
    sentence = resolveOperators(tokens, stop, { file, operators: tableOf(operators), doubleQuotes });
  });
  if (!sentence) throw errorAt({ file, offset: 0 }, "syntax error: a term is expected");
  return sentence;
}

/** The full stop may be left out. */
export function readTerm(text: string, operators?: readonly Operator[], doubleQuotes: DoubleQuotes = "string"): Term {
  return readSentence({ name: "<term>", text: decode(text) }, operators, doubleQuotes).term;
}

/**
 * Lowers any goal to one literal, which has all of the term's variables. Unless the goal is a call of one of the
 * grammar's predicates, the grammar that comes back has an auxiliary predicate for it.
 */
export function readGoal(text: string, grammar: Grammar): { term: Term; goal: Literal; grammar: Grammar } {
  const file = { name: "<goal>", text: decode(text) };
  const { term: written, offsets } = readSentence(file, grammar.operators, grammar.doubleQuotes ?? "string");
  const term = match(written, "?-", 1)?.[0] ?? written;
  const at = { file, offset: 0 };
  checkNesting(term, at);
  const lowering = loweringFor(grammar.program);
  const locate = (part: Term) => (offsets.has(part) ? { file, offset: offsets.get(part)! } : undefined);
  const name = lowering.freshName("query");
  const args = variablesOf([term]).map(variable);
  const head = args.length > 0 ? compound(name, args) : atom(name);
  const added = lowerClause(compound(":-", [head, term]), at, { ...lowering, locate });
  const { body } = added[0];
  if (added.length === 1 && body.length === 1 && lowering.resolve(body[0].name, body[0].args, lowering.module).own) {
    return { term, goal: body[0], grammar };
  }
  const goal = added[0].head;
  lowering.info.set(keyOf(goal), { auxiliary: true });
  const program = { clauses: [...grammar.program.clauses, ...added], info: lowering.info };
  return { term, goal, grammar: { ...grammar, program } };
}

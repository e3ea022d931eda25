/**
 * Lets a test that few words pass produce them too.
 *
 *     digit(C) --> [C], { C >= 0'0, C =< 0'9 }.
 *     digit(C) --> [C], { between(48, 57, C), C >= 0'0, C =< 0'9 }.
 */
import { wordVariables } from "../../analyses/word-chains.ts";
import { classOf, MOST_LISTED, type Rules } from "../../analyses/word-classes.ts";
import type { TokenKind } from "../../clauses/grammar.ts";
import { type Clause, groupByPredicate, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { numberTerm, occurrences, variable } from "../../clauses/terms.ts";

function listWords(clause: Clause, rules: Rules, tokens: TokenKind): Clause {
  const words = wordVariables(clause);
  if (words.length === 0) return clause;
  const body = clause.body.map((goal): Literal => {
    const [item, items] = goal.args;
    const isMember = keyOf(goal) === "memberchk/2" && !goal.negated && item.type === "variable";
    if (!isMember || !words.includes(item.name)) return goal;
    return {
      ...goal,
      name: "$nth",
      args: [numberTerm(0), variable(`Place of ${item.name} at ${goal.at.offset}`), items, item],
    };
  });
  for (const name of words) {
    const known = classOf(name, clause, rules);
    if (!known || known.high - known.low >= MOST_LISTED || (known.name !== "integer" && tokens !== "codes")) continue;
    const first = body.findIndex((goal) => !goal.threads && occurrences(goal.args).includes(name));
    const { at } = body[first];
    body.splice(first, 0, {
      name: "between",
      args: [numberTerm(known.low), numberTerm(known.high), variable(name)],
      at,
    });
  }
  return { ...clause, body };
}

export function listSmallClasses(program: Program, tokens: TokenKind): Program {
  const rules = groupByPredicate(program.clauses);
  return { ...program, clauses: program.clauses.map((clause) => listWords(clause, rules, tokens)) };
}

/**
 * Scans a list that is known whole, where the library's `member/2` would make a guard and facts for each of its tails.
 *
 *     names(Day, Words), member(Word, Words)
 *     names(Day, Words), '$nth'(0, _, Words, Word)
 */
import { lexiconFinder } from "../../analyses/lexicons.ts";
import { wordVariables } from "../../analyses/word-chains.ts";
import { type Clause, infoOf, keyOf, type Literal, type Program } from "../../clauses/program.ts";
import { numberTerm, occurrences, variable } from "../../clauses/terms.ts";

export function scanKnownLists(program: Program): Program {
  const lexiconOf = lexiconFinder(program);
  const isMember = (goal: Literal): boolean =>
    keyOf(goal) === "member/2" && !goal.negated && !!infoOf(program, goal).auxiliary;
  const rewrite = (clause: Clause): Clause => {
    if (!clause.body.some(isMember)) return clause;
    const words = wordVariables(clause);
    const known = new Set<string>();
    const scan = (goal: Literal, place: number): Literal => {
      const [item, items] = goal.args;
      if (isMember(goal) && occurrences([items]).every((name) => known.has(name)))
        return { name: "$nth", args: [numberTerm(0), variable(`Place ${place}`), items, item], at: goal.at };
      // The lookup of a word may be put off until that is read.
      const lexicon = !goal.negated && !occurrences(goal.args).some((name) => words.includes(name)) && lexiconOf(goal);
      for (const name of lexicon ? occurrences(goal.args.filter((_, at) => lexicon.isGroundColumn(at))) : [])
        known.add(name);
      return goal;
    };
    return { ...clause, body: clause.body.map(scan) };
  };
  return { ...program, clauses: program.clauses.map(rewrite) };
}

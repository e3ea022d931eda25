/**
 * Marks the lookups in a large lexicon whose word is used for nothing else, with the columns that are.
 *
 *     '$word'(P0, Word, P1, Next), noun(_, Word, Agr)       past the next token, one row for each Agr is enough
 */
import { lexiconFinder } from "../../analyses/lexicons.ts";
import { type Clause, infoOf, type Literal, type Program, termsOf } from "../../clauses/program.ts";
import { occurrences, type Term } from "../../clauses/terms.ts";

const LARGE = 32;

export function markWordLookups(program: Program): Program {
  const lexiconOf = lexiconFinder(program);
  const rewrite = (clause: Clause): Clause => {
    if (clause.body.length === 0) return clause;
    const names = occurrences(termsOf(clause));
    const uses = (term: Term): number =>
      term.type === "variable" ? names.filter((name) => name === term.name).length : 0;
    // The words that have been read since the rule last waited, by where they stand.
    const positions = new Map<string, Term>();
    const mark = (goal: Literal): Literal => {
      const [position, word] = goal.args;
      if (infoOf(program, goal).adornment) positions.clear();
      else if (goal.name === "$word" && word.type === "variable" && uses(word) === 2)
        positions.set(word.name, position);
      else if ((lexiconOf(goal)?.size ?? 0) > LARGE) {
        const read = goal.args.map((arg) => (arg.type === "variable" ? positions.get(arg.name) : undefined));
        // Where the earliest of its words is past the next token, all of them are.
        const earliest = [...positions.values()].find((each) => read.includes(each));
        const columns = [...goal.args.keys()].filter((at) => !read[at] && uses(goal.args[at]) !== 1);
        if (earliest) return { ...goal, distinct: { position: earliest, columns } };
      }
      return goal;
    };
    return { ...clause, body: clause.body.map(mark) };
  };
  return { ...program, clauses: program.clauses.map(rewrite) };
}

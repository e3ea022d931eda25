/**
 * Finds the variables that a clause mentions once.
 *
 *   np(Num) --> det(Num), noun(Nmu).      Nmu appears only once
 */
import { type Clause, infoOf, termsOf } from "../../clauses/program.ts";
import { occurrences } from "../../clauses/terms.ts";
import type { Prepared } from "../../prepare.ts";
import type { Finding } from "./finding.ts";

/** Comments, character codes and quoted text; then names; then the full stop. */
const PIECE =
  /%.*|\/\*[\s\S]*?\*\/|\b0'(?:\\.|''|[\s\S])|\d+'\w+|(['"`])(?:\\[\s\S]|(?!\1)[^\\])*\1|([\p{L}\p{M}\p{N}_]+)|(?<![-+*/\\^<>=~:.?@#&$])(\.)(?=\s|%|$)/gu;

/** Lowering splits a clause and adds variables, so they are counted in its text. */
function singletonsOf(clause: Clause): Finding[] {
  const { file, offset } = clause.head.at;
  const places = new Map<string, number[]>();
  PIECE.lastIndex = offset;
  for (let piece = PIECE.exec(file.text); piece && !piece[3]; piece = PIECE.exec(file.text)) {
    const name = piece[2];
    if (name && /^\p{Lu}/u.test(name) && !places.get(name)?.push(piece.index)) places.set(name, [piece.index]);
  }
  return [...places]
    .filter(([, offsets]) => offsets.length === 1)
    .map(([name, [at]]) => ({
      at: { file, offset: at },
      message: `${name} appears only once: check its spelling, or write _${name} if any value will do, or '${name}' for a word`,
    }));
}

export function reportSingletons({ grammar: { format, program } }: Prepared): Finding[] {
  if (format !== "prolog") return [];
  const mayHaveOne = (clause: Clause): boolean =>
    !infoOf(program, clause.head).auxiliary && (clause.body.length > 0 || occurrences(termsOf(clause)).length > 0);
  return program.clauses.filter(mayHaveOne).flatMap(singletonsOf);
}

import { errorAt } from "../clauses/diagnostics.ts";
import { type Compound, forEachSubterm } from "../clauses/terms.ts";
import { readTerm } from "./read-term.ts";

/** Reads a pattern such as `magic_vp(+, [+|_], +)`. */
export function readRestrictor(text: string): Compound {
  const term = readTerm(text);
  let isPattern = term.type === "compound";
  forEachSubterm([term], (part) => {
    if (part.type === "number" || (part.type === "atom" && part.name !== "+")) isPattern = false;
  });
  if (isPattern) return term as Compound;
  const at = { file: { name: "<restrictor>", text }, offset: 0 };
  throw errorAt(
    at,
    "a restrictor is a guard with + for what to keep and _ for what to drop, as in magic_vp(+, [+|_], +)",
  );
}

import type { Adornment, Literal } from "./program.ts";
import type { Term } from "./terms.ts";

/** The subterms of a head or a call that stand at its adornment's leaves. */
export function leavesOf({ skeleton }: Adornment, { args }: Pick<Literal, "args">): Term[] {
  const collect = (shape: Term, term: Term): Term[] =>
    shape.type === "compound" && term.type === "compound"
      ? shape.args.flatMap((part, at) => collect(part, term.args[at]))
      : [term];
  return skeleton.flatMap((shape, at) => collect(shape, args[at]));
}

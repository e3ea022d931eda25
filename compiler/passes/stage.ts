import { keyOf, type Literal, type Program } from "../clauses/program.ts";
import { type Term, variable, variablesOf } from "../clauses/terms.ts";
import type { Direction } from "./directions.ts";

/** A program between two passes, and how a query is put to it. The terms and literals share their variables. */
export interface Stage {
  readonly program: Program;
  /** What the caller's input is unified with. */
  readonly given: Term;
  readonly answer: Term;
  readonly goal: Literal;
  /** The abstract seed, once there are guards. */
  readonly seed?: Literal;
}

export const givenVariables = (stage: Stage): string[] => variablesOf([stage.given]);

export function firstStage({ program, entry }: Direction): Stage {
  const [given, answer] = [variable("Given"), variable("Answer")];
  return { program, given, answer, goal: { ...entry.head, args: [given, answer] } };
}

/** The stage after the default Magic pass, whose seed holds the input alone. */
export function seededWithInput(stage: Stage, program: Program): Stage {
  const guard = [...program.info].find(([, { guards }]) => guards === keyOf(stage.goal))?.[0];
  if (!guard) return { ...stage, program };
  return {
    ...stage,
    program,
    seed: { name: guard.slice(0, guard.lastIndexOf("/")), args: [stage.given], at: stage.goal.at },
  };
}

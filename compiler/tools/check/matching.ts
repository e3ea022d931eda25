import type { Literal } from "../../clauses/program.ts";
import { mapVariables, type Term, variable, variantKey } from "../../clauses/terms.ts";
import { unifyAll } from "../../clauses/unify.ts";

/** A goal's arguments, with variables that no clause has. */
export const patternOf = (goal: Literal): Term[] =>
  goal.args.map((arg) => mapVariables(arg, ({ name }) => variable(`goal ${name}`)));

export const patternKey = (goal: Literal): string => variantKey(goal.args);

export const matches = (pattern: readonly Term[], head: Literal): boolean => unifyAll(pattern, head.args, new Map());

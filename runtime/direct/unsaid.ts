/**
 * Why direct code found no sentence: the part of the meaning that was asked for last, where most had been written. A
 * nonterminal begins with `if (position >= mostWritten) asked(position, ...its arguments)`.
 */
import { NOT_WATCHING } from "../text/furthest.ts";
import { argumentsIn, type Value } from "./values.ts";

export let mostWritten: number = NOT_WATCHING;
let calls: Value[][] = [];

export function asked(position: number, ...args: Value[]): void {
  if (position > mostWritten) calls = [];
  mostWritten = position;
  calls.push(args);
}

/** Runs a generation that fails, and gives the innermost part of the meaning among those last asked for. */
export function unsaidPart(meaning: Value, run: () => void): Value {
  const parts = new Set([meaning]);
  for (const part of parts) for (const arg of argumentsIn(part) ?? []) parts.add(arg);
  mostWritten = 0;
  try {
    run();
    // Beside a compound, an atom is likely to be a feature.
    const blamed = calls
      .map((all) => all.filter((arg) => parts.has(arg)))
      .map((own) => own.find(argumentsIn) ?? own.pop());
    return [...parts].reverse().find((part) => blamed.includes(part)) ?? meaning;
  } finally {
    mostWritten = NOT_WATCHING;
    calls = [];
  }
}

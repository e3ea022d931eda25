/**
 * A failure is the furthest position at which the real parse looked for a word. A parse that has no answer is run once
 * more under `watch`. Before each attempt to read a word, or to find the end of the input, emitted code has
 * `if (p >= furthest) look(p, expected)`.
 */

import { type Completion, type InputFailure, inOrder } from "./failure.ts";

/** A function is called after the run, and only if its position is still the furthest, so it must capture values. */
export type Expected = readonly Completion[] | (() => readonly Completion[]);

/** The largest small integer of every engine. No string or array of tokens is this long. */
export const NOT_WATCHING = 0x3fffffff;

export let furthest: number = NOT_WATCHING;
let wanted: Expected[] = [];

export function look(position: number, expected: Expected): void {
  if (position > furthest) {
    furthest = position;
    wanted = [expected];
  } else if (position === furthest) wanted.push(expected);
}

/** Runs a parse, and gives how far it looked and what for. */
export function watch(run: () => void): InputFailure {
  const outer = [furthest, wanted] as const;
  furthest = -1;
  wanted = [];
  try {
    run();
    const expected = [...new Set(wanted)].flatMap((each) => (typeof each === "function" ? each() : each));
    return { position: Math.max(furthest, 0), expected: inOrder(expected) };
  } finally {
    [furthest, wanted] = outer;
  }
}

/** Stops watching while a negated goal runs, since what that looks for is not expected. It gives what `resumeWatch` takes. */
export function hush(): number {
  const before = furthest;
  furthest = NOT_WATCHING;
  return before;
}

export function resumeWatch(before: number): void {
  furthest = before;
}

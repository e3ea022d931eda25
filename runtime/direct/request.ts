/** The call that direct code is answering: its input, its output and its limits. */
import { fault } from "../errors.ts";
import { limitOf, type Options } from "../terms/limits.ts";
import type { Vocabulary } from "../text/vocabulary.ts";

/** What a call was given. It does not change, so it can be run again. */
export interface Question<Given = unknown> {
  readonly vocabulary: Vocabulary;
  readonly options: Options | undefined;
  /** The meaning or the arguments; for a parse, position 0. */
  readonly given: Given;
  /** The input of a grammar of characters. A position is an offset into it. */
  readonly text: string;
  /** The input of a grammar of words. A position is an index into it. */
  readonly tokens: readonly Given[] | undefined;
  /** Its characters, tokens or subterms. */
  readonly size: number;
  /** The caller's own variables, by name. */
  readonly names: ReadonlyMap<string, Given> | undefined;
}

/** A step is a call, a turn of a loop or a backtrack. The default stops a runaway within a few seconds. */
const DEFAULT_STEPS = 1e8;
export const STEPS_PER_FACT = 4;
/** In list cells, of about 40 bytes. A compound counts as three. */
const DEFAULT_CELLS = 12e6;
const CELLS_PER_FACT = 48;
/** The defaults grow with the input, so that 10 MB of it passes neither, and still fits a 1 GB heap. */
const STEPS_PER_ITEM = 40;
const CELLS_PER_ITEM = 1;
/** What backtracking may try before the chart takes over, beside the steps for each item. */
const TRIAL_STEPS = 2000;
const STEPS_PER_CHECK = 1024;

/** Thrown when a trial has used up its steps. */
export const TRIAL_OVER = {};

export class Request {
  steps = 0;
  cells = 0;
  /** Cells that backtracking does not give back. */
  kept = 0;
  maxFacts = Infinity;
  timeoutMs = Infinity;
  deadline = Infinity;
  /** Where in the input a list begins, once the input has been made into one. */
  positionOf: ((list: unknown) => number | undefined) | undefined = undefined;

  /** `isTrial` is set where the chart can answer too. */
  constructor(
    readonly question: Question,
    readonly isTrial = false,
    /** The tokens that a parse reads, or the room into which generation writes. */
    readonly words = question.tokens ?? new Array(16),
  ) {
    if (question.options === undefined) return;
    this.maxFacts = limitOf(question.options, "maxFacts");
    this.timeoutMs = limitOf(question.options, "timeoutMs");
  }
}

const NO_WORDS: unknown[] = [];

export let request: Request;
export let text = "";
export let words: readonly unknown[] = NO_WORDS;
/** The position after the last word. */
export let end = 0;
/** About how many cells the present branch holds. */
export let held = 0;
let stepsLeft = 0;
/** The recursive predicate that was last seen running. */
let busy = "the query";

/** Steps are counted in advance, a few at a time, so that taking one is a decrement. */
function grantSteps(): void {
  stepsLeft =
    Math.min(STEPS_PER_CHECK - (request.steps % STEPS_PER_CHECK), request.maxFacts * STEPS_PER_FACT - request.steps) |
    0;
  request.steps += stepsLeft;
}

export function enter(next: Request): void {
  request = next;
  words = next.words;
  text = next.question.text;
  end = next.question.size;
  held = next.cells;
  if (next.timeoutMs < Infinity) next.deadline = Date.now() + next.timeoutMs;
  grantSteps();
}

export function leave(): void {
  request.steps -= stepsLeft;
  request.cells = held;
  request = undefined!;
  words = NO_WORDS;
  text = "";
}

export function passLimit(limit: string): never {
  throw fault("limit", `the query passed ${limit}; ${busy} grew the most`);
}

function check(name: string | undefined): void {
  const { maxFacts, deadline, timeoutMs, kept, isTrial } = request;
  const steps = request.steps - stepsLeft;
  const raised = maxFacts < Infinity ? maxFacts * CELLS_PER_FACT : 0;
  const isLarge = held + kept > Math.max(DEFAULT_CELLS, raised) + end * CELLS_PER_ITEM;
  const isLong = steps > (isTrial ? TRIAL_STEPS : Math.max(DEFAULT_STEPS, raised)) + end * STEPS_PER_ITEM;
  const isPastFacts = steps > maxFacts * STEPS_PER_FACT;
  busy = name ?? busy;
  request.steps = steps;
  grantSteps();
  if (deadline < Infinity && Date.now() >= deadline) passLimit(`timeoutMs (${timeoutMs})`);
  if (isTrial && (isLarge || isLong || isPastFacts)) throw TRIAL_OVER;
  if (isPastFacts) passLimit(`maxFacts (${maxFacts})`);
  if (isLarge || isLong) passLimit("its size limit, which a larger maxFacts raises");
}

/** Counts one step of the predicate that has this name. */
export function step(name?: string): void {
  if (--stepsLeft < 0) check(name);
}

export function takeSteps(count: number, name?: string): void {
  stepsLeft -= count;
  if (stepsLeft < 0) check(name);
}

export function hold(cells: number): void {
  held += cells;
}

/** Counts what a builtin made, which can be much in one step. */
export function holdMany(cells: number): void {
  held += cells;
  takeSteps(cells >> 4);
}

/** Gives back what a branch held, once it has failed. */
export function releaseTo(cells: number): void {
  held = cells;
}

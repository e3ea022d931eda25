/** What planning one clause needs to know of the whole program. */
import type { Lexicon } from "../../../analyses/lexicons.ts";
import type { TokenKind } from "../../../clauses/grammar.ts";
import type { Clause, Literal, PredicateKey, Program } from "../../../clauses/program.ts";
import type { Term } from "../../../clauses/terms.ts";
import type { ModuleText } from "../../../module/module-text.ts";
import type { Inst, Procedure } from "../procedure.ts";

/** One way to call a predicate. A variable of `args` that is neither given nor wanted is free, and of no interest. */
export interface Pattern {
  readonly args: readonly Term[];
  readonly given: readonly (readonly [name: string, inst: Inst])[];
  /** The parts of `args` that come back. */
  readonly wanted: readonly Term[];
  /** Whether it writes its words into the output. It then takes a position first and gives one back first. */
  readonly writes: boolean;
}

/** An argument is "free" if it is a variable that is unbound, and in no other argument. */
export type Mode = "free" | "ground" | "any";

/** How much of a call goes into its pattern: constants and structure too, or only a mode for each argument. */
export type Precision = "exact" | readonly Mode[];

export interface Setting {
  readonly module: ModuleText;
  readonly program: Program;
  readonly tokens: TokenKind;
  /** Whether the words are given, so that a failure can be watched. */
  readonly reads: boolean;
  /** In subterms of the source, what the copies of predicates for particular calls may add up to. */
  readonly budget: number;
}

export interface Context extends Setting {
  /** Whether errors can be seen by the program, and whether a `dif` can be waiting. */
  readonly hasCatch: boolean;
  readonly hasDifs: boolean;
  clausesOf(key: PredicateKey): readonly Clause[];
  /** The table that a goal looks up, unless its facts are few enough to be code. */
  tableOf(goal: Literal): Lexicon | undefined;
  lexiconOf(goal: Literal): Lexicon | undefined;
  isRecursive(key: PredicateKey): boolean;
  /** Whether nothing that it calls depends on the order of goals. */
  isPure(key: PredicateKey): boolean;
  /** Adds a predicate once, and gives its name. `clauses` is given that name. */
  define(stem: string, id: string, clauses: (name: string) => Clause[]): string;
  /** The procedure for the most precise pattern that has one, or that the budget still allows. */
  procedureFor<P extends Pattern>(
    goal: Literal,
    modes: readonly Mode[],
    patternAt: (precision: Precision) => P,
  ): [Procedure, P];
  /** Records that a rule does more with its words than pass them along. */
  inspectsWords(): void;
}

import { builtinOf } from "../clauses/builtins.ts";
import { groupByPredicate, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import { functorKey, isGround, mapVariables, type Term, variable, variablesOf, variantKey } from "../clauses/terms.ts";
import { type Substitution, unifyAll, variablesUnder } from "../clauses/unify.ts";

export interface IndexChoice {
  /** A column, then an argument at each level. */
  readonly path: readonly number[];
  /** The goal's subterm there. */
  readonly key: Term;
  /** About how many rows one key has. */
  readonly rows: number;
}

/** What is assumed of facts that arrive at run time. */
const SUPPLIED_ROWS = 1000;

/** A predicate made of facts alone. It needs no guard: it is constant data, looked up through an index. */
export class Lexicon {
  readonly #openRows: readonly (readonly Term[])[];
  readonly #spreads = new Map<string, number>();
  readonly #groundings = new Map<string, boolean[]>();

  constructor(
    readonly key: PredicateKey,
    readonly rows: readonly (readonly Term[])[],
    readonly dynamic: boolean,
  ) {
    this.#openRows = rows.filter((row) => !row.every(isGround));
  }

  get size(): number {
    return this.rows.length + (this.dynamic ? SUPPLIED_ROWS : 0);
  }

  /** Whether an entry can hand a term on from one column to another. */
  get hasVariables(): boolean {
    return this.#openRows.length > 0;
  }

  isGroundColumn(column: number): boolean {
    return this.#openRows.every((row) => isGround(row[column]));
  }

  /** The goal's variables that are ground after it, whichever row it matches. */
  grounded(goal: Literal, ground: ReadonlySet<string>): string[] {
    const names = variablesOf(goal.args);
    const pattern = `${variantKey(goal.args)} ${names.map((name) => +ground.has(name)).join("")}`;
    let flags = this.#groundings.get(pattern);
    if (!flags) {
      flags = names.map(() => true);
      const own = (name: string): Term => variable(`goal ${name}`);
      const args = goal.args.map((arg) => mapVariables(arg, ({ name }) => own(name)));
      for (const row of this.#openRows) {
        const unifier: Substitution = new Map();
        if (!unifyAll(args, row, unifier)) continue;
        const leaves = names.map((name) => variablesUnder(own(name), unifier));
        const known = new Set(leaves.filter((_, at) => ground.has(names[at])).flat());
        flags = flags.map((flag, at) => flag && leaves[at].every((leaf) => known.has(leaf)));
      }
      this.#groundings.set(pattern, flags);
    }
    return names.filter((_, at) => flags[at]);
  }

  #rowsPerKey(path: readonly number[]): number {
    let spread = this.#spreads.get(path.join());
    if (spread === undefined) {
      const keys = new Set<string>();
      let loose = 0;
      for (const row of this.rows) {
        let term: Term | undefined = row[path[0]];
        for (const step of path.slice(1)) if (term?.type === "compound") term = term.args[step];
        if (term?.type === "variable") loose++;
        else if (term) keys.add(term.type === "compound" && isGround(term) ? variantKey([term]) : functorKey(term));
      }
      spread = loose + (keys.size > 0 ? (this.rows.length - loose) / keys.size : 0) + +this.dynamic;
      this.#spreads.set(path.join(), spread);
    }
    return spread;
  }

  /** The most selective index among the goal's constants and its variables that are `bound`. */
  bestIndex(goal: Literal, bound: (name: string) => boolean): IndexChoice | undefined {
    let best: IndexChoice | undefined;
    const pending = goal.args.map((key, column) => ({ key, path: [column] }));
    for (const { key, path } of pending) {
      if (key.type === "variable" ? bound(key.name) : isGround(key)) {
        const rows = this.#rowsPerKey(path);
        if (!best || rows < best.rows) best = { path, key, rows };
      } else if (key.type === "compound" && path.length < 4) {
        for (const [at, arg] of key.args.entries()) pending.push({ key: arg, path: [...path, at] });
      }
    }
    return best;
  }
}

/** Gives the lexicon that a goal looks up, if it does. An undefined predicate is an empty lexicon. */
export function lexiconFinder(program: Program): (goal: Literal) => Lexicon | undefined {
  const groups = groupByPredicate(program.clauses);
  const lexicons = new Map<PredicateKey, Lexicon | undefined>();
  return (goal) => {
    const key = keyOf(goal);
    if (!lexicons.has(key)) {
      const clauses = groups.get(key) ?? [];
      const { adornment, dynamic = false } = program.info.get(key) ?? {};
      const isData = !builtinOf(goal) && !adornment && clauses.every((clause) => clause.body.length === 0);
      lexicons.set(
        key,
        isData
          ? new Lexicon(
              key,
              clauses.map((clause) => clause.head.args),
              dynamic,
            )
          : undefined,
      );
    }
    return lexicons.get(key);
  };
}

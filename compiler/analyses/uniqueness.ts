/**
 * Proves that a relation never derives a fact twice, for any input. Some positions are a key of a relation if no two of
 * its facts unify there. They are one if its clauses exclude each other there, and in each clause they determine the
 * fact that every goal matched. A proof may assume its own claim of the goals, whose derivations are smaller.
 */
import { builtinOf } from "../clauses/builtins.ts";
import {
  type Clause,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";
import { functorKey, isGround, type Term, variablesOf, variantKey } from "../clauses/terms.ts";
import { unifyAll } from "../clauses/unify.ts";
import { lexiconOf, renameApart, solveEquations } from "./guards.ts";

export type Obstacle =
  /** Two clauses may derive the same. */
  | { readonly kind: "overlap"; readonly clause: Clause; readonly other: Clause }
  /** A goal may have several solutions that lead to the same. */
  | { readonly kind: "undetermined"; readonly clause: Clause; readonly goal: Literal }
  /** Facts also come at run time, or the proof would be too large. */
  | { readonly kind: "outside" | "too large" };

const MOST_CLAUSES_COMPARED = 100;
const DEEPEST_PROOF = 100;

export class Uniqueness {
  private readonly groups: Map<PredicateKey, Clause[]>;
  private readonly lexicon: Set<PredicateKey>;
  private readonly refuted = new Map<string, Obstacle>();
  /** Claims that are proved, or will be if those in progress are. */
  private readonly assumed = new Set<string>();
  private readonly assumedInOrder: string[] = [];
  private readonly columns = new Map<string, { functors?: Set<string>; ground: boolean }>();
  private depth = 0;

  constructor(
    private readonly program: Program,
    private readonly seed: PredicateKey | undefined,
    private readonly isGroundAt: (key: PredicateKey, position: number) => boolean,
  ) {
    this.groups = groupByPredicate(program.clauses);
    this.lexicon = lexiconOf(program);
  }

  /** What may make two derivations of a predicate agree at these positions; nothing if they provably cannot. */
  obstacle(key: PredicateKey, positions: readonly number[]): Obstacle | undefined {
    const claim = `${positions}:${key}`;
    if (this.assumed.has(claim) || this.refuted.has(claim)) return this.refuted.get(claim);
    if (this.depth === DEEPEST_PROOF) return { kind: "too large" };
    const mark = this.assumedInOrder.length;
    this.assumed.add(claim);
    this.assumedInOrder.push(claim);
    this.depth++;
    const obstacle = this.examine(key, positions);
    this.depth--;
    if (obstacle) {
      for (const dependent of this.assumedInOrder.splice(mark)) this.assumed.delete(dependent);
      this.refuted.set(claim, obstacle);
    }
    return obstacle;
  }

  /** The first goal of a body, with its equations solved, whose solution these terms do not determine. */
  undetermined(body: readonly Literal[], terms: readonly Term[]): Literal | undefined {
    const known = new Set(variablesOf(terms));
    const isKnown = (term: Term): boolean => variablesOf([term]).every((name) => known.has(name));
    const open = new Set(
      body.filter((goal) => !goal.negated && (!builtinOf(goal) || builtinOf(goal)!.nondeterministic)),
    );
    for (let before = Infinity; open.size < before; ) {
      before = open.size;
      for (const goal of open) {
        const positions = [...goal.args.keys()].filter((i) => isKnown(goal.args[i]));
        if (!this.isKey(goal, positions)) continue;
        open.delete(goal);
        const ground = goal.args.filter((_, i) => this.holdsGround(keyOf(goal), i));
        for (const name of variablesOf(ground)) known.add(name);
      }
    }
    return [...open][0];
  }

  private holdsGround(key: PredicateKey, position: number): boolean {
    return this.lexicon.has(key) ? this.column(key, position).ground : this.isGroundAt(key, position);
  }

  private isKey(goal: Literal, positions: readonly number[]): boolean {
    const key = keyOf(goal);
    const { depthFirst, dynamic } = this.program.info.get(key) ?? {};
    if (builtinOf(goal) || depthFirst || dynamic) return false;
    // Checked or proved, a relation of the chart holds no ground fact twice.
    const isWhole = positions.length === goal.args.length && positions.every((i) => this.isGroundAt(key, i));
    return (isWhole && !this.lexicon.has(key)) || !this.obstacle(key, positions);
  }

  private examine(key: PredicateKey, positions: readonly number[]): Obstacle | undefined {
    const written = this.groups.get(key) ?? [];
    const { dynamic, guards } = this.program.info.get(key) ?? {};
    // The seed is one fact. A guard without rules stands for guards that are derived elsewhere.
    if (dynamic || (key === this.seed ? written.length > 0 : guards && written.length === 0))
      return { kind: "outside" };
    if (this.lexicon.has(key)) {
      const ground = positions.filter((i) => this.column(key, i).ground);
      const rows = new Set(written.map(({ head }) => variantKey(ground.map((i) => head.args[i]))));
      if (rows.size === written.length) return undefined;
    }
    if (written.length > MOST_CLAUSES_COMPARED) return { kind: "too large" };
    const clauses = written.map(solveEquations);
    for (const [i, clause] of clauses.entries()) {
      const other = clauses.slice(0, i).findIndex((earlier) => this.mayAgree(earlier, clause, positions));
      if (other >= 0) return { kind: "overlap", clause: written[i], other: written[other] };
    }
    for (const [i, { head, body }] of clauses.entries()) {
      const goal = this.undetermined(
        body,
        positions.map((at) => head.args[at]),
      );
      if (goal) return { kind: "undetermined", clause: written[i], goal };
    }
    return undefined;
  }

  private column(key: PredicateKey, position: number): { functors?: Set<string>; ground: boolean } {
    const name = `${position}:${key}`;
    if (!this.columns.has(name)) {
      const terms = this.groups.get(key)!.map(({ head }) => head.args[position]);
      const functors = terms.some(({ type }) => type === "variable") ? undefined : new Set(terms.map(functorKey));
      this.columns.set(name, { functors, ground: terms.every(isGround) });
    }
    return this.columns.get(name)!;
  }

  /** The functors that a term of a clause can have, where they are known. A variable has those of a lexicon's column. */
  private functorsOf(term: Term, { body }: Clause): Set<string> | undefined {
    if (term.type !== "variable") return new Set([functorKey(term)]);
    for (const goal of body) {
      const position = goal.args.findIndex((arg) => arg.type === "variable" && arg.name === term.name);
      const isLookup = position >= 0 && !goal.negated && this.lexicon.has(keyOf(goal));
      const functors = isLookup ? this.column(keyOf(goal), position).functors : undefined;
      if (functors) return functors;
    }
    return undefined;
  }

  private mayAgree(first: Clause, second: Clause, positions: readonly number[]): boolean {
    const renamed = renameApart(second, variablesOf(first.head.args));
    const [left, right] = [first, renamed].map(({ head }) => positions.map((i) => head.args[i]));
    if (!unifyAll(left, right, new Map())) return false;
    const pairs = left.map((term, i) => [term, right[i]]);
    for (const [a, b] of pairs) {
      if (a.type === "compound" && b.type === "compound") {
        for (const [i, arg] of a.args.entries()) pairs.push([arg, b.args[i]]);
        continue;
      }
      const [these, those] = [this.functorsOf(a, first), this.functorsOf(b, renamed)];
      if (!these || !those) continue;
      const [fewer, more] = these.size < those.size ? [these, those] : [those, these];
      if (![...fewer].some((functor) => more.has(functor))) return false;
    }
    return true;
  }
}

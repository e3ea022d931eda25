/** Conditional compilation, for the conditions that can be decided without running the grammar. */
import { builtinOf } from "../../clauses/builtins.ts";
import { errorAt, type Location } from "../../clauses/diagnostics.ts";
import { atom, NIL, numberTerm, type Term } from "../../clauses/terms.ts";
import { type Substitution, substitute, unify } from "../../clauses/unify.ts";
import type { Indicator } from "./modules.ts";
import { argumentsOf, conjuncts, disjuncts, isCallable, match } from "./shapes.ts";

export interface Facts {
  defines(predicate: Indicator): boolean;
  hasFile(spec: Term): boolean;
}

/** As in SWI-Prolog 9. */
const FLAGS = new Map<string, Term>([
  ["dialect", atom("swi")],
  ["bounded", atom("false")],
  ["version", numberTerm(90004)],
]);

const COMPARISONS = new Map<string, (a: number | bigint, b: number | bigint) => boolean>([
  ["<", (a, b) => a < b],
  [">", (a, b) => a > b],
  ["=<", (a, b) => a <= b],
  [">=", (a, b) => a >= b],
  ["=:=", (a, b) => a === b],
]);

function decide(condition: Term, at: Location, facts: Facts, bindings: Substitution): boolean {
  const holds = (term: Term): boolean => decide(term, at, facts, bindings);
  if (match(condition, ",", 2)) return conjuncts(condition).every(holds);
  if (match(condition, ";", 2)) return disjuncts(condition).some(holds);
  const [first, second] = argumentsOf(substitute(condition, bindings));
  if (match(condition, "true", 0)) return true;
  if (match(condition, "fail", 0) ?? match(condition, "false", 0)) return false;
  if (match(condition, "\\+", 1)) return !holds(first);
  if (match(condition, "catch", 3)) return holds(first);
  if (match(condition, "exists_source", 1)) return match(first, "library", 1) !== undefined || facts.hasFile(first);
  if (match(condition, "current_prolog_flag", 2) && first.type === "atom" && FLAGS.has(first.name)) {
    return unify(second, FLAGS.get(first.name)!, bindings);
  }
  const [name, arity] = (match(condition, "current_predicate", 1) && match(first, "/", 2)) || [];
  if (name?.type === "atom" && arity.type === "number" && arity.value >= 0 && arity.value < 256) {
    const args = Array.from({ length: Number(arity.value) }, () => NIL);
    return facts.defines({ name: name.name, arity: args.length }) || builtinOf({ name: name.name, args }) !== undefined;
  }
  const compare = isCallable(condition) && COMPARISONS.get(condition.name);
  if (compare && first?.type === "number" && second?.type === "number") return compare(first.value, second.value);
  throw errorAt(at, "this condition cannot be decided without running Prolog: write :- if(true) or :- if(false)");
}

/** The `:- if` directives that are open in one file. */
export class Conditions {
  readonly open: { readonly at: Location; state: "reading" | "seeking" | "done" }[] = [];

  constructor(private readonly facts: Facts) {}

  get isSkipping(): boolean {
    return this.open.length > 0 && this.open.at(-1)!.state !== "reading";
  }

  /** Whether the directive was one of `if`, `elif`, `else` and `endif`. */
  follow(directive: Term, at: Location): boolean {
    const [condition] = argumentsOf(directive);
    if (match(directive, "if", 1)) this.open.push({ at, state: this.isSkipping ? "done" : "seeking" });
    else if (!(match(directive, "elif", 1) ?? match(directive, "else", 0) ?? match(directive, "endif", 0)))
      return false;
    const section = this.open.at(-1);
    if (!section) throw errorAt(at, "there is no :- if before this");
    if (match(directive, "endif", 0)) this.open.pop();
    else if (section.state !== "seeking") section.state = "done";
    else if (!condition || decide(condition, at, this.facts, new Map())) section.state = "reading";
    return true;
  }
}

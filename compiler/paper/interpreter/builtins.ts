/** Runs a builtin through the runtime's function for it: the only code that the interpreter shares with modules. */
import * as builtins from "../../../runtime/builtins/index.ts";
import { fault } from "../../../runtime/errors.ts";
import * as terms from "../../../runtime/terms/terms.ts";
import * as live from "../../../runtime/terms/unify.ts";
import type { Builtin } from "../../clauses/builtins.ts";
import { leaf, numberOf, rebuild, structureOf } from "./convert.ts";
import { EMPTY_LIST, functor, resolve, Structure, Unknown, type Value } from "./values.ts";

type Implementation = (...args: terms.Term[]) => boolean | Iterable<boolean>;

const IMPLEMENTATIONS = new Map(Object.entries({ ...builtins, unify: live.unify }) as [string, Implementation][]);

/** One call's terms on both sides. What the builtin leaves alone comes back as the very value that went in. */
class Crossing {
  private readonly variables = new Map<Unknown, terms.Term>();
  private readonly origins = new Map<terms.Term, Value>();

  out(root: Value): terms.Term {
    return rebuild<Value, terms.Term>(root, (node) => {
      const value = resolve(node);
      const remember = (term: terms.Term): terms.Term => {
        if (value.ground || value instanceof Unknown) this.origins.set(term, value);
        return term;
      };
      if (value instanceof Unknown) {
        if (!this.variables.has(value)) this.variables.set(value, remember(live.fresh()));
        return leaf(this.variables.get(value)!);
      }
      const { kind, name } = value.functor;
      if (kind === "nil") return leaf(terms.NIL);
      const { tag } = terms.symbol(name, kind === "name" ? -1 : value.args.length);
      if (value.args.length === 0) return leaf(remember(terms.symbol(name, kind === "name" ? -1 : 0)));
      return [value.args, (args) => remember(terms.assemble(live.build, tag, name, args))];
    });
  }

  back(root: terms.Term): Value {
    return rebuild<terms.Term, Value>(root, (node) => {
      const term = live.deref(node);
      if (term.tag === terms.VARIABLE && !this.origins.has(term)) this.origins.set(term, new Unknown());
      const { name } = term;
      if (this.origins.has(term)) return leaf(this.origins.get(term)!);
      if (term === terms.NIL) return leaf(EMPTY_LIST);
      if (term.a) return [terms.argumentsOf(term), (args) => structureOf(String(name), args)];
      return leaf(typeof name === "string" ? new Structure(functor("atom", name)) : numberOf(name));
    });
  }
}

/** Yields the arguments as each solution leaves them. */
export function* runBuiltin(builtin: Builtin, args: readonly Value[]): Generator<Value[], undefined> {
  if (!builtin.runs || builtin.runs === "throwTerm") {
    throw fault("unsupported", "the interpreter runs neither catch/3 nor throw/1; compiled modules do");
  }
  const store = new terms.Store(null);
  const crossing = new Crossing();
  terms.useStore(store);
  const given = args.map((arg) => crossing.out(arg));
  const mark = live.trail;
  const result = IMPLEMENTATIONS.get(builtin.runs)!(...given);
  for (const succeeded of typeof result === "boolean" ? [result] : result) {
    const solution = succeeded && given.map((arg) => crossing.back(arg));
    live.undo(mark);
    if (solution) yield solution;
    terms.useStore(store);
  }
}

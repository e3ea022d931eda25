/** Prolog's exceptions as JavaScript errors, and back. */

import { fault, type GramaryeError } from "../errors.ts";
import { toData } from "../terms/data.ts";
import { snapshot, startThaw, thaw } from "../terms/stored.ts";
import { argumentsOf, constant, type Term } from "../terms/terms.ts";
import { deref, fresh } from "../terms/unify.ts";
import { compose } from "./structure.ts";
import { freshTerms, isUnbound, tooLittleBound } from "./values.ts";

const balls = /* @__PURE__ */ new WeakMap<object, Term>();

/** The error has the code "thrown", and the ball as plain data in `term`. */
export function throwTerm(ball: Term): never {
  if (isUnbound(ball)) throw tooLittleBound("throw/1");
  const stored = snapshot(ball);
  const term = toData(stored);
  const shown = JSON.stringify(term, (_key, value) => (typeof value === "bigint" ? `${value}` : value));
  const error = Object.assign(fault("thrown", `the grammar threw ${shown.slice(0, 300)}`), { term });
  balls.set(error, stored);
  throw error;
}

/** What `catch/3` sees of an error. A limit cannot be caught. */
export function ballOf(error: GramaryeError): Term | undefined {
  const stored = balls.get(error);
  startThaw();
  if (stored) return thaw(stored);
  const arity = ["instantiation", "evaluation", "type", "syntax"].indexOf(error.code);
  if (arity < 0) return undefined;
  const kind = compose("catch/3", constant(`${error.code}_error`), freshTerms(arity === 3 ? 1 : arity));
  return compose("catch/3", constant("error"), [kind, fresh()]);
}

export function cannotCall(closure: Term, extra: Term): never {
  const goal = deref(closure);
  if (isUnbound(goal)) throw tooLittleBound("call/N");
  const arity = (goal.a ? argumentsOf(goal).length : 0) + (deref(extra).name as number);
  throw fault("unsupported", `cannot call ${goal.name}/${arity}: it is not among the goals that the grammar names`);
}

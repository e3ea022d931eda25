/**
 * Makes a predicate of each lambda expression of library(yall).
 *
 *   p(N, Xs) :- maplist([X]>>(X < N), Xs).      p(N, Xs) :- maplist(p_lambda(N), Xs).
 *                                               p_lambda(N, X) :- X < N.
 */
import { type Clause, keyOf, mapLiteral, termsOf } from "../../clauses/program.ts";
import {
  atom,
  compound,
  forEachSubterm,
  isCons,
  splitList,
  type Term,
  variable,
  variablesOf,
} from "../../clauses/terms.ts";
import { type Lowering, lowerClause } from "../../syntax/prolog/lower.ts";
import { isCallable, match } from "../../syntax/prolog/shapes.ts";

function lambdaParts(term: Term): { parameters: Term[]; free: Term[]; body: Term } | undefined {
  const [left, body] = match(term, ">>", 2) ?? [];
  if (!left || !isCallable(body)) return undefined;
  const slash = match(left, "/", 2);
  const { items, tail } = splitList(slash ? slash[1] : left);
  return tail.type === "nil" ? { parameters: items, free: slash ? [slash[0]] : [], body } : undefined;
}

export function hasLambda(clause: Clause): boolean {
  let found = false;
  for (const goal of clause.body) {
    forEachSubterm(goal.args, (term) => {
      found ||= lambdaParts(term) !== undefined;
    });
  }
  return found;
}

/** Replaces the outermost lambdas of a term, except inside lists. */
function mapLambdas(term: Term, replace: (lambda: Term) => Term): Term {
  if (lambdaParts(term)) return replace(term);
  if (term.type !== "compound" || isCons(term)) return term;
  return compound(
    term.name,
    term.args.map((arg) => mapLambdas(arg, replace)),
  );
}

export const applied = (name: string, args: readonly Term[]): Term =>
  args.length > 0 ? compound(name, args) : atom(name);

export function liftLambdas(clause: Clause, lowering: Lowering): Clause[] {
  if (!hasLambda(clause)) return [clause];
  const outside = new Set(variablesOf(termsOf(clause).map((term) => mapLambdas(term, () => atom("")))));
  const lifted: Clause[] = [];
  const body = clause.body.map((goal) =>
    mapLiteral(goal, (arg) =>
      mapLambdas(arg, (lambda) => {
        const { parameters, free, body: inner } = lambdaParts(lambda)!;
        const own = new Set(variablesOf(parameters));
        const used = variablesOf([inner]).filter((name) => outside.has(name) && !own.has(name));
        const shared = variablesOf([...free, ...used.map(variable)]).map(variable);
        const name = lowering.freshName(`${clause.head.name}_lambda`);
        const clauses = lowerClause(
          compound(":-", [applied(name, [...shared, ...parameters]), inner]),
          goal.at,
          lowering,
        );
        lowering.info.set(keyOf(clauses[0].head), { auxiliary: true });
        lifted.push(...clauses.flatMap((each) => liftLambdas(each, lowering)));
        return applied(name, shared);
      }),
    ),
  );
  return [{ ...clause, body }, ...lifted];
}

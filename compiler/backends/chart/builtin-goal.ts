import { builtinOf } from "../../clauses/builtins.ts";
import { keyOf, type Literal } from "../../clauses/program.ts";
import type { Term } from "../../clauses/terms.ts";
import { arithmeticCode, numberCode } from "../arithmetic.ts";
import type { Scope } from "./scope.ts";

/** Writes a builtin goal, and the `rest` of the rule once for its solutions. */
export function emitBuiltin(scope: Scope, goal: Literal, rest: () => void): void {
  const { runs, nondeterministic, decides } = builtinOf(goal)!;
  const termCode = (term: Term): string => scope.construct(term).code;
  const [result, expression] = goal.args;
  if (keyOf(goal) === "is/2") {
    const code = scope.define("value", scope.call("constant", numberCode(expression, termCode, scope.module)));
    scope.match(result, { code, ground: true });
    rest();
    return;
  }
  const comparison = arithmeticCode(goal, termCode, scope.module);
  if (comparison) {
    scope.failIf(`!${comparison}`);
    rest();
    return;
  }
  const args = goal.args.map((arg) => scope.construct(arg).code);
  const once = nondeterministic ? scope.isGround(goal.args[0]) && decides : runs;
  if (once) {
    scope.require(once, ...args);
    rest();
    return;
  }
  const succeeded = scope.local("succeeded");
  scope.loop(`for (const ${succeeded} of ${scope.call(runs!, ...args)})`, () => {
    scope.binds = true;
    scope.line(`${scope.call("tick")};`);
    scope.failIf(`!${succeeded}`);
    rest();
  });
}

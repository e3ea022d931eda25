import { builtinOf } from "../clauses/builtins.ts";
import type { Literal } from "../clauses/program.ts";
import type { Scope } from "./scope.ts";

/** Writes a builtin goal, and the `rest` of the rule once for its solutions. */
export function emitBuiltin(scope: Scope, goal: Literal, rest: () => void): void {
  const { runs, nondeterministic } = builtinOf(goal)!;
  const args = goal.args.map((arg) => scope.construct(arg).code);
  if (!nondeterministic) {
    scope.require(runs!, ...args);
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

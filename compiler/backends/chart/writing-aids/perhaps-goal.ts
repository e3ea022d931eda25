import { largeCharacterType } from "../../../analyses/word-classes.ts";
import { builtinOf } from "../../../clauses/builtins.ts";
import type { Literal } from "../../../clauses/program.ts";
import type { Scope } from "../scope.ts";

/** Writes a builtin goal that succeeds without running unless its inputs are known. */
export function emitPerhaps(scope: Scope, goal: Literal, rest: () => void): void {
  const { runs, modes, nondeterministic } = builtinOf(goal)!;
  const inputs = largeCharacterType(goal) ? [[0]] : modes.map((mode) => mode.needs);
  const args = goal.args.map((arg) => scope.construct(arg).code);
  if (!nondeterministic) {
    const isKnown = inputs.map((needs) => needs.map((at) => scope.call("isKnown", args[at])).join(" && ") || "true");
    scope.binds = true;
    scope.failIf(`(${isKnown.join(" || ")}) && !${scope.call("holds", scope.module.use(runs!), ...args)}`);
    rest();
    return;
  }
  const call = scope.call("perhaps", scope.module.use(runs!), JSON.stringify(inputs), ...args);
  const succeeded = scope.local("succeeded");
  scope.loop(`for (const ${succeeded} of ${call})`, () => {
    scope.binds = true;
    scope.failIf(`!${succeeded}`);
    rest();
  });
}

/** An expression for a lookup's rows, without those that differ only in a word that does not matter. */
export function rowsThatDiffer(scope: Scope, { distinct }: Literal, rows: string): string {
  if (!distinct) return rows;
  return scope.call("distinctRows", rows, scope.constructGround(distinct.position), `[${distinct.columns}]`);
}

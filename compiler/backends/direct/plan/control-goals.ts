/**
 * Plans the goals that steer the search. Negation, `findall/3` and `catch/3` are predicates of two clauses each, so that
 * they need no steps of their own.
 */
import { type Clause, keyOf, type Literal } from "../../../clauses/program.ts";
import { atom, type Term, variable } from "../../../clauses/terms.ts";
import { quote } from "../../../module/quote.ts";
import { ERROR, HEIGHT, localsIn, type Test } from "../procedure.ts";
import { complement } from "../value-sets.ts";
import type { Branch } from "./branch.ts";
import type { Context } from "./context.ts";
import { currentValue } from "./type-goals.ts";

/** A call of a predicate made around a goal. It takes `own` arguments first, and then the goal's. */
function around(
  context: Context,
  role: string,
  goal: Literal,
  own: readonly Term[],
  bodies: (inner: Literal, own: Term[], literal: (name: string, ...args: Term[]) => Literal) => Literal[][],
): Literal {
  const { at } = goal;
  const name = context.define(`${goal.name}_${role}`, `${role} ${own.length} ${keyOf(goal)}`, (name): Clause[] => {
    const first = own.map((_, place) => variable(`Own${place}`));
    const args = goal.args.map((_, place) => variable(`A${place}`));
    const head = { name, args: [...first, ...args], at };
    return bodies({ name: goal.name, args, at }, first, (name, ...args) => ({ name, args, at })).map((body) => ({
      head,
      body,
    }));
  });
  return { name, args: [...own, ...goal.args], at };
}

/** What a negated goal looks for is not expected, so a watched parse is `hushed` until it is over. */
export const negationOf = (context: Context, goal: Literal, hushed: Term | undefined): Literal =>
  around(context, "not", goal, hushed ? [hushed] : [], (inner, own, literal) => {
    const resume = own.map((before) => literal("$watch", before));
    return [[inner, literal("!"), ...resume, literal("fail")], resume];
  });

export const collecting = (context: Context, goal: Literal, found: Term, template: Term): Literal =>
  around(context, "all", goal, [found, template], (inner, own, literal) => [
    [inner, literal("$collect", ...own), literal("fail")],
    [],
  ]);

/** `goal` is the one after `'$try'/3`. It runs the protected goal or the recovery, as the outcome says. */
export const catching = (context: Context, goal: Literal, catcher: Term, outcome: Term): Literal =>
  around(context, "catch", goal, [catcher, outcome], (inner, [ball, chosen], literal) => [
    [literal("=", chosen, atom("run")), inner],
    [literal("$caught", ball), literal("=", chosen, atom("caught")), inner],
  ]);

export const isCatching = (clauses: readonly Clause[]): boolean => clauses[1]?.body[0]?.name === "$caught";

/** Adds the opposite of what a fork has planned, if that was tests alone. Gives whether it was. */
export function negateTests(branch: Branch, { steps, hasFailed }: Branch): boolean {
  const tests = steps.filter((step): step is Test => step.kind === "test" && !step.binds);
  const used = new Set(tests.flatMap(({ code }) => localsIn(code)));
  const isIdle = steps.every(
    (step) =>
      step.kind === "fail" ||
      tests.includes(step as Test) ||
      (step.kind === "let" && step.isOptional && !used.has(step.name)),
  );
  const hasEffect = tests.some((test) => test.hasEffect);
  if (!isIdle || (hasFailed && hasEffect)) return false;
  if (hasFailed) return true;
  if (tests.length === 0) {
    branch.fail();
    return true;
  }
  const only = tests.length === 1 ? tests[0] : undefined;
  const [path, set] = (only?.isExact && only.facts?.[0]) || [];
  const all = tests.map(({ code, isNegated }) => `${isNegated ? "!" : ""}(${code})`).join(" && ");
  branch.test(only?.code ?? all, {
    hasEffect,
    raisesAt: tests.some(({ raisesAt }) => raisesAt) ? branch.position : undefined,
    isNegated: !only?.isNegated,
    ...(set && { facts: [[path!, complement(set)]], isExact: true }),
  });
  return true;
}

function planTabled(context: Context, branch: Branch, { args: [inner], at }: Literal): void {
  const goal = { name: (inner as { name: string }).name, args: inner.type === "compound" ? inner.args : [], at };
  const given = goal.args.map((_, place) => [`Given ${place}`, "any"] as const);
  const pattern = { args: given.map(([name]) => variable(name)), given, wanted: [], writes: false };
  const [calls] = context.procedureFor(
    goal,
    given.map(([, mode]) => mode),
    () => pattern,
  );
  const args = goal.args.map((arg) => branch.build(arg).code).join(", ");
  const start = `${branch.module.use("callTabled")}(${quote(keyOf(goal))}, (args, next) => ${calls.name}(...args, next, 0), [${args}]`;
  branch.add({ kind: "search", code: start, calls, binds: true, hasEffect: true });
}

/** Plans a control goal that calls no other. Gives false for any other goal. */
export function planControl(context: Context, branch: Branch, goal: Literal): boolean {
  const [first, second] = goal.args;
  const call = (name: string, ...terms: Term[]): string =>
    branch.call(name, ...terms.map((term) => branch.build(term).code));
  const effect = (code: string): void => branch.add({ kind: "do", code, hasEffect: true });
  switch (keyOf(goal)) {
    case "true/0":
    case "otherwise/0":
      break;
    case "fail/0":
    case "false/0":
      branch.fail();
      break;
    case "!/0":
      branch.add({ kind: "cut" });
      break;
    case "$choice/1":
      branch.unify(first, branch.termFor({ code: HEIGHT, inst: "number" }));
      break;
    case "$cut/1": {
      const height = currentValue(branch, first).code;
      branch.add(height === HEIGHT ? { kind: "cut" } : { kind: "cut", height, hasEffect: true });
      break;
    }
    case "dif/2":
      if (!context.hasDifs) return false;
      branch.test(call("postDif", first, second), { binds: true });
      break;
    case "throw/1":
      effect(call("throwValue", first));
      branch.fail();
      break;
    case "$collect/2":
      if (context.hasDifs) effect(call("releaseFromDifs", second));
      effect(call("collect", first, second));
      break;
    case "$release/1":
      if (context.hasDifs) effect(call("releaseFromDifs", first));
      break;
    case "$watch/1":
      branch.add({ kind: "do", code: call("resumeWatch", first) });
      break;
    case "$caught/1":
      branch.add({
        kind: "do",
        code: branch.call("caught", ERROR, branch.build(first).code),
        hasEffect: true,
        binds: true,
      });
      break;
    case "$leave_tables/0":
      branch.add({ kind: "do", code: call("leaveCompletion"), binds: true });
      break;
    case "$tabled/1":
      planTabled(context, branch, goal);
      break;
    default:
      return false;
  }
  return true;
}

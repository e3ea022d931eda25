/**
 * Off-line abstraction: trims the heads of magic rules, so that guards cannot grow.
 *
 *     magic_vp(F, [C|Args], S) :- magic_vp(F, Args, S).   =>   magic_vp(F, [C|_], S) :- magic_vp(F, Args, S).
 *
 * The user's depth or restrictors come first. Then each variable goes that a cycle of rules buries ever deeper.
 */
import { goalsNeedingBindings, guardOf, isGuard, solveEquations } from "../../analyses/guards.ts";
import type { Abstraction } from "../../clauses/abstraction.ts";
import { type Diagnostic, diagnostic, errorAt } from "../../clauses/diagnostics.ts";
import {
  type Clause,
  clauseVariables,
  infoOf,
  keyOf,
  type Literal,
  nameSupply,
  type Program,
} from "../../clauses/program.ts";
import {
  compound,
  functorKey,
  mapVariables,
  type Term,
  variable,
  variableDepths,
  variablesOf,
  variantKey,
} from "../../clauses/terms.ts";

type Fresh = () => Term;

function toDepth(term: Term, depth: number, fresh: Fresh): Term {
  if (depth === 0) return fresh();
  return term.type === "compound"
    ? compound(
        term.name,
        term.args.map((arg) => toDepth(arg, depth - 1, fresh)),
      )
    : term;
}

/** A variable under a compound pattern goes whole: off-line, there is no keeping a part of its value. */
function restrict(term: Term, pattern: Term, fresh: Fresh): Term {
  if (pattern.type === "variable") return fresh();
  if (pattern.type !== "compound") return term;
  if (term.type === "variable") return fresh();
  if (term.type !== "compound" || functorKey(term) !== functorKey(pattern)) return toDepth(term, 1, fresh);
  return compound(
    term.name,
    term.args.map((arg, i) => restrict(arg, pattern.args[i], fresh)),
  );
}

function withHeadArguments(rule: Clause, change: (arg: Term, position: number, fresh: Fresh) => Term): Clause {
  const names = nameSupply(clauseVariables(rule));
  const args = rule.head.args.map((arg, i) => change(arg, i, () => variable(names("_Cut"))));
  return { ...rule, head: { ...rule.head, args } };
}

/** A variable's passage from an argument of a rule's guard to an argument of its head. */
interface Flow {
  readonly rule: Clause;
  readonly name: string;
  readonly position: number;
  readonly from: string;
  readonly to: string;
  readonly deepens: boolean;
}

function flowsOf(rule: Clause): Flow[] {
  const { head, body } = solveEquations(rule);
  const sources = body[0].args.map((arg) => new Map(variableDepths(arg)));
  return head.args.flatMap((arg, position) =>
    [...new Map(variableDepths(arg))].flatMap(([name, depth]) =>
      sources.flatMap((depths, i) => {
        if (!depths.has(name)) return [];
        const [from, to] = [`${i}:${keyOf(body[0])}`, `${position}:${keyOf(head)}`];
        return { rule, name, position, from, to, deepens: depth > depths.get(name)! };
      }),
    ),
  );
}

/** The flows that bury a variable deeper, and lie on a cycle. */
function growingFlows(rules: readonly Clause[]): Flow[] {
  const flows = rules.flatMap(flowsOf);
  const next = new Map<string, Set<string>>();
  for (const { from, to } of flows) next.set(from, (next.get(from) ?? new Set<string>()).add(to));
  return flows.filter(({ from, to, deepens }) => {
    if (!deepens) return false;
    const reached = new Set([to]);
    for (const place of reached) for (const after of next.get(place) ?? []) reached.add(after);
    return reached.has(from);
  });
}

function cut(rule: Clause, { name, position }: Flow): Clause {
  return withHeadArguments(rule, (arg, i, fresh) => {
    if (i !== position) return arg;
    // Where an equation does the burying, the argument goes whole.
    const isPlain = variantKey([arg]) === variantKey([solveEquations(rule).head.args[i]]);
    if (!isPlain || !variablesOf([arg]).includes(name)) return fresh();
    return mapVariables(arg, (found) => (found.name === name ? fresh() : found));
  });
}

export function abstractGuards(program: Program, { depth, restrictors = [] }: Abstraction = {}): Program {
  const sensitive = goalsNeedingBindings(program);
  const needsItWhole = ({ head }: Clause) => sensitive.get(infoOf(program, head).guards!);

  const trimmed = program.clauses.map((rule) => {
    const restrictor = restrictors.find((pattern) => keyOf(pattern) === keyOf(rule.head));
    if (!isGuard(program, rule.head) || (!restrictor && depth === undefined)) return rule;
    const result = withHeadArguments(rule, (arg, i, fresh) =>
      restrictor ? restrict(arg, restrictor.args[i], fresh) : toDepth(arg, depth!, fresh),
    );
    const keyWithBody = ({ head, body }: Clause): string => variantKey([head, ...body].flatMap(({ args }) => args));
    if (keyWithBody(result) === keyWithBody(rule)) return rule;
    const goal = needsItWhole(rule);
    if (goal) throw errorAt(goal.at, `trimming ${keyOf(rule.head)} could leave this goal with too little bound`);
    return result;
  });

  const cuts = new Map<Clause, Clause>();
  for (const flow of growingFlows(trimmed.filter((rule) => isGuard(program, rule.head) && guardOf(program, rule)))) {
    if (!needsItWhole(flow.rule)) cuts.set(flow.rule, cut(cuts.get(flow.rule) ?? flow.rule, flow));
  }
  return { ...program, clauses: trimmed.map((rule) => cuts.get(rule) ?? rule) };
}

/** A restrictor that names no guard is likely a slip: `explain` shows the guards and their arguments. */
export function reportIdleRestrictors(
  program: Program,
  seed: Literal,
  { restrictors = [] }: Abstraction = {},
): Diagnostic[] {
  const guards = [...program.info].flatMap(([key, about]) => (about.guards ? [key] : []));
  return restrictors
    .filter((pattern) => !guards.includes(keyOf(pattern)))
    .map((pattern) =>
      diagnostic(
        "warning",
        seed.at,
        `the restrictor for ${keyOf(pattern)} fits none of the guards: ${guards.slice(0, 20).join(", ")}`,
      ),
    );
}

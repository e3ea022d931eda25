import { occurrences } from "../clauses/terms.ts";
import type { PartPlan, RulePlan } from "../plan/plan.ts";
import { type ModuleText, PURE } from "./module-text.ts";
import { quote } from "./quote.ts";
import { Scope, tupleOf } from "./scope.ts";

/** The function that makes a rule's deferred leaves from its edge's payload and its children's. */
function builder(module: ModuleText, rule: RulePlan): string {
  const used = new Set(occurrences(rule.deferred));
  const scope = new Scope(module, (name) => used.has(name));
  for (const [at, term] of rule.payload.entries()) {
    if (term.type === "variable" && !scope.isSet(term)) scope.match(term, { code: `payload[${at}]`, ground: true });
  }
  const joins = rule.steps.filter((step) => step.kind === "join").reverse();
  for (const [at, join] of joins.entries())
    if (join.reads) scope.match(tupleOf(join.deferred), { code: `children[${at}]`, ground: true });
  const { code } = scope.construct(tupleOf(rule.deferred));
  return `(payload, children) => {\n${scope.lines.join("\n")}\nreturn ${code};\n}`;
}

/** The name of the constant that a rule's edges point to. */
export function ruleConstant(module: ModuleText, stem: string, rule: RulePlan): string {
  const partText = (part: PartPlan): string => {
    if (part === "proof") return module.use("readProof");
    return typeof part === "object" && part && "type" in part ? module.constant(part) : JSON.stringify(part);
  };
  const args = [rule.category === null ? "null" : quote(rule.category), `[${rule.parts.map(partText).join(", ")}]`];
  if (rule.deferred.length > 0) args.push(builder(module, rule), String(rule.wraps));
  return module.shared(stem, "rule", `${PURE} ${module.use("ruleOf")}(${args.join(", ")})`);
}

/** Drops the rules with a nonterminal that has no phrase, so that without features every prefix in a chart can be finished. */
import { isNonterminal, START, type TableRule } from "./recognise-rules.ts";

export function dropUnproductive(rules: readonly TableRule[]): TableRule[] {
  const missing = rules.map(({ body }) => body.filter(isNonterminal).length);
  const users = new Map<string, number[]>();
  for (const [index, { body }] of rules.entries()) {
    for (const { key } of body.filter(isNonterminal)) if (!users.get(key)?.push(index)) users.set(key, [index]);
  }
  const productive = new Set(rules.filter((_, index) => missing[index] === 0).map(({ head }) => head.key));
  for (const key of productive) {
    for (const index of users.get(key) ?? []) if (--missing[index] === 0) productive.add(rules[index].head.key);
  }
  return rules.filter(({ head }, index) => missing[index] === 0 || head.key === START);
}

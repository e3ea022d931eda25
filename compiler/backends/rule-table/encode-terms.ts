/** The goals, kept variables and heads of a trie, in the code that runtime/rule-table/features.ts reads. */
import type { Columns } from "../../../runtime/rule-table/table.ts";
import { occurrences, type Term } from "../../clauses/terms.ts";
import type { TrieNode } from "./build-trie.ts";

const ANY = 0;

export function encodeTerms(
  nodes: readonly TrieNode[],
  symbolCount: number,
  numberOf: (value: Term) => number,
): Pick<Columns<number[]>, "terms" | "patterns" | "templates" | "results"> {
  const terms: number[] = [];
  const known = new Map<string, number>();
  const make = (functor: number, args: readonly number[]): number => {
    if (args.length === 0) return functor * 3 + 2;
    const key = `${functor} ${args}`;
    if (!known.has(key)) {
      known.set(key, known.size * 3 + 3);
      terms.push(functor, args.length);
      for (const arg of args) terms.push(arg);
    }
    return known.get(key)!;
  };
  /** An encoder for terms whose first variables are those that a node keeps. */
  const after = (node: TrieNode | undefined): ((term: Term) => number) => {
    const numbers = new Map(Array.from(node?.kept ?? [], (name, at) => [name, at]));
    const encode = (term: Term): number => {
      if (term.type === "variable") {
        if (!numbers.has(term.name)) numbers.set(term.name, numbers.size);
        return numbers.get(term.name)! * 3 + 1;
      }
      // Lists are long, so last arguments are taken in a loop.
      const spine: [functor: number, front: number[]][] = [];
      let last: Term = term;
      for (; last.type === "compound"; last = last.args.at(-1)!) {
        spine.push([nodes.length + symbolCount + numberOf(last), last.args.slice(0, -1).map(encode)]);
      }
      const end = last.type === "variable" ? encode(last) : make(nodes.length + symbolCount + numberOf(last), []);
      return spine.reduceRight((rest, [functor, front]) => make(functor, [...front, rest]), end);
    };
    return encode;
  };

  const patterns: number[] = [];
  const templates: number[] = [];
  const results: number[] = [];
  for (const [index, node] of nodes.entries()) {
    const { parent, goal, kept, heads } = node;
    const encode = after(parent);
    const names = occurrences(goal.args);
    const isIdle = (arg: Term): boolean =>
      arg.type === "variable" &&
      !kept.has(arg.name) &&
      !parent!.kept.has(arg.name) &&
      names.indexOf(arg.name) === names.lastIndexOf(arg.name);
    patterns.push(
      make(
        nodes.length + goal.symbol,
        goal.args.map((arg) => (isIdle(arg) ? ANY : encode(arg))),
      ),
    );
    templates.push(
      make(
        index,
        Array.from(kept, (name) => encode({ type: "variable", name })),
      ),
    );
    for (const head of heads) results.push(make(nodes.length + head.symbol, head.args.map(after(node))));
  }
  return { terms, patterns, templates, results };
}

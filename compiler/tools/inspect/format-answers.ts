/** Answers as lines of text. They may be of any depth, so nothing here recurses. */

import type { Tree } from "../../../runtime/forest/forest.ts";
import type { Data } from "../../../runtime/terms/data.ts";
import { dataToTerm } from "../../clauses/data.ts";
import type { Operator } from "../../clauses/grammar.ts";
import { printTerm } from "../../syntax/print.ts";

export const showTerm = (data: Data, operators: readonly Operator[]): string => printTerm(dataToTerm(data), operators);

/** Text, or a part that is still to be written. */
type Piece<T> = string | { readonly part: T };

function unfold<T>(root: T, piecesOf: (part: T) => Piece<T>[]): string {
  const text: string[] = [];
  const pending: Piece<T>[] = [{ part: root }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") text.push(next);
    else for (const piece of piecesOf(next.part).reverse()) pending.push(piece);
  }
  return text.join("");
}

/** Unlike JSON.stringify, this writes a bigint, with all of its digits. */
export function toJson(value: unknown): string {
  return unfold(value, (part): Piece<unknown>[] => {
    if (typeof part === "bigint") return [String(part)];
    if (typeof part !== "object" || part === null) return [JSON.stringify(part)];
    if (Array.isArray(part)) return ["[", ...part.flatMap((item, at) => [at > 0 ? "," : "", { part: item }]), "]"];
    const fields = Object.entries(part).flatMap(([key, item], at) => [
      `${at > 0 ? "," : ""}${JSON.stringify(key)}:`,
      { part: item },
    ]);
    return ["{", ...fields, "}"];
  });
}

const isTree = (node: Tree | Data): node is Tree => typeof node === "object" && "category" in node;

/** `(s (np john) (vp sleeps))`, with quotes around any label that holds a bracket or a space. */
export function toBrackets(tree: Tree, showToken: (token: Data) => string): string {
  const label = (text: string): string => (/^[^\s()"\p{Cc}]+$/u.test(text) ? text : JSON.stringify(text));
  return unfold<Tree | Data>(tree, (node) =>
    isTree(node)
      ? [`(${label(node.category)}`, ...node.children.flatMap((part) => [" ", { part }]), ")"]
      : [label(showToken(node))],
  );
}

/** A grammar over characters may put line ends in a sentence. */
export const onOneLine = (text: string): string => text.replaceAll("\n", "\\n").replaceAll("\r", "\\r");

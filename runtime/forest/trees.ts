import { fault } from "../errors.ts";
import { type Data, toData } from "../terms/data.ts";
import { keep } from "../terms/limits.ts";
import type { Term } from "../terms/terms.ts";
import { type Algebra, distinctValues, evaluate } from "./enumerate.ts";
import type { Edge, Fact, Tree } from "./forest.ts";
import { isChild, wordAt } from "./sentences.ts";

type Derivation = readonly [edge: Edge, children: Derivation[]];

const derivations: Algebra<Derivation> = {
  combine: (edge, children) => [edge, children],
  isNew: () => true,
  readsAll: true,
};

/** Where a phrase's own words stop: at its end, or where the words that it pushed back rejoin the input. */
function firstShared(start: Term, end: Term): Term {
  let cell = start;
  while (cell !== end && cell.b) cell = cell.b;
  if (cell === end) return end;
  const tails = new Set<Term>();
  for (let tail: Term | null = end; tail; tail = tail.b) tails.add(tail);
  for (cell = start; !tails.has(cell) && cell.b; ) cell = cell.b;
  return cell;
}

function toTree(derivation: Derivation, input: Term): Tree {
  const top: Tree["children"] = [];
  let position = input;
  const takeWord = (): Data => {
    const word = toData(position.a!);
    position = position.b!;
    return word;
  };
  const readTo = (end: Term, into: Tree["children"]): void => {
    for (const last = firstShared(position, end); position !== last; ) into.push(takeWord());
    position = end;
  };
  const path: [Derivation, Tree["children"], number][] = [[derivation, top, 0]];
  while (path.length > 0) {
    const step = path[path.length - 1];
    const [[edge, children], siblings] = step;
    const part = edge.rule!.parts[step[2]++];
    keep(0.1);
    if (part === undefined) path.pop();
    else if (isChild(part)) {
      const { category } = children[part][0].rule!;
      const own: Tree["children"] = category === null ? siblings : [];
      if (category !== null) siblings.push({ category, children: own });
      path.push([children[part], own, 0]);
    } else if (part === null) siblings.push(takeWord());
    else if (typeof part === "function") part(edge.payload!, siblings, { takeWord, readTo });
    else if (!Array.isArray(part)) siblings.push(toData(wordAt(edge, part)));
    else if (part[1] < 0)
      throw fault("unsupported", "these sentences are made without trees; parse one to get its trees");
    else readTo(edge.payload![part[1]], siblings);
  }
  return top[0] as Tree;
}

/** The root's rule is the query's own, and its one child is the tree. */
export function* treesOf(root: Fact, input: Term): Generator<Tree, void, undefined> {
  const all = root.count === 1 ? [evaluate(root, derivations, (node) => node)] : distinctValues(root, derivations);
  for (const derivation of all) yield toTree(derivation, input);
}

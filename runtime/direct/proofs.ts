/** The trees of what depth-first code has read. A solution only keeps its calls and bindings, until a tree is asked for. */

import type { Tree } from "../forest/forest.ts";
import type { Data } from "../terms/data.ts";
import { CONS, type Term } from "../terms/terms.ts";
import { type Binding, deref, redo, trail, undo } from "../terms/unify.ts";
import { type Call, hold, machine } from "./depth-first.ts";

interface Proof {
  readonly calls: Call | null;
  readonly bindings: Binding | null;
}

export function noteCall(category: string | null, from: Term, to: Term, parent: Call | null): Call {
  hold(0.5);
  machine.calls = { category, from, to, parent, previous: machine.calls };
  return machine.calls;
}

/** The proof of the solution that is being reported. It travels in an edge's payload. */
export const currentProof = (): Proof => ({ calls: machine.calls, bindings: trail });

/** How many words follow a position. */
function remainingAt(position: Term, known: Map<Term, number>): number {
  const cells: Term[] = [];
  let rest = deref(position);
  for (; rest.tag === CONS && !known.has(rest); rest = deref(rest.b!)) cells.push(rest);
  let count = known.get(rest) ?? 0;
  for (const cell of cells.reverse()) known.set(cell, ++count);
  return count;
}

/** Adds the subtrees and words of the proof that is last in the payload. The outermost call stands for the rule. */
export function readProof(payload: readonly unknown[], siblings: Tree["children"], takeWord: () => Data): void {
  const proof = payload.at(-1) as Proof;
  const calls: Call[] = [];
  for (let call = proof.calls; call; call = call.previous) calls.push(call);
  const lengths = new Map<Term, number>();
  const open: [Call, Tree["children"]][] = [[calls.pop()!, siblings]];
  redo(proof.bindings);
  let remaining = remainingAt(open[0][0].from, lengths);
  const readTo = (position: Term): void => {
    for (const end = remainingAt(position, lengths); remaining > end; remaining--) open.at(-1)![1].push(takeWord());
  };
  const closeTo = (parent: Call | null): void => {
    for (; open.length > 0 && open.at(-1)![0] !== parent; open.pop()) readTo(open.at(-1)![0].to);
  };
  for (const call of calls.reverse()) {
    closeTo(call.parent);
    readTo(call.from);
    const children: Tree["children"] = [];
    open.at(-1)![1].push({ category: call.category!, children });
    open.push([call, children]);
  }
  closeTo(null);
  undo(null);
}

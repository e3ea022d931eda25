/**
 * Runs once what neighbouring alternatives begin with.
 *
 *     sum(A + B) --> term(A), [+], sum(B).    sum(A) --> term(A).
 *     term(A), ( [+], sum(B) ; [] )
 */
import type { Step, Steps } from "../procedure.ts";

/** Text that two steps share if they do the same. A step that is never shared has none. */
function identityOf(step: Step): string | undefined {
  if (step.hasEffect && step.kind !== "let" && step.kind !== "test") return undefined;
  switch (step.kind) {
    case "let":
    case "scan":
      return step.name;
    case "test":
      return `${!!step.isNegated} ${step.code}`;
    case "do":
      return `do ${step.code} ${step.looks?.at.code}`;
    case "found":
      return step.kind;
    case "call":
      return `${step.callee.name}(${step.args.map(({ code }) => code)}) ${step.outs.map(({ code }) => code)}`;
  }
}

function merged(steps: Steps): Step {
  const [first] = steps;
  const expected = [...new Set(steps.flatMap(({ looks }) => looks?.expected ?? []))];
  return first.looks ? { ...first, looks: { ...first.looks, expected } } : first;
}

/** `mayShare` tells the steps with several solutions that may run once for all, which changes the order of answers. */
export function factor(steps: Steps, mayShare: (step: Step) => boolean): Steps {
  const last = steps.at(-1)!;
  if (last.kind !== "or" || last.catches) return steps;
  const alternatives: Steps[] = [];
  for (let from = 0, to = 1; from < last.alternatives.length; from = to++) {
    const first = last.alternatives[from];
    const agree = (other: Steps | undefined, at: number): boolean => {
      const identity = identityOf(first[at]);
      return !!other && identity !== undefined && identity === identityOf(other[at]) && mayShare(first[at]);
    };
    while (agree(last.alternatives[to], 0)) to++;
    const run = last.alternatives.slice(from, to);
    let length = 0;
    while (run.length > 1 && run.every((other) => agree(other, length))) length++;
    // A choice that is made after a binding costs more than the binding does.
    const binding = first.findIndex(({ binds }) => binds);
    if (binding >= 0 && !first.slice(0, length).some(({ kind }) => kind === "call")) length = Math.min(length, binding);
    const shared = first.slice(0, length).map((_, at) => merged(run.map((each) => each[at])));
    if (shared.every(({ kind }) => kind === "let" || kind === "do"))
      alternatives.push(...run.map((each) => factor(each, mayShare)));
    else
      alternatives.push(
        factor([...shared, { kind: "or", alternatives: run.map((each) => each.slice(length)) }], mayShare),
      );
  }
  return alternatives.length > 1
    ? steps.with(-1, { ...last, alternatives })
    : [...steps.slice(0, -1), ...alternatives[0]];
}

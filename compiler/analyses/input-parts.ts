/**
 * Which places of a program can hold a part of the input. Places that any rule unifies fall into one class, and a
 * class has one class for each argument of each functor found in it.
 */
import { keyOf, type Literal, type Program } from "../clauses/program.ts";
import { type Compound, functorKey, type Term } from "../clauses/terms.ts";
import { isEquation } from "./guards.ts";

class Place {
  merged: Place | undefined;
  readonly functors = new Map<string, { example: Compound; args: Place[] }>();
}

function classOf(place: Place): Place {
  let root = place;
  while (root.merged) root = root.merged;
  if (root !== place) place.merged = root;
  return root;
}

function merge(first: Place, second: Place): void {
  const pending = [[first, second]];
  for (const pair of pending) {
    const [kept, gone] = pair.map(classOf).sort((a, b) => b.functors.size - a.functors.size);
    if (kept === gone) continue;
    gone.merged = kept;
    for (const [key, entry] of gone.functors) {
      const same = kept.functors.get(key);
      if (same) for (const [i, arg] of entry.args.entries()) pending.push([same.args[i], arg]);
      else kept.functors.set(key, entry);
    }
  }
}

function placeIn(places: Map<string, Place>, key: string): Place {
  if (!places.has(key)) places.set(key, new Place());
  return places.get(key)!;
}

function put(root: Term, at: Place, scope: Map<string, Place>): void {
  const pending: [Term, Place][] = [[root, at]];
  for (const [term, place] of pending) {
    if (term.type === "variable") merge(place, placeIn(scope, term.name));
    if (term.type !== "compound") continue;
    const { functors } = classOf(place);
    const key = functorKey(term);
    if (!functors.has(key)) functors.set(key, { example: term, args: term.args.map(() => new Place()) });
    for (const [i, arg] of term.args.entries()) pending.push([arg, functors.get(key)!.args[i]]);
  }
}

export interface InputParts {
  /** One term for each functor that the grammar can take apart in the input. */
  readonly functors: readonly Compound[];
  holdsPart(literal: Literal, position: number): boolean;
  /** The largest subterms of an argument that stand where parts of the input do, and the variables that may hold such. */
  partsOf(literal: Literal, position: number): Term[];
}

export function findInputParts(program: Program, goal: Literal, given: readonly string[]): InputParts {
  const positions = new Map<string, Place>();
  const placeOf = (literal: Literal, i: number): Place => classOf(placeIn(positions, `${i}:${keyOf(literal)}`));
  const defined = new Set(program.clauses.map(({ head }) => keyOf(head)));
  function putAll(literals: readonly Literal[]): Map<string, Place> {
    const scope = new Map<string, Place>();
    for (const literal of literals) {
      const both = new Place();
      if (isEquation(literal)) for (const arg of literal.args) put(arg, both, scope);
      if (defined.has(keyOf(literal)))
        for (const [i, arg] of literal.args.entries()) put(arg, placeOf(literal, i), scope);
    }
    return scope;
  }
  for (const { head, body } of program.clauses) putAll([head, ...body]);
  const scope = putAll([goal]);

  function below(roots: readonly Place[]): Set<Place> {
    const reached = new Set(roots.map(classOf));
    for (const place of reached)
      for (const { args } of place.functors.values()) for (const arg of args) reached.add(classOf(arg));
    return reached;
  }
  const parts = below(given.map((name) => placeIn(scope, name)));
  const functors = new Map([...parts].flatMap((place) => [...place.functors]));
  return {
    functors: [...functors.values()].map(({ example }) => example),
    holdsPart: (literal, position) => parts.has(placeOf(literal, position)),
    partsOf(literal, position) {
      const found: Term[] = [];
      const pending: [Term, Place][] = [[literal.args[position], placeOf(literal, position)]];
      for (const [term, place] of pending) {
        if (parts.has(place) || (term.type === "variable" && [...below([place])].some((inner) => parts.has(inner))))
          found.push(term);
        else if (term.type === "compound") {
          const entry = place.functors.get(functorKey(term));
          for (const [i, inner] of entry?.args.entries() ?? []) pending.push([term.args[i], classOf(inner)]);
        }
      }
      return found;
    },
  };
}

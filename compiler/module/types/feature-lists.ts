/**
 * The type of a meaning in one of NLTK's grammars, which a rule table gives as a list of named features.
 *
 *     ['NP'(features(sg | pl, 3))]        [AGR = [NUM = sg | pl, PER = 3]]
 */
import type { FeatureLayout } from "../../clauses/grammar.ts";
import { atom, functorKey, LIST_FUNCTOR, NIL, type Term } from "../../clauses/terms.ts";
import { TYPE } from "../../syntax/nltk/productions.ts";
import type { Type, Variant } from "./merge-variants.ts";

const NEVER: Type = { classes: new Set(), constants: new Map(), variants: [], origin: "" };
const ANY_TERM: Type = { ...NEVER, classes: new Set(["term"]) };

const only = (term: Term): Type => ({ ...NEVER, constants: new Map([[functorKey(term), term]]) });

export function asFeatureList(
  types: readonly Type[],
  start: FeatureLayout,
  layouts: ReadonlyMap<string, FeatureLayout>,
): Type {
  const cells = new Map<Variant, Variant>();
  const unfinished: (() => void)[] = [];

  /** A list of any of the features, in any order. */
  const cellOf = (values: readonly Type[], { features, type }: FeatureLayout, origin: string): Variant => {
    const pairs: Variant[] = [];
    const args: Type[] = [{ ...NEVER, variants: pairs, origin }];
    const cell = { name: LIST_FUNCTOR, args, origin };
    args.push({ ...only(NIL), variants: [cell] });
    const addPair = (name: string, value: Type): number =>
      pairs.push({ name: "=", args: [only(atom(name)), value], origin: name.toLowerCase() });
    unfinished.push(() => {
      if (type !== undefined) addPair(TYPE, only(atom(type)));
      for (const [place, name] of features.entries()) addPair(name, featureValue(values[place]));
    });
    return cell;
  };

  /** `[]` may be given for any value, and leaves it open. */
  const featureValue = (type: Type): Type => {
    if (type.classes.has("term") || !type.variants.every(({ name }) => layouts.has(name))) return ANY_TERM;
    for (const variant of type.variants)
      if (!cells.has(variant)) cells.set(variant, cellOf(variant.args, layouts.get(variant.name)!, variant.origin));
    const constants = new Map([...type.constants, ...only(NIL).constants]);
    return { ...type, constants, variants: type.variants.map((variant) => cells.get(variant)!) };
  };

  if (start.features.length === 0) return only(NIL);
  const list = cellOf(types, start, "feature").args[1];
  for (const finish of unfinished) finish();
  return list;
}

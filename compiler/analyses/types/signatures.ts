/** The types in a module's surface. */
import { reachable } from "../../clauses/graph.ts";
import type { PredicateKey, Program } from "../../clauses/program.ts";
import { LIST_FUNCTOR, splitList, type Term } from "../../clauses/terms.ts";
import { inferTypes } from "./infer-types.ts";
import type { Type, Variant } from "./merge-variants.ts";

/** One term's type, or the types of an array's items. */
export type Result = Type | readonly Type[];

export interface Signatures {
  /** Absent where the start rule reads no words. */
  readonly meaning: Result | undefined;
  readonly word: Type;
  readonly queries: readonly { readonly given: readonly Type[]; readonly result: Result }[];
  /** The compounds in all of these, apart from lists. */
  readonly variants: readonly Variant[];
}

export const isListCell = ({ name, args }: Variant): boolean => name === LIST_FUNCTOR && args.length === 2;

/** A direction's clause comes first in its program, with what is given and what is wanted in its head. */
interface Entry {
  readonly program: Program;
}

export function inferSignatures(
  program: Program,
  start: PredicateKey | undefined,
  parse: Entry | undefined,
  queries: readonly Entry[],
): Signatures {
  const questions = (parse ? [parse, ...queries] : queries).map((entry) => {
    const [{ head, body }] = entry.program.clauses;
    const given = entry === parse ? [] : splitList(head.args[0]).items;
    const { items, tail } = splitList(head.args[1]);
    const isArray = tail.type === "nil";
    const terms: Term[] = [...given, ...(isArray ? items : [head.args[1]])];
    return { goal: body[0], terms, givenCount: given.length, isArray };
  });
  const { answers, word } = inferTypes(program, start, questions);
  const typed = questions.map(({ givenCount, isArray }, at) => ({
    given: answers[at].slice(0, givenCount),
    result: isArray ? answers[at].slice(givenCount) : answers[at][givenCount],
  }));
  const variantsIn = (types: readonly Type[]): Variant[] => types.flatMap((type) => type.variants);
  const variants = [...reachable(variantsIn(answers.flat()), ({ args }) => variantsIn(args))];
  return {
    meaning: parse && typed.shift()!.result,
    word,
    queries: typed,
    variants: variants.filter((variant) => !isListCell(variant)),
  };
}

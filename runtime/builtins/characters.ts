/** `code_type/2` and `char_type/2`. */
import { constant, type Term } from "../terms.ts";
import { deref, unify } from "../unify.ts";
import { lowerOf, upperOf } from "./atoms.ts";
import { characterOf, constantOf, isUnbound, unexpected, unifyConstant } from "./values.ts";

/** What each type holds. For a type with an argument, the function gives that argument. */
const CHARACTER_TYPES: Readonly<Record<string, RegExp | ((char: string) => string | number | false) | undefined>> = {
  "alnum/0": /[\p{Alphabetic}\p{Nd}]/u,
  "alpha/0": /\p{Alphabetic}/u,
  "csym/0": /[\p{Alphabetic}\p{Nd}_]/u,
  "csymf/0": /[\p{Alphabetic}_]/u,
  "ascii/0": /\p{ASCII}/u,
  "white/0": /[ \t]/,
  "space/0": /(?![\x85\xa0\u2007\u202f])\p{White_Space}/u,
  "cntrl/0": /\p{Cc}/u,
  "digit/0": /\d/,
  "lower/0": /\p{Lowercase}/u,
  "upper/0": /\p{Uppercase}/u,
  "punct/0": /(?!\p{Alphabetic})[\p{P}\p{S}]/u,
  "graph/0": /[^\p{C}\p{White_Space}]/u,
  "print/0": /\P{C}/u,
  "end_of_file/0": /^$/,
  "end_of_line/0": /[\n-\r]/,
  "newline/0": /\n/,
  "period/0": /[.!?]/,
  "quote/0": /['"`]/,
  "paren/0": /[()[\]{}]/,
  "prolog_var_start/0": /[\p{Uppercase}_]/u,
  "prolog_atom_start/0": /(?!\p{Uppercase})\p{ID_Start}/u,
  "prolog_identifier_continue/0": /\p{ID_Continue}/u,
  "prolog_symbol/0": /[-#$&*+./:<=>?@\\^~]|(?!\p{ASCII})\p{S}/u,
  "digit/1": (char) => /\d/.test(char) && Number(char),
  "xdigit/1": (char) => /[\da-fA-F]/.test(char) && Number.parseInt(char, 16),
  "lower/1": (char) => upperOf(char) !== char && upperOf(char),
  "upper/1": (char) => lowerOf(char) !== char && lowerOf(char),
  "to_lower/1": upperOf,
  "to_upper/1": lowerOf,
};

/** The one character that goes with a given argument, for the types where searching would find others. */
function characterFor(type: string, argument: Term): string | undefined {
  const weight = constantOf(argument);
  if (type === "xdigit") return typeof weight === "number" && weight < 16 ? weight.toString(16) : undefined;
  const char = type.startsWith("to_") ? characterOf(argument) : undefined;
  return char && (type === "to_lower" ? lowerOf(char) : upperOf(char));
}

function* classify(builtin: string, termFor: (char: string) => Term, subject: Term, type: Term): Generator<boolean> {
  const { name, a: argument, b: second } = deref(type);
  const test = !second && CHARACTER_TYPES[`${name}/${argument ? 1 : 0}`];
  if (!test) throw unexpected(builtin, "a character type", type);
  const holds = (char: string): boolean => {
    if (typeof test !== "function") return test.test(char);
    const value = test(char);
    if (typeof value !== "string") return value !== false && unifyConstant(argument!, value);
    return isUnbound(argument!) ? unify(argument!, termFor(value)) : characterOf(argument!) === value;
  };
  const only = argument ? characterFor(name as string, argument) : undefined;
  if (!isUnbound(subject)) {
    const char = characterOf(subject);
    yield char === undefined ? name === "end_of_file" && constantOf(subject) === -1 : char === only || holds(char);
    return;
  }
  if (only) {
    yield unify(subject, termFor(only));
    return;
  }
  // No character beyond these has a case.
  const last = /^(x?digit|ascii|white|end_of_line|newline|period|quote|paren)$/.test(`${name}`)
    ? 0x7f
    : /lower|upper/.test(`${name}`)
      ? 0x1ffff
      : 0x10ffff;
  for (let code = 0; code <= last; code++) {
    const char = String.fromCodePoint(code);
    if (holds(char)) yield unify(subject, termFor(char));
  }
}

export const codeType = (code: Term, type: Term): Generator<boolean> =>
  classify("code_type/2", (char) => constant(char.codePointAt(0)!), code, type);

export const charType = (char: Term, type: Term): Generator<boolean> => classify("char_type/2", constant, char, type);

/** What a rule's tests say about a word that comes from no lexicon. */
import { builtinOf } from "../clauses/builtins.ts";
import { type Clause, keyOf, type Literal, type PredicateKey } from "../clauses/program.ts";
import { atom, numberTerm, occurrences, type Term } from "../clauses/terms.ts";

export interface WordClass {
  /** "number", "integer", "float", "atom", or a character type such as "alpha". */
  readonly name: string;
  /** Inclusive bounds on its whole numbers. */
  readonly low: number;
  readonly high: number;
  /** One of them, unless there are tests that this analysis does not follow. */
  readonly example: Term;
  readonly hasOtherTests: boolean;
}

export type Rules = ReadonlyMap<PredicateKey, readonly Clause[]>;

/** A class with no more members than this is listed rather than described. */
export const MOST_LISTED = 128;
const MAX_NESTING = 4;
const MOST_CLAUSES = 32;

const TYPE_TESTS = new Map([
  ["number/1", "number"],
  ["integer/1", "integer"],
  ["float/1", "float"],
  ["atom/1", "atom"],
  ["string/1", "atom"],
]);
const MIRRORED = new Map([
  ["<", ">"],
  [">", "<"],
  ["=<", ">="],
  [">=", "=<"],
  ["=:=", "=:="],
  ["=\\=", "=\\="],
]);
const CHARACTERS = new Map([
  ["upper", "A"],
  ["to_lower", "A"],
  ["prolog_var_start", "A"],
  ["space", " "],
  ["cntrl", "\n"],
  ["punct", "!"],
  ["prolog_symbol", "+"],
]);
const DIGITS = "0123456789";
const SMALL_TYPES = new Map([
  ["digit", DIGITS],
  ["xdigit", `${DIGITS}abcdefABCDEF`],
  ["ascii", String.fromCharCode(...Array(128).keys())],
  ["white", " \t"],
  ["end_of_line", "\n\v\f\r"],
  ["newline", "\n"],
  ["period", ".!?"],
  ["quote", "'\"`"],
  ["paren", "()[]{}"],
]);

const isNamed = (term: Term, name: string): boolean => term.type === "variable" && term.name === name;
const constantValue = (term: Term): number | undefined => (term.type === "number" ? Number(term.value) : undefined);

export const isCharacterTest = (goal: Literal): boolean => ["code_type/2", "char_type/2"].includes(keyOf(goal));

/** The type in `code_type/2` or `char_type/2`, where it has too many characters to list. */
export function largeCharacterType(goal: Literal): string | undefined {
  const type = goal.args[1];
  if (!isCharacterTest(goal) || (type.type !== "atom" && type.type !== "compound")) return undefined;
  return SMALL_TYPES.has(type.name) ? undefined : type.name;
}

/** The characters of that type, where they are few. */
export function smallCharacterType({ args: [, type] }: Literal): string | undefined {
  return type.type === "atom" || type.type === "compound" ? SMALL_TYPES.get(type.name) : undefined;
}

export const isComparison = (goal: Literal): boolean => goal.args.length === 2 && MIRRORED.has(goal.name);

function described(name: string, more: Partial<WordClass> = {}): WordClass {
  const example = name === "atom" ? atom("x") : numberTerm(name === "float" ? 1.5 : 1);
  return { name, low: -Infinity, high: Infinity, example, hasOtherTests: false, ...more };
}

function fromComparison(goal: Literal, name: string): WordClass {
  const isLeft = isNamed(goal.args[0], name);
  const limit = constantValue(goal.args[isLeft ? 1 : 0]);
  const sign = isLeft ? goal.name : MIRRORED.get(goal.name)!;
  if (limit === undefined || !isNamed(goal.args[isLeft ? 0 : 1], name) || sign === "=\\=")
    return described("number", { hasOtherTests: true });
  return described("number", {
    low: sign === ">" ? Math.floor(limit) + 1 : sign.includes("<") ? -Infinity : Math.ceil(limit),
    high: sign === "<" ? Math.ceil(limit) - 1 : sign.includes(">") ? Infinity : Math.floor(limit),
  });
}

function fromBuiltin(goal: Literal, name: string): WordClass | undefined {
  const key = keyOf(goal);
  const [first, second, third] = goal.args;
  if (isComparison(goal)) return fromComparison(goal, name);
  if (key === "is/2") return isNamed(first, name) ? undefined : described("number");
  if (key === "between/3" && isNamed(third, name)) {
    const [low, high] = [constantValue(first), constantValue(second)];
    return described("integer", { low: low ?? -Infinity, high: high ?? Infinity, hasOtherTests: low === undefined });
  }
  if (!isNamed(first, name)) return undefined;
  const type = largeCharacterType(goal);
  if (!type) return TYPE_TESTS.has(key) ? described(TYPE_TESTS.get(key)!) : undefined;
  const char = CHARACTERS.get(type) ?? "a";
  return described(type, { example: goal.name === "code_type" ? numberTerm(char.charCodeAt(0)) : atom(char) });
}

/** A helper's argument has a class if each of its clauses gives it one. */
function fromHelper(goal: Literal, name: string, rules: Rules, depth: number): WordClass | undefined {
  const at = goal.args.findIndex((arg) => isNamed(arg, name));
  const clauses = rules.get(keyOf(goal)) ?? [];
  if (at < 0 || depth === MAX_NESTING || clauses.length === 0 || clauses.length > MOST_CLAUSES) return undefined;
  const classes: WordClass[] = [];
  for (const clause of clauses) {
    const arg = clause.head.args[at];
    const value = constantValue(arg);
    const own =
      arg.type === "variable"
        ? classOf(arg.name, clause, rules, depth + 1)
        : Number.isInteger(value) && clauses.some(({ body }) => body.length > 0)
          ? described("integer", { low: value, high: value, example: arg })
          : undefined;
    if (!own) return undefined;
    classes.push(own);
  }
  const names = new Set(classes.map((each) => each.name));
  if (names.has("number")) for (const narrower of ["integer", "float"]) names.delete(narrower);
  return described(names.size === 1 ? [...names][0] : "any", {
    low: Math.min(...classes.map((each) => each.low)),
    high: Math.max(...classes.map((each) => each.high)),
    example: classes[0].example,
    hasOtherTests: classes.some((each) => each.hasOtherTests),
  });
}

export function classOf(name: string, clause: Clause, rules: Rules, depth = 0): WordClass | undefined {
  const goals = clause.body.filter((goal) => goal.wordOrder === undefined && occurrences(goal.args).includes(name));
  const classes = goals.flatMap((goal) =>
    goal.negated ? [] : ((builtinOf(goal) ? fromBuiltin(goal, name) : fromHelper(goal, name, rules, depth)) ?? []),
  );
  if (classes.length === 0) return undefined;
  const narrowest = classes.find((each) => each.name !== "number" && each.name !== "any") ?? classes[0];
  const low = Math.max(...classes.map((each) => each.low));
  const high = Math.min(...classes.map((each) => each.high));
  const usual = constantValue(narrowest.example);
  const fraction = narrowest.name === "float" ? 0.5 : 0;
  const nearest = low > high ? (low + high) / 2 : usual! < low ? low + fraction : high - fraction;
  return {
    name: narrowest.name,
    low,
    high,
    example: usual !== undefined && (usual < low || usual > high) ? numberTerm(nearest) : narrowest.example,
    hasOtherTests: classes.length < goals.length || classes.some((each) => each.hasOtherTests),
  };
}

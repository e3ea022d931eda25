/** A grammar in one of NLTK's formats as bare rules, to be translated for the peers. */
import { readFileSync } from "node:fs";
import { keyOf, type Literal } from "../../compiler/clauses/program.ts";
import type { Atom, Compound, Term } from "../../compiler/clauses/terms.ts";
import { readGrammar } from "../../compiler/syntax/read-grammar.ts";

export interface Category {
  readonly name: string;
  readonly features: readonly Term[];
}

export interface Rule {
  readonly head: Category;
  readonly body: readonly (Category | string)[];
}

export interface Rules {
  readonly start: Category;
  readonly rules: readonly Rule[];
  /** The rules of one word, by category. */
  readonly lexicon: ReadonlyMap<string, readonly { word: string; features: readonly Term[] }[]>;
}

const categoryOf = ({ name, args }: Literal): Category => ({ name, features: args.slice(0, -2) });
const wordOf = ({ args }: Literal): string => ((args[1] as Compound).args[0] as Atom).name;

export function readRules(path: string): Rules {
  const { program, start } = readGrammar(readFileSync(path), { filename: path });
  const defined = new Set(program.clauses.map(({ head }) => head.name));
  const rules: Rule[] = [];
  const lexicon = new Map<string, { word: string; features: readonly Term[] }[]>();
  for (const clause of program.clauses) {
    if (clause.body.some((goal) => !goal.threads && !defined.has(goal.name))) continue;
    const head = categoryOf(clause.head);
    const body = clause.body
      .filter((goal) => goal.threads !== "link")
      .map((goal) => (goal.threads ? wordOf(goal) : categoryOf(goal)));
    if (body.length === 1 && typeof body[0] === "string") {
      if (!lexicon.has(head.name)) lexicon.set(head.name, []);
      lexicon.get(head.name)!.push({ word: body[0], features: head.features });
    } else rules.push({ head, body });
  }
  return { start: categoryOf(program.clauses.find(({ head }) => keyOf(head) === start)!.head), rules, lexicon };
}

/** Which arguments are ground in every fact of a program that runs bottom-up, with its bodies in written order. */
import { builtinOf } from "../clauses/builtins.ts";
import { addTo } from "../clauses/graph.ts";
import { type Clause, keyOf, type Literal, type PredicateKey, type Program } from "../clauses/program.ts";
import { occurrences, type Term } from "../clauses/terms.ts";
import { lexiconOf } from "./guards.ts";
import { type Lexicon, lexiconFinder } from "./lexicons.ts";

export class GroundColumns {
  /** For each relation of the chart. */
  readonly columns = new Map<PredicateKey, boolean[]>();
  readonly lexiconOf: (goal: Literal) => Lexicon | undefined;

  /** The seed's variables named in `given` are ground. */
  constructor(program: Program, seed: Literal | undefined, given: readonly string[]) {
    const info = new Map([...program.info].map(([key, about]) => [key, { ...about, adornment: undefined }]));
    const lexicon = lexiconOf(program);
    // A negation waits on a relation, even one that has only facts.
    const negated = new Set(program.clauses.flatMap(({ body }) => body.filter((goal) => goal.negated).map(keyOf)));
    const isRule = ({ head }: Clause): boolean => {
      const { depthFirst, dynamic } = info.get(keyOf(head)) ?? {};
      return !depthFirst && (negated.has(keyOf(head)) || (!lexicon.has(keyOf(head)) && !(dynamic && find(head))));
    };
    const find = lexiconFinder({ ...program, info });
    const rules = program.clauses.filter(isRule);
    for (const { head } of rules)
      this.columns.set(
        keyOf(head),
        head.args.map(() => true),
      );
    if (seed)
      this.columns.set(
        keyOf(seed),
        seed.args.map((arg) => occurrences([arg]).every((name) => given.includes(name))),
      );
    this.lexiconOf = (goal) => (this.columns.has(keyOf(goal)) ? undefined : find(goal));

    const users = new Map<PredicateKey, Clause[]>();
    for (const rule of rules) for (const goal of rule.body) addTo(users, keyOf(goal), rule);
    const pending = new Set(rules);
    for (const rule of pending) {
      pending.delete(rule);
      const ground = new Set(this.grounding(rule.body).flat());
      const columns = this.columns.get(keyOf(rule.head))!;
      for (const [i, arg] of rule.head.args.entries()) {
        if (!columns[i] || occurrences([arg]).every((name) => ground.has(name))) continue;
        columns[i] = false;
        for (const user of users.get(keyOf(rule.head)) ?? []) pending.add(user);
      }
    }
  }

  isGroundAt = (key: PredicateKey, position: number): boolean => this.columns.get(key)?.[position] ?? false;

  /** For each goal, the variables that are ground after it and were not before. */
  grounding(body: readonly Literal[]): string[][] {
    const ground = new Set<string>();
    /** An equation or a lookup may ground more once a later goal has bound its other variables. */
    const unsettled = new Set<Literal>();
    return body.map((goal) => {
      const news: string[] = [];
      if (!goal.negated) unsettled.add(goal);
      for (let before = -1; before < news.length; ) {
        before = news.length;
        for (const earlier of unsettled) {
          for (const name of this.grounded(earlier, ground)) if (ground.size < ground.add(name).size) news.push(name);
          const staysOpen = keyOf(earlier) === "=/2" || this.lexiconOf(earlier);
          if (!staysOpen || occurrences(earlier.args).every((name) => ground.has(name))) unsettled.delete(earlier);
        }
      }
      return news;
    });
  }

  private grounded(goal: Literal, ground: ReadonlySet<string>): string[] {
    const isGround = (term: Term): boolean => occurrences([term]).every((name) => ground.has(name));
    const columns = this.columns.get(keyOf(goal));
    if (columns) return occurrences(goal.args.filter((_, i) => columns[i]));
    const modes = builtinOf(goal)?.modes.filter(({ needs }) => needs.every((i) => isGround(goal.args[i])));
    if (modes) return occurrences(modes.flatMap(({ grounds }) => grounds.map((i) => goal.args[i])));
    return this.lexiconOf(goal)?.grounded(goal, ground) ?? [];
  }
}

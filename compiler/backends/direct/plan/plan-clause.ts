/** Turns one clause, called in one pattern, into steps. */
import type { Lexicon } from "../../../analyses/lexicons.ts";
import { onlyThreadsWords } from "../../../analyses/word-chains.ts";
import { builtinOf } from "../../../clauses/builtins.ts";
import { type Clause, calledBy, infoOf, keyOf, type Literal, mapClause, termsOf } from "../../../clauses/program.ts";
import { functorKey, mapVariables, NIL, sizeOf, type Term, variable } from "../../../clauses/terms.ts";
import type { Known, Procedure, Steps } from "../procedure.ts";
import { isPlainComparison } from "./arithmetic-goals.ts";
import { Branch } from "./branch.ts";
import { planBuiltin } from "./builtin-goals.ts";
import type { Context, Pattern } from "./context.ts";
import { catching, collecting, negateTests, negationOf, planControl } from "./control-goals.ts";
import { expectedCodes } from "./expected.ts";
import type { Locals } from "./locals.ts";
import { planLookup } from "./lookups.ts";
import { callPattern, modesOf } from "./patterns.ts";
import { positionAt } from "./positions.ts";
import { constantItems, planAmong } from "./type-goals.ts";
import { copiesList, runsInWordOrder, Writing } from "./writing.ts";

/** A predicate of one clause with no more parts than this is unfolded, until a clause has gained so many. */
const LARGEST_UNFOLDED = 60;
const MOST_UNFOLDED = 400;

const NEGATIONS = new Map([
  ["\\=/2", "="],
  ["\\==/2", "=="],
]);

const cuts = ({ body }: Clause): boolean => body.some(({ name }) => name === "!" || name === "$choice");

/** A goal that is still to be planned, and the clause that it is from. */
type Pending = readonly [goal: Literal, clause: Clause];

class ClausePlanner {
  #pending: Pending[] = [];
  #writing: Writing | undefined;
  #unfolded = 0;
  #serial = 0;
  /** Set on a planner that only tries a goal out, and gives up at a call. */
  #isTrying = false;
  #hasGivenUp = false;

  constructor(
    readonly context: Context,
    readonly branch: Branch,
    /** The terms that the procedure gives back. */
    readonly wanted: readonly Term[],
  ) {}

  plan(clause: Clause, { parameters }: Procedure, pattern: Pattern): Steps {
    const { branch } = this;
    const given = parameters.slice(+pattern.writes);
    for (const [at, [name]] of pattern.given.entries()) branch.unify(variable(name), branch.termFor(given[at]));
    branch.clause = clause;
    branch.position = pattern.writes ? undefined : given.find(({ inst }) => inst === "position");
    if (pattern.writes) this.#writing = new Writing(branch, clause.body, parameters[0].code);
    this.#enter(clause, pattern.args, pattern.writes);
    this.#run();
    const outs = [
      ...(this.#writing && !branch.hasFailed ? [this.#writing.finish()] : []),
      ...this.wanted.map((term) => branch.pass(term)),
    ];
    branch.add({ kind: "exit", outs });
    return branch.steps;
  }

  /** Unifies a clause's head with a call's arguments, and puts its body first among the goals. */
  #enter(clause: Clause, args: readonly Term[], writes: boolean): void {
    const { branch, context } = this;
    const words: readonly number[] = writes ? infoOf(context.program, clause.head).words! : [];
    const before = branch.steps.length;
    const goals = clause.body.filter((goal) => !(writes && goal.threads));
    // In a procedure that writes, a place in word order marks the goals that write.
    const own = goals.map((goal) => (this.#writing && !writes ? { ...goal, wordOrder: undefined } : goal));
    this.#pending.unshift(...own.map((goal): Pending => [goal, clause]));
    this.#reading(false, () => {
      for (const [at, arg] of clause.head.args.entries()) if (!words.includes(at)) branch.unify(args[at], arg);
    });
    this.#checkDifs(before);
    if (writes && !branch.hasFailed && !onlyThreadsWords(context.program, clause)) {
      context.inspectsWords();
      branch.fail();
    }
  }

  /** Unifies terms that may be the input. If it `mayBeList`, so may a list that they take apart. */
  #reading(mayBeList: boolean, unify: () => void): void {
    const { branch, context } = this;
    if (context.reads && !this.#isTrying)
      branch.expect = (word) =>
        expectedCodes(
          context,
          branch,
          word,
          this.#pending.map(([goal]) => goal),
        );
    branch.looksAtLists = mayBeList;
    unify();
    branch.expect = undefined;
  }

  #checkDifs(since: number): void {
    if (this.context.hasDifs && this.branch.steps.slice(since).some(({ binds }) => binds))
      this.branch.test(this.branch.call("difsHold"), { binds: true });
  }

  #run(): void {
    const { branch } = this;
    while (this.#pending.length > 0 && !branch.hasFailed) {
      const [[goal, clause]] = this.#pending.splice(this.#nextAt(), 1);
      const before = branch.steps.length;
      branch.source = clause;
      for (const name of goal.needsGround ?? []) this.#requireGround(variable(name));
      this.#goal(goal, clause);
      this.#checkDifs(before);
    }
  }

  /** In a pure rule, a comparison that can be made already goes ahead of a call. */
  #nextAt(): number {
    const [first, clause] = this.#pending[0];
    if (builtinOf(first) || !this.context.isPure(keyOf(clause.head))) return 0;
    return Math.max(
      0,
      this.#pending.findIndex(([goal, own]) => own === clause && !goal.negated && isPlainComparison(this.branch, goal)),
    );
  }

  #requireGround(term: Term): void {
    const { branch } = this;
    if (branch.isGround(term)) return;
    branch.add({ kind: "do", code: branch.call("requireGround", branch.build(term).code), ...branch.mayRaise() });
    for (const name of branch.variablesIn([term])) branch.settle(variable(name));
  }

  #goal(goal: Literal, clause: Clause): void {
    const { branch, context } = this;
    const [first, second, third] = goal.args;
    const key = keyOf(goal);
    const isGroundDif = key === "dif/2" && branch.isGround(first) && branch.isGround(second);
    const opposite = isGroundDif ? "==" : NEGATIONS.get(key);
    if (goal.negated) this.#negation({ ...goal, negated: false }, clause);
    else if (opposite) this.#negation({ ...goal, name: opposite }, clause);
    else if (key === "=/2" || key === "unify_with_occurs_check/2")
      this.#reading(!!(goal.threads || infoOf(context.program, clause.head).words), () => branch.unify(first, second));
    else if (key === "findall/3") {
      const found = branch.termFor(branch.evaluate("found", "[]", "ground"));
      this.#call(collecting(context, calledBy(goal), found, first), true);
      branch.unify(
        third,
        branch.termFor(branch.evaluate("all", branch.call("listOf", branch.build(found).code), "any")),
      );
    } else if (key === "$try/3") this.#call(catching(context, this.#pending.shift()![0], first, third));
    else if (planControl(context, branch, goal)) return;
    else if (builtinOf(goal)) planBuiltin(branch, goal);
    else this.#predicate(goal);
  }

  /** A negation of tests alone is one test. Any other is a call. */
  #negation(goal: Literal, clause: Clause): void {
    const { branch, context } = this;
    const position = context.reads
      ? goal.args.map((arg) => branch.dereference(arg)).find((known) => known?.inst === "position")
      : undefined;
    // Lookahead by negation expects nothing, but the parse has come this far.
    if (position && !this.#isTrying)
      branch.add({
        kind: "do",
        code: "",
        looks: { at: position, expected: expectedCodes(context, branch, undefined, []) },
      });
    const trial = new ClausePlanner(context, branch.fork(), []);
    trial.#isTrying = true;
    trial.#serial = this.#serial + 1000;
    trial.#pending = [[{ ...goal, wordOrder: undefined, needsGround: undefined }, clause]];
    trial.#run();
    if (!trial.#hasGivenUp && negateTests(branch, trial.branch)) return;
    const hushed = position && branch.evaluate("watch", branch.call("hush"), "number", { isOptional: false });
    this.#call(negationOf(context, goal, hushed && branch.termFor(hushed)), true);
  }

  /** A pure nonterminal is not told where it must end. So one copy of it serves, and it tests a word before the end. */
  #withFreeEnd(goal: Literal): Literal {
    const { branch, context } = this;
    const { words } = infoOf(context.program, goal);
    const isReading = words && !this.#writing && branch.dereference(goal.args[words[0]])?.inst === "position";
    if (!isReading || !context.isPure(keyOf(goal)) || branch.isFree(goal.args[words[1]])) return goal;
    const end = variable(`End ${this.#serial++}`);
    this.#pending.unshift([
      { name: "=", args: [end, goal.args[words[1]]], at: goal.at, threads: "link" },
      branch.source!,
    ]);
    return { ...goal, args: goal.args.with(words[1], end) };
  }

  #predicate(written: Literal): void {
    const { branch, context } = this;
    const goal = this.#withFreeEnd(written);
    const key = keyOf(goal);
    const writes = !!this.#writing && goal.wordOrder !== undefined;
    const table = context.tableOf(goal) ?? (writes ? undefined : this.#scanned(goal));
    const clauses = context.clausesOf(key);
    const candidates = table ? [] : clauses.filter(({ head }) => !this.#clashes(goal, head, writes));
    if (table && writes) {
      context.inspectsWords();
      branch.fail();
    } else if (table) planLookup(branch, goal, table);
    else if (candidates.length === 0) branch.fail();
    else if (writes && branch.isGround(goal.args[0]) && copiesList(context.program, clauses)) {
      planBuiltin(branch, { ...goal, name: "is_list", args: [goal.args[0]] });
      this.#writing!.splice(goal, goal.args[0]);
    } else if (this.#isMembership(goal)) return;
    else if (this.#mayUnfold(goal, candidates, writes)) this.#unfold(goal, candidates[0], writes);
    else this.#call(goal);
  }

  /** A few ground facts, of which several may match. A loop over them leaves no choice for a row that a test rejects. */
  #scanned(goal: Literal): Lexicon | undefined {
    const { branch } = this;
    const lexicon = this.#pending.length > 0 ? this.context.lexiconOf(goal) : undefined;
    if (!lexicon || lexicon.hasVariables || !goal.args.every((arg) => branch.isFree(arg) || branch.isGround(arg)))
      return undefined;
    const args = goal.args.map((arg) => branch.resolve(arg));
    const rows = lexicon.bestIndex({ ...goal, args }, (name) => branch.isGround(variable(name)))?.rows ?? lexicon.size;
    return rows > 2 ? lexicon : undefined;
  }

  /** Whether a head has another functor than the goal in some argument. */
  #clashes(goal: Literal, head: Literal, writes: boolean): boolean {
    const words: readonly number[] = writes ? infoOf(this.context.program, goal).words! : [];
    return head.args.some((own, at) => {
      const arg = this.branch.shapeOf(goal.args[at]);
      return (
        !words.includes(at) && own.type !== "variable" && arg.type !== "variable" && functorKey(own) !== functorKey(arg)
      );
    });
  }

  /** Plans `member/2` of distinct constants, or a call of a few facts with one argument, as one test. */
  #isMembership(goal: Literal): boolean {
    const { branch, context } = this;
    const { category = goal.name, auxiliary } = infoOf(context.program, goal);
    const isMember = auxiliary && category === "member" && goal.args.length === 2;
    const facts = goal.args.length === 1 ? context.lexiconOf(goal)?.rows.flat() : undefined;
    const constants = isMember ? constantItems(branch, goal.args[1]) : facts;
    return (
      !!constants &&
      new Set(constants.map(functorKey)).size === constants.length &&
      planAmong(branch, goal.args[0], constants)
    );
  }

  #mayUnfold(goal: Literal, [clause, other]: readonly Clause[], writes: boolean): boolean {
    if (other || cuts(clause) || (this.context.isRecursive(keyOf(goal)) && !this.#isLink(goal, clause))) return false;
    if (writes && !(this.#writing!.isInOrder && runsInWordOrder(clause.body))) return false;
    const size = sizeOf(termsOf(clause));
    return size <= LARGEST_UNFOLDED && this.#unfolded + size <= MOST_UNFOLDED;
  }

  /** Whether a clause only hands on to one other predicate, which has several clauses. */
  #isLink(goal: Literal, { body }: Clause): boolean {
    return body.length === 1 && keyOf(body[0]) !== keyOf(goal) && this.context.clausesOf(keyOf(body[0])).length > 1;
  }

  #unfold(goal: Literal, source: Clause, writes: boolean): void {
    const rename = (name: string): string => `${name} #${this.#serial}`;
    this.#serial++;
    this.#unfolded += 1 + sizeOf(termsOf(source));
    const { head, body } = mapClause(source, (term) => mapVariables(term, ({ name }) => variable(rename(name))));
    const clause = { head, body: body.map((each) => ({ ...each, needsGround: each.needsGround?.map(rename) })) };
    this.branch.source = clause;
    if (writes) {
      if (!infoOf(this.context.program, goal).auxiliary)
        this.branch.noteAsked(this.#writing!.estimate(goal), goal.args);
      this.#writing!.replace(goal, clause.body);
    }
    this.#enter(clause, goal.args, writes);
  }

  /** With `isUndone`, the callee leaves nothing bound. */
  #call(goal: Literal, isUndone = false): void {
    const { branch, context } = this;
    if (this.#isTrying) {
      this.#hasGivenUp = true;
      branch.fail();
      return;
    }
    const writing = goal.wordOrder === undefined ? undefined : this.#writing;
    const { words } = infoOf(context.program, goal);
    const args = goal.args.map((arg, at) => (writing && words!.includes(at) ? NIL : arg));
    const start = writing?.before(goal);
    const later = [...this.#pending.flatMap(([each]) => each.args), ...this.wanted, ...(this.#writing?.pending ?? [])];
    const request = {
      args,
      writes: !!writing,
      wordsEnd: words?.[1],
      needed: branch.variablesIn(isUndone ? [] : later),
    };
    const [callee, pattern] = context.procedureFor(goal, modesOf(branch, args), (precision) =>
      callPattern(branch, request, precision),
    );
    const ins = [...(start ? [start] : []), ...pattern.ins.map((term) => branch.pass(term))];
    const code = `${callee.name}(${ins.map((each) => each.code)})`;
    const positions = ins.filter(({ inst }) => inst === "position");
    const from = positions.length === 1 && typeof positions[0].origin === "object" ? positions[0].origin : undefined;
    const outs = (callee.outs ?? []).map((inst, at): Known => {
      const term = pattern.outs[at - +!!writing];
      const name = branch.newName(term?.type === "variable" ? term.name : term ? "list" : "S", `${at} ${code}`, inst);
      if (inst !== "position") return { code: name, inst, path: inst === "any" ? undefined : name, origin: "computed" };
      return writing ? { code: name, inst } : positionAt(name, from && { ...from, through: [...from.through, callee] });
    });
    branch.add({ kind: "call", callee, args: ins, outs });
    if (!callee.outs) {
      branch.fail();
      return;
    }
    if (writing) writing.after(goal, outs[0]);
    else branch.position = outs.find(({ inst }) => inst === "position") ?? branch.position;
    if (!isUndone) for (const [at, term] of pattern.outs.entries()) branch.receive(term, outs[at + +!!writing]);
  }
}

export function planClause(
  context: Context,
  locals: Locals,
  procedure: Procedure,
  pattern: Pattern,
  clause: Clause,
): Steps {
  const branch = new Branch(context.module, context.tokens, locals, context.hasCatch);
  return new ClausePlanner(context, branch, pattern.wanted).plan(clause, procedure, pattern);
}

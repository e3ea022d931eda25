/**
 * Writes a procedure that may have several answers. It passes each to `next`, and returns nothing to fail. Until it has
 * to call such code or to answer, failure falls through to the next alternative. Around that call it reserves a choice,
 * and falls through in the same way if the failure comes straight back. Only otherwise is the choice made.
 */
import { components, cycles } from "../../../clauses/graph.ts";
import { quote } from "../../../module/quote.ts";
import {
  type Call,
  calleesOf,
  ERROR,
  type Exit,
  forEachStep,
  HEIGHT,
  type Known,
  type Or,
  type Procedure,
  type Step,
  type Steps,
} from "../procedure.ts";
import { codes, type Place, StepsWriter, type Surroundings } from "./steps-writer.ts";
import { type Tail, tailAt } from "./tail-calls.ts";

interface BacktrackingPlace extends Place {
  /** Whether choices may have been left since the procedure began, so that a cut has some to remove. */
  readonly hasChosen: boolean;
  /** Whether it is inside a continuation. */
  readonly isResumed: boolean;
  /** Inside the goal of a `catch/3`: the function to call when that has succeeded. */
  readonly endCatch?: string;
}

const passesOn = (step: Step): boolean =>
  step.kind === "exit" || step.kind === "search" || (step.kind === "call" && !!step.callee.backtracks);

/** Whether an `Or` at this level, or else the scan just before `from`, is still open where control is passed on. */
function staysOpen(steps: Steps, from: number, level: number, target: number | "scan"): boolean {
  let scans = 0;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at];
    if (step.kind === "cut" || (step.kind === "narrow" && step.level === target && step.next === undefined))
      return false;
    if (step.kind === "found" && --scans < 0 && target === "scan") return false;
    if (step.kind === "scan" && ++scans && staysOpen(steps, at + 1, level, "scan")) return true;
    if (step.kind === "or")
      return leavesChoices(step, level) || step.alternatives.some((each) => staysOpen(each, 0, level + 1, target));
    if (passesOn(step)) return true;
  }
  return false;
}

const leaving = new WeakMap<Or, boolean>();

function leavesChoices(or: Or, level: number): boolean {
  if (!leaving.has(or))
    leaving.set(or, !!or.catches || or.alternatives.slice(0, -1).some((each) => staysOpen(each, 0, level + 1, level)));
  return leaving.get(or)!;
}

/** Whether a procedure is resumed by a call of its own function, which then has the parameter `from`. */
export function isResumable({ body }: Procedure): boolean {
  const last = body.at(-1)!;
  const isRepeatable = (step: Step): boolean =>
    step === last || ((step.kind === "let" || step.kind === "do") && !step.binds && !step.hasEffect);
  return last.kind === "or" && !last.catches && body.every(isRepeatable) && leavesChoices(last, 0);
}

/** Procedures whose last calls lead to each other, and the results for which they gather items on the way. */
export interface Gathering {
  readonly members: readonly Procedure[];
  readonly slots: readonly number[];
}

/** Gathering the items keeps the last call a last call, so that an answer does not pass back through the whole list. */
export function groupGatherings(procedures: readonly Procedure[]): Map<Procedure, Gathering> {
  const lastCalls = (procedure: Procedure, steps = procedure.body): [Procedure, Tail][] =>
    steps.flatMap((step, at): [Procedure, Tail][] => {
      if (step.kind === "or")
        return step.catches ? [] : step.alternatives.flatMap((each) => lastCalls(procedure, each));
      const tail = step.kind === "call" && step.callee.backtracks && tailAt(procedure, steps, at);
      return tail ? [[step.callee, tail]] : [];
    });
  const tails = new Map(procedures.map((procedure) => [procedure, lastCalls(procedure)]));
  return new Map(
    components(procedures, (procedure) => tails.get(procedure)!.map(([callee]) => callee)).flatMap((members) => {
      const own = members.flatMap((member) => tails.get(member)!).filter(([callee]) => members.includes(callee));
      const slots = [...(members[0].outs ?? []).keys()].filter((slot) =>
        own.some(([, { items }]) => items[slot].length > 0),
      );
      return members.map((member): [Procedure, Gathering] => [member, { members, slots }]);
    }),
  );
}

/** The arguments of a call that come after its continuation. */
export const startingArguments = (
  callee: Procedure,
  { slots }: Gathering,
  items: (slot: number) => string,
): string[] => [...(isResumable(callee) ? ["0"] : []), ...slots.map(items)];

class BacktrackingWriter extends StepsWriter<BacktrackingPlace> {
  constructor(
    surroundings: Surroundings,
    readonly gatherings: ReadonlyMap<Procedure, Gathering>,
    readonly procedure: Procedure,
  ) {
    super(surroundings, "return");
  }

  get #name(): string {
    return this.procedure.shownAs && quote(this.procedure.shownAs);
  }

  get #gathering(): Gathering {
    return this.gatherings.get(this.procedure)!;
  }

  #isOpenList(slot: number): boolean {
    return this.#gathering.members.some(({ outs }) => outs![slot] === "any");
  }

  #arguments(from: string): string[] {
    const { procedure } = this;
    const items = this.#gathering.slots.map((slot) => `items${slot}_`);
    return [...codes(procedure.parameters), "next", ...(isResumable(procedure) ? [from] : []), ...items];
  }

  #again(from: string): string {
    return `${this.procedure.name}.bind(null, ${this.#arguments(from).join(", ")})`;
  }

  /**
   * Passes control on, with a choice for what is open. At most one thing is, since an `Or` or a scan that stays open
   * inside another is a function of its own. `write` is given the text to put before its expression.
   */
  #passOn(place: BacktrackingPlace, write: (inner: BacktrackingPlace, before: string) => void): void {
    const [open] = place.open;
    const inner = { ...place, open: [], hasChosen: true };
    if (!open) {
      write(inner, "return ");
      return;
    }
    const { mark, resume, condition } = open.choice!(open.known);
    const [slot, step] = [this.label("slot"), this.label("step")];
    const reserving = `${this.use("reserve")}(${mark})`;
    this.line(`const ${slot} = ${condition ? `${condition} ? ${reserving} : -1` : reserving};`);
    write(inner, `const ${step} = `);
    if (condition) this.line(`if (${slot} < 0) return ${step};`);
    this.line(
      `if (!${this.use("isBackAt")}(${slot}, ${step})) return ${this.use("fillChoice")}(${slot}, ${resume}, ${step});`,
    );
    this.line(`${open.jump};`);
  }

  /** Writes a call that has the steps after it as its continuation. */
  #continueWith(start: string, end: readonly string[], steps: Steps, at: number, place: BacktrackingPlace): void {
    const step = steps[at];
    this.#passOn(place, (inner, before) => {
      this.line(`${before}${start}(${step.kind === "call" ? codes(step.outs).join(", ") : ""}) => {`);
      this.steps(steps, at + 1, { ...inner, isResumed: true });
      this.line(`${["}", ...end].join(", ")});`);
    });
  }

  #call(steps: Steps, at: number, place: BacktrackingPlace): BacktrackingPlace | undefined {
    const call = steps[at] as Call;
    const { callee, args } = call;
    if (!callee.backtracks) {
      this.callFunction(call, this.surroundings.callCode(callee, codes(args)), place);
      return place;
    }
    const { members, slots } = this.#gathering;
    const tail = place.endCatch ? undefined : tailAt(this.procedure, steps, at);
    const isOwn = members.includes(callee);
    const isLast = tail && (isOwn || (slots.length === 0 && tail.items.flat().length === 0));
    const add = (items: string, slot: number, { code }: Known): string =>
      `${this.use("cell")}(${this.#isOpenList(slot) ? `${this.use("enclosed")}(${code})` : code}, ${items})`;
    const end = startingArguments(callee, this.gatherings.get(callee)!, (slot) =>
      isLast && isOwn
        ? tail.items[slot].reduce((items, item) => add(items, slot, item), `items${slot}_`)
        : this.use("EMPTY_LIST"),
    );
    if (!isLast) this.#continueWith(`${callee.name}(${[...codes(args), ""].join(", ")}`, end, steps, at, place);
    else {
      for (const { name, code } of tail.lets) this.line(`const ${name} = ${code};`);
      this.#passOn(place, (_, before) =>
        this.line(`${before}${callee.name}(${[...codes(args), "next", ...end].join(", ")});`),
      );
    }
  }

  #exit({ outs }: Exit, place: BacktrackingPlace): void {
    const results = outs.map(({ code }, slot) => {
      if (!this.#gathering.slots.includes(slot)) return code;
      const name = this.label("list");
      this.line(`const ${name} = ${this.use("gathered")}(items${slot}_, ${code}, ${this.#isOpenList(slot)});`);
      return name;
    });
    const later = `${this.use("isDue")}() ? next.bind(${["null", ...results].join(", ")}) : `;
    this.#passOn(place, (_, before) => {
      if (place.endCatch) this.line(`${place.endCatch}();`);
      this.line(`${before}${place.isResumed ? later : ""}next(${results.join(", ")});`);
    });
  }

  /** Writes code that backtracking can enter again, as a function of where to start. */
  #resumable(
    parameters: string,
    args: string,
    place: BacktrackingPlace,
    write: (inner: BacktrackingPlace, name: string) => void,
  ): void {
    const name = this.label("resume");
    this.#passOn(place, (inner, before) => {
      this.line(`const ${name} = (${parameters}) => {`);
      write(inner, name);
      this.line("};");
      this.line(`${before}${name}(${args});`);
    });
  }

  /** The goal is a step of its own, so that every choice is made before an error can pass over the calls that hold it. */
  #catch({ alternatives: [goal, recovery] }: Or, place: BacktrackingPlace): void {
    const endCatch = this.label("endCatch");
    this.#passOn({ ...place, level: place.level + 1 }, (inner, before) => {
      this.line(`${before}() => {`);
      this.line(`const ${endCatch} = ${this.use("beginCatch")}((${ERROR}) => {`);
      this.steps(recovery, 0, inner);
      this.line("});");
      this.steps(goal, 0, { ...inner, endCatch });
      this.line("};");
    });
  }

  #or(or: Or, place: BacktrackingPlace): void {
    if (or.catches) this.#catch(or, place);
    else if (or === this.procedure.body.at(-1) && isResumable(this.procedure))
      this.alternatives(or, place, (from) => this.#again(from));
    else if (!leavesChoices(or, place.level)) this.alternatives(or, place);
    else
      this.#resumable("from", "0", place, (inner, name) =>
        this.alternatives(or, inner, (from) => `${name}.bind(null, ${from})`),
      );
  }

  protected special(steps: Steps, at: number, place: BacktrackingPlace): BacktrackingPlace | undefined {
    const step = steps[at];
    if (step.kind === "call") return this.#call(steps, at, place);
    if (step.kind === "cut") {
      if (step.height || place.hasChosen) this.line(`${this.use("cutTo")}(${step.height ?? HEIGHT});`);
      return { ...place, open: [], hasChosen: false };
    }
    if (step.kind === "or") this.#or(step, place);
    else if (step.kind === "search") this.#continueWith(`${step.code}, `, [], steps, at, place);
    else if (step.kind === "scan" && !staysOpen(steps, at + 1, place.level, "scan"))
      this.scan(steps, at, place, this.#name);
    else if (step.kind === "scan")
      this.#resumable("rows, from", `${step.rows}, 0`, place, (inner, name) =>
        this.scan(steps, at, inner, this.#name, (from) => `${name}.bind(null, rows, ${from})`),
      );
    else if (step.kind === "exit") this.#exit(step, place);
    return undefined;
  }

  write(isRecursive: boolean): string {
    const { name, body } = this.procedure;
    const paused =
      isRecursive && this.#name ? `${this.use("pause")}(${this.#name}, ${this.#again("from")})` : this.#again("from");
    const keyed = new Set<string>();
    forEachStep(body, (step) => step.kind === "narrow" && step.ifBound?.parameters.map((each) => keyed.add(each)));
    this.steps(body, 0, { open: [], level: 0, hasChosen: false, isResumed: false });
    return [
      `function ${name}(${this.#arguments("from").join(", ")}) {`,
      `if (${this.use("isDue")}()) return ${paused};`,
      ...Array.from(keyed, (each) => `${each} = ${this.use("dereference")}(${each});`),
      ...(this.lines.some((line) => line.includes(HEIGHT)) ? [`const ${HEIGHT} = ${this.use("height")};`] : []),
      ...this.lines,
      "}",
    ].join("\n");
  }
}

export function writeBacktracking(surroundings: Surroundings, gatherings: ReadonlyMap<Procedure, Gathering>): void {
  const recursive = new Set(cycles(gatherings.keys(), calleesOf).flat());
  for (const procedure of gatherings.keys())
    surroundings.module.declare(
      new BacktrackingWriter(surroundings, gatherings, procedure).write(recursive.has(procedure)),
    );
}

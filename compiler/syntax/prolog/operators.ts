import type { Operator } from "../../clauses/grammar.ts";

/** SWI-Prolog's table, without the dot of its dicts. */
const STANDARD: readonly (readonly [number, Operator["type"], string])[] = [
  [1200, "xfx", ":- --> =>"],
  [1200, "fx", ":- ?-"],
  [1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent multifile public table"],
  [1150, "fx", "thread_initialization thread_local volatile"],
  [1105, "xfy", "|"],
  [1100, "xfy", ";"],
  [1050, "xfy", "-> *->"],
  [1000, "xfy", ","],
  [900, "fy", "\\+"],
  [800, "xfx", ":="],
  [700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<"],
  [600, "xfy", ":"],
  [500, "yfx", "+ - /\\ \\/"],
  [400, "yfx", "* / // << >> div mod rdiv rem xor"],
  [200, "xfx", "**"],
  [200, "xfy", "^"],
  [200, "fy", "- + \\"],
  [1, "fx", "$"],
];

export const OPERATOR_TYPES: readonly Operator["type"][] = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"];

export class OperatorTable {
  readonly prefix = new Map<string, Operator>();
  readonly infix = new Map<string, Operator>();
  readonly postfix = new Map<string, Operator>();

  constructor(declared: readonly Operator[] = []) {
    for (const [priority, type, names] of STANDARD) {
      for (const name of names.split(" ")) this.declare({ name, priority, type });
    }
    for (const operator of declared) this.declare(operator);
  }

  /** Priority 0 takes an operator away. */
  declare(operator: Operator): void {
    const table = operator.type.length === 3 ? this.infix : operator.type[0] === "f" ? this.prefix : this.postfix;
    if (operator.priority === 0) table.delete(operator.name);
    else table.set(operator.name, operator);
  }

  has(name: string): boolean {
    return this.prefix.has(name) || this.infix.has(name) || this.postfix.has(name);
  }
}

/** The highest priority that an operator's argument may have without brackets. */
export const leftPriority = ({ priority, type }: Operator): number => priority - (type[0] === "y" ? 0 : 1);
export const rightPriority = ({ priority, type }: Operator): number => priority - (type.endsWith("y") ? 0 : 1);

const tables = new WeakMap<readonly Operator[], OperatorTable>();
const NONE: readonly Operator[] = [];

/** The standard table with these declarations. It is shared, so nothing more may be declared in it. */
export function tableOf(operators: readonly Operator[] = NONE): OperatorTable {
  const table = tables.get(operators) ?? new OperatorTable(operators);
  tables.set(operators, table);
  return table;
}

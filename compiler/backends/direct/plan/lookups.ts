/** Looks a goal up in a table of facts, through the index that leaves the fewest rows. */
import type { Lexicon } from "../../../analyses/lexicons.ts";
import type { Literal } from "../../../clauses/program.ts";
import { type Term, variable, variantKey } from "../../../clauses/terms.ts";
import { type ModuleText, PURE, SYMBOLS } from "../../../module/module-text.ts";
import { quote } from "../../../module/quote.ts";
import { rowCodes } from "../../row-codes.ts";
import type { Fact, Inst } from "../procedure.ts";
import { setOf, type ValueSet } from "../value-sets.ts";
import type { Branch } from "./branch.ts";
import { isAtomic } from "./constants.ts";

/** How deep an index tells ground compounds apart. */
const KEY_DEPTH = 3;

/** What is asked of one lexicon, worked out once. */
class TableTraits {
  readonly #answers = new Map<string, unknown>();

  constructor(readonly lexicon: Lexicon) {}

  #once<T>(question: string, answer: () => T): T {
    if (!this.#answers.has(question)) this.#answers.set(question, answer());
    return this.#answers.get(question) as T;
  }

  setAt(column: number): ValueSet {
    return this.#once(`set ${column}`, () => setOf(this.lexicon.rows.map((row) => row[column])));
  }

  instAt(column: number): Inst {
    const { rows, dynamic } = this.lexicon;
    return this.#once(`inst ${column}`, () => {
      if (!this.lexicon.isGroundColumn(column)) return "any";
      return !dynamic && rows.every((row) => row[column].type === "number") ? "number" : "ground";
    });
  }

  /** Whether no two rows agree in these ground columns. */
  areKeys(columns: readonly number[]): boolean {
    const { rows, dynamic } = this.lexicon;
    const keyOf = (row: readonly Term[]): string => variantKey(columns.map((column) => row[column]));
    return !dynamic && this.#once(`keys ${columns}`, () => new Set(rows.map(keyOf)).size === rows.length);
  }

  isAtomicAt(column: number): boolean {
    return (
      !this.lexicon.dynamic &&
      this.#once(`atomic ${column}`, () => this.lexicon.rows.every((row) => isAtomic(row[column])))
    );
  }
}

const traits = new WeakMap<Lexicon, TableTraits>();
const slots = new WeakMap<ModuleText, Map<string, string[]>>();

const stemOf = ({ key }: Lexicon): string => key.replace(/\/\d+$/, "");

function tableName(module: ModuleText, lexicon: Lexicon): string {
  const shape = `${lexicon.rows[0]?.length ?? 0}, ${lexicon.rows.length}`;
  const value = `${PURE} ${module.use("factTable")}(${SYMBOLS}, ${shape}, ${rowCodes(module, lexicon)})`;
  // Supplied facts are filed under the table, so dynamic predicates do not share one.
  return module.shared(stemOf(lexicon), "table", lexicon.dynamic ? `(${quote(lexicon.key)}, ${value})` : value);
}

/** An expression for a lexicon's table, with any facts that the application has supplied. */
export function tableCode(module: ModuleText, lexicon: Lexicon): string {
  const name = tableName(module, lexicon);
  return lexicon.dynamic ? `${module.use("suppliedTable")}(${name}, ${quote(lexicon.key)})` : name;
}

function placeName(module: ModuleText, lexicon: Lexicon, path: readonly number[], depth: number): string {
  const byTable = slots.get(module) ?? new Map<string, string[]>();
  const table = tableName(module, lexicon);
  const places = byTable.get(table) ?? [];
  const place = `path: [${path.join(", ")}], depth: ${depth}`;
  if (!places.includes(place)) places.push(place);
  slots.set(module, byTable.set(table, places));
  return module.shared("key", "place", `{ slot: ${places.indexOf(place)}, ${place} }`);
}

export function planLookup(branch: Branch, goal: Literal, lexicon: Lexicon): void {
  if (!traits.has(lexicon)) traits.set(lexicon, new TableTraits(lexicon));
  const own = traits.get(lexicon)!;
  const { module } = branch;
  const args = goal.args.map((arg) => branch.resolve(arg));
  const columns = [...args.keys()];
  const given = columns.filter((column) => branch.isGround(args[column]) && lexicon.isGroundColumn(column));
  const index = lexicon.bestIndex({ ...goal, args }, (name) => branch.isGround(variable(name)));
  const maybe = columns.filter((column) => !branch.isGround(args[column]) && !branch.isFree(args[column]));
  const table = tableCode(module, lexicon);
  const isIndexed = index && (index.rows <= 2 || maybe.length === 0);
  let rows = `${table}.rows`;
  if (isIndexed) {
    const place = placeName(module, lexicon, index.path, lexicon.isGroundColumn(index.path[0]) ? KEY_DEPTH : 0);
    rows = `${table}.rowsWith(${place}, ${branch.build(index.key).code})`;
  } else if (maybe.length > 0) {
    const tried = columns.filter((column) => !branch.isFree(args[column]));
    const places = module.shared(
      "key",
      "places",
      `[${tried.map((column) => placeName(module, lexicon, [column], 0)).join(", ")}]`,
    );
    rows = `${table}.fewestRows(${places}, [${tried.map((column) => branch.build(goal.args[column]).code).join(", ")}])`;
  }
  const facts = given.flatMap((column): Fact[] => {
    const path = branch.knownAs(args[column])?.path;
    return path && !lexicon.dynamic ? [[path, own.setAt(column)]] : [];
  });

  // An index on a column of distinct constants has done all that there is to do for that column.
  const settled =
    isIndexed && index.path.length === 1 && own.isAtomicAt(index.path[0]) && own.areKeys(index.path)
      ? index.path[0]
      : -1;
  let row: string;
  if (settled >= 0) {
    const found = branch.define("rows", rows, "ground").code;
    branch.test(`${found}.length > 0`, { facts: facts.filter(([path]) => path === branch.knownAs(index!.key)?.path) });
    row = branch.define("row", `${found}[0]`, "ground").code;
  } else {
    row = branch.newName("row", rows, "ground");
    branch.add({ kind: "scan", name: row, rows, count: Math.max(index?.rows ?? lexicon.size, 2), facts });
  }
  const cell = (from: string, column: number): Term => {
    const stem = goal.args[column].type === "variable" ? goal.args[column].name : "column";
    return branch.termFor(branch.define(stem, `${from}[${column}]`, own.instAt(column), { origin: "computed" }));
  };
  for (const column of given) if (column !== settled) branch.unify(goal.args[column], cell(row, column));
  if (settled < 0 && given.length > 0 && own.areKeys(given)) branch.add({ kind: "found" });
  const fresh = lexicon.hasVariables ? branch.evaluate("row", branch.call("copyRow", row), "any").code : row;
  for (const column of columns) if (!given.includes(column)) branch.unify(goal.args[column], cell(fresh, column));
}

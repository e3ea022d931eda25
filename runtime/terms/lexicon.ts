/** Predicates made of facts alone: constant data, indexed once. */
import { type Constants, decodeTerms } from "./constants.ts";
import { argumentsOf, OPEN, SLOT, type Term, VARIABLE } from "./terms.ts";
import { deref } from "./unify.ts";

/** One fact's arguments, as stored terms. */
export type Row = readonly Term[];

export function lexicon(constants: Constants, arity: number, count: number, codes: readonly number[]): Row[] {
  const terms = decodeTerms(constants, codes);
  const rows: Row[] = new Array(count);
  for (let row = 0; row < count; row++) rows[row] = terms.slice(row * arity, (row + 1) * arity);
  return rows;
}

/** A hash index on the subterm at a path: a column, then an argument at each level. It is built on first use. */
export class Index {
  buckets: (Row[] | undefined)[] | null = null;
  /** The rows that hold a variable on the path, which are in every bucket too. */
  loose: Row[] = [];
  /** Whether the key is the whole subterm, as it is where rows have ground compounds there, or only its tag. */
  whole = true;

  constructor(
    public rows: readonly Row[],
    public path: readonly number[],
  ) {}
}

/** Past this, copying the loose rows into every bucket costs more than the index saves. */
const MAX_COPIES = 4e6;

function fillIndex(index: Index): (Row[] | undefined)[] {
  const [column, ...steps] = index.path;
  const keys = index.rows.map((row) =>
    steps.reduce<Term | undefined>((term, step) => (term?.a ? argumentsOf(term)[step] : term), row[column]),
  );
  const looseCount = keys.filter((key) => key?.tag === SLOT).length;
  const buckets: Row[][] = [];
  index.whole = keys.some((key) => key?.a) && !keys.some((key) => key?.a && key.id & OPEN);
  const filled: Row[][] = [];
  index.buckets = buckets;
  index.rows.forEach((row, at) => {
    const term = keys[at];
    if (!term) return;
    if (term.tag === SLOT || looseCount * keys.length > MAX_COPIES) {
      index.loose.push(row);
      for (const bucket of filled) bucket.push(row);
      return;
    }
    const key = index.whole ? term.id : term.tag;
    const bucket = buckets[key];
    if (bucket) bucket.push(row);
    else {
      buckets[key] = index.loose.length > 0 ? [...index.loose, row] : [row];
      filled.push(buckets[key]);
    }
  });
  return buckets;
}

/** The rows, in written order, that may match a live term at the index's path. */
export function rowsFor(index: Index, live: Term): readonly Row[] {
  const buckets = index.buckets ?? fillIndex(index);
  const term = deref(live);
  if (term.id & OPEN && (index.whole || term.tag === VARIABLE)) return index.rows;
  return buckets[index.whole ? term.id : term.tag] ?? index.loose;
}

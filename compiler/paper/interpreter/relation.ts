/** A growing set of rows, indexed on demand by whatever parts of a goal are bound. */
import { resolve, type Structure, Unknown, type Value } from "./values.ts";

export interface Row {
  readonly args: readonly Value[];
}

const NONE: readonly never[] = [];
const INDEXED_DEPTH = 4;
/** So few rows are quicker to try than to narrow down. */
const FEW = 2;

/** A way into a row: the hash of the functor to pass (none for the row itself), and the argument to take. */
type Path = readonly { readonly functor?: number; readonly argument: number }[];

/** Rows by the subterm at one path. */
class PathIndex<R extends Row> {
  private readonly ground = new Map<number, R[]>();
  /** The rows that have a variable on the path, or within the subterm. */
  readonly open: R[] = [];
  private readonly below = new Map<number, PathIndex<R>[]>();
  private indexed = 0;

  constructor(private readonly path: Path) {}

  child(functor: number, argument: number): PathIndex<R> {
    if (!this.below.has(functor)) this.below.set(functor, []);
    const children = this.below.get(functor)!;
    children[argument] ??= new PathIndex([...this.path, { functor, argument }]);
    return children[argument];
  }

  equalTo(value: Structure, rows: readonly R[]): readonly R[] {
    while (this.indexed < rows.length) this.add(rows[this.indexed++]);
    return this.ground.get(value.hash) ?? NONE;
  }

  private add(row: R): void {
    let value = row.args[this.path[0].argument];
    for (let i = 1; i < this.path.length && !(value instanceof Unknown); i++) {
      const { functor, argument } = this.path[i];
      if (value.functor.hash !== functor || argument >= value.args.length) return;
      value = value.args[argument];
    }
    if (!value.ground) this.open.push(row);
    else if (this.ground.has(value.hash)) this.ground.get(value.hash)!.push(row);
    else this.ground.set(value.hash, [row]);
  }
}

export class Relation<R extends Row> {
  readonly rows: R[] = [];
  private readonly indexes: PathIndex<R>[] = [];

  /** Two lists, each in order of arrival, that between them hold every row that may unify with the arguments. */
  candidates(args: readonly Value[]): [readonly R[], readonly R[]] {
    const best: [readonly R[], readonly R[]] = [this.rows, NONE];
    for (let argument = 0; argument < args.length; argument++) {
      this.indexes[argument] ??= new PathIndex([{ argument }]);
      this.narrow(best, this.indexes[argument], args[argument], INDEXED_DEPTH);
    }
    return best;
  }

  private narrow(best: [readonly R[], readonly R[]], index: PathIndex<R>, part: Value, depth: number): void {
    const value = resolve(part);
    const size = best[0].length + best[1].length;
    if (value instanceof Unknown || size <= FEW) return;
    if (value.ground) {
      const equal = index.equalTo(value, this.rows);
      if (equal.length + index.open.length < size) {
        best[0] = equal;
        best[1] = index.open;
      }
      if (index.open.length <= FEW) return;
    }
    for (let i = 0; depth > 0 && i < value.args.length; i++) {
      this.narrow(best, index.child(value.functor.hash, i), value.args[i], depth - 1);
    }
  }
}

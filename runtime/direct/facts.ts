/** Depth-first code's ways into constant data. */
import { listFrom } from "../builtins/values.ts";
import { type Index, type Row, rowsFor } from "../terms/lexicon.ts";
import { tick } from "../terms/limits.ts";
import { match, startThaw, thaw } from "../terms/stored.ts";
import { OPEN, type Term, VARIABLE } from "../terms/terms.ts";
import { deref, trail, undo, unify } from "../terms/unify.ts";
import { type Next, pushChoice, type Step } from "./depth-first.ts";

export function matchConstant(live: Term, ground: Term): boolean {
  const term = deref(live);
  return term === ground || ((term.id & OPEN) !== 0 && unify(term, ground));
}

/** A term too large to build in code, from a stored pair of the list of its variables and itself. */
export function instanceOf(stored: Term, values: Term[]): Term {
  startThaw();
  match(stored.a!, listFrom(values));
  return thaw(stored.b!);
}

function scanFrom(rows: readonly Row[], start: number, args: readonly Term[], next: Next): Step {
  const mark = trail;
  for (let at = start; at < rows.length; at++) {
    startThaw();
    if (rows[at].every((stored, column) => match(stored, args[column]))) {
      if (at + 1 < rows.length) pushChoice(mark, () => scanFrom(rows, at + 1, args, next));
      return next;
    }
    undo(mark);
    tick();
  }
  return null;
}

/** Tries facts in written order, through the index that leaves the fewest. A path is a column or its first argument. */
export function scanFacts(all: readonly Row[], indexes: readonly Index[], args: readonly Term[], next: Next): Step {
  let rows = all;
  for (const index of indexes) {
    const column = deref(args[index.path[0]]);
    const key = index.path.length > 1 ? column.a : column;
    if (rows.length < 2 || key === null || column.tag === VARIABLE || deref(key).tag === VARIABLE) continue;
    const found = rowsFor(index, key);
    if (found.length < rows.length) rows = found;
  }
  return scanFrom(rows, 0, args, next);
}

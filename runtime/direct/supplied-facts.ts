/** The facts that an application has supplied, for direct code. */
import { inStore } from "../terms/constants.ts";
import { suppliedFacts } from "../terms/supplied.ts";
import { Bridge } from "./bridge.ts";
import { FactTable } from "./facts.ts";
import { request } from "./request.ts";

/** A dynamic predicate's table, as the running request's instance has it. */
export function suppliedTable(table: FactTable, key: string): FactTable {
  const { constants } = request.question.vocabulary;
  const supplied = constants && suppliedFacts(constants, key);
  if (!supplied?.rows.length) return table;
  if (!supplied.versions.has(table)) {
    const bridge = new Bridge();
    const rows = inStore(constants!, () =>
      supplied.rows.map((row) => row.map((term) => bridge.toValue(term, new Map()))),
    );
    supplied.versions.set(table, new FactTable(() => table.rows.concat(rows)));
  }
  return supplied.versions.get(table) as FactTable;
}

import type { Data } from "../../runtime/terms/data.ts";
import { atom, compound, isCons, list, numberTerm, splitList, type Term, variable } from "./terms.ts";

export type { Data };

/** A list that does not end in `[]` stays a chain of `[|]` compounds. */
export function termToData(term: Term): Data {
  const root: Data[] = [];
  const pending: { term: Term; into: Data[]; improper?: boolean }[] = [{ term, into: root }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { term, into } = next;
    if (term.type === "compound") {
      const cells = isCons(term) && !next.improper ? splitList(term) : undefined;
      const items = cells?.tail.type === "nil" ? cells.items : undefined;
      const parts = items ?? term.args;
      const args: Data[] = [];
      into.push(items ? args : { functor: term.name, args });
      for (let i = parts.length - 1; i >= 0; i--) {
        pending.push({ term: parts[i], into: args, improper: !items && i === 1 && isCons(term) });
      }
    } else if (term.type === "variable") into.push({ var: term.name });
    else if (term.type === "nil") into.push([]);
    else into.push(term.type === "atom" ? term.name : term.value);
  }
  return root[0];
}

export function dataToTerm(data: Data): Term {
  const built: Term[] = [];
  const pending: { data: Data; opened: boolean }[] = [{ data, opened: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { data, opened } = next;
    if (typeof data === "string") built.push(atom(data));
    else if (typeof data !== "object") built.push(numberTerm(Number.isSafeInteger(Number(data)) ? Number(data) : data));
    else if ("var" in data) built.push(variable(data.var));
    else {
      const parts = "functor" in data ? data.args : data;
      if (opened) {
        const args = built.splice(built.length - parts.length);
        built.push("functor" in data ? compound(data.functor, args) : list(args));
      } else {
        pending.push({ data, opened: true });
        for (let i = parts.length - 1; i >= 0; i--) pending.push({ data: parts[i], opened: false });
      }
    }
  }
  return built[0];
}

export type Query =
  | { readonly functor: "or" | "and"; readonly args: [Query, Query] }
  | { readonly functor: "not"; readonly args: [Query] }
  | { readonly functor: "compare"; readonly args: [string, string, { args: [string | number] }] };

const SIGNS: Record<string, string> = { eq: "=", ne: "!=", lt: "<", le: "<=", gt: ">", ge: ">=", has: "contains" };

/** `level` is 1 where `or` needs brackets, and 2 where `and` does too. */
export function printQuery(query: Query, level: number = 0): string {
  switch (query.functor) {
    case "or": {
      const text = `${printQuery(query.args[0], 0)} or ${printQuery(query.args[1], 1)}`;
      return level > 0 ? `(${text})` : text;
    }
    case "and": {
      const text = `${printQuery(query.args[0], 1)} and ${printQuery(query.args[1], 2)}`;
      return level > 1 ? `(${text})` : text;
    }
    case "not":
      return `not ${printQuery(query.args[0], 2)}`;
    case "compare":
      return `${query.args[1]} ${SIGNS[query.args[0]]} ${query.args[2].args[0]}`;
  }
}

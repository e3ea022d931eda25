import { quote } from "./quote.ts";

/** An expression for plain data: strings, numbers, and arrays and objects of them. */
export function dataLiteral(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(dataLiteral).join(", ")}]`;
  if (typeof data !== "object") return quote(data as string | number | bigint);
  return `{ ${Object.entries(data!)
    .map(([key, value]) => `${key}: ${dataLiteral(value)}`)
    .join(", ")} }`;
}

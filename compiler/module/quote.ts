/** The only ways in which a grammar's text reaches JavaScript. */

const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The same JSON, with nothing in it that ends a line or an HTML script. */
export const escapeForScript = (json: string): string => json.replace(/[<\u2028\u2029]/g, escapeUnit);

/** A JavaScript literal, safe inside an HTML script too. */
export function quote(value: string | number | bigint): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number") return String(value);
  return escapeForScript(JSON.stringify(value));
}

const LONGEST_COMMENT = 240;

/** A line comment that survives linking. Nothing in the text can end it, end a script, or act as a pragma. */
export function comment(text: string): string {
  const line = text.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim();
  const short = line.length > LONGEST_COMMENT ? `${[...line].slice(0, LONGEST_COMMENT).join("")} ...` : line;
  const inert = short
    .replace(/<(?=[/!]|script)/gi, "< ")
    .replace(/\*\//g, "* /")
    .replace(/([@#])(?=\s*\w)/g, "$1\\");
  return `//! ${inert}`;
}

/** The part of a name that may stand in an identifier. */
export function identifierPart(name: string): string {
  return name.replace(/[^A-Za-z0-9_]+/g, "_").slice(0, 40);
}

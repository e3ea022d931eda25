/** Identifiers for a grammar's functors. */

const SIGNS = new Map(
  `+plus -minus *times /slash \\backslash ^caret <less >greater =equals ~tilde :colon .dot ?question @at #hash &and $dollar
  !bang ;semicolon ,comma |bar {brace }unbrace [bracket ]unbracket`
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]),
);

/** Letters that every engine and every version of TypeScript takes in a name. */
const WORD = /^(?:\w|(?=\p{L})[\xc0-\u0481\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3])+$/u;

/** A name's letters, and a word for each other character. */
function piecesOf(name: string): { text: string; isSign: boolean }[] {
  return Array.from(name, (char) =>
    WORD.test(char)
      ? { text: char, isSign: false }
      : { text: SIGNS.get(char) ?? `u${char.codePointAt(0)!.toString(16)}`, isSign: true },
  );
}

/**
 * `$see` for `see`, and `$$plus` for `+`. No keyword or other export begins with `$`. Each sign's word has a `$` before
 * it, and a letter after a sign has two, so no two functors get one name.
 */
export function builderName(functor: string): string {
  const spelt = piecesOf(functor).map(({ text, isSign }, at, pieces) =>
    isSign ? `$${text}` : pieces[at - 1]?.isSign ? `$$${text}` : text,
  );
  return `$${spelt.join("")}`;
}

/** `NounPhrase` for `noun_phrase`, and `Plus` for `+`. */
export function typeName(name: string): string {
  const hasLetters = /\p{L}/u.test(name);
  const spelt = piecesOf(name).map(({ text, isSign }) => (!isSign ? text : hasLetters ? "_" : `_${text}`));
  const words = spelt.join("").split("_");
  const joined = words.map((word) => word.replace(/^[a-z]/, (first) => first.toUpperCase())).join("");
  return (/^(\d|$)/.test(joined) ? `Term${joined}` : joined).slice(0, 40);
}

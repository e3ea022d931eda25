/** Highlighting. It only colours tokens: errors come from the compiler. */
import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { javascript } from "@codemirror/legacy-modes/mode/javascript";
import type { Extension } from "@codemirror/state";
import { highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { classHighlighter, tags } from "@lezer/highlight";

type Tokens = readonly (readonly [pattern: RegExp, style: string | null])[];

const PROLOG_TOKENS: Tokens = [
  [/^%.*/, "comment"],
  [/^0'(\\.|''|.)|^0[xob][\da-f]+|^\d[\d_]*(\.\d+)?(e[+-]?\d+)?/i, "number"],
  [/^(['"`])(\\.|\1\1|(?!\1).)*\1?/, "string"],
  [/^[\p{Lu}_][\p{L}\p{M}\p{N}_]*/u, "variableName"],
  [/^\p{L}[\p{L}\p{M}\p{N}_]*/u, "atom"],
  [/^(-->|:-|\?-|\*?->|\\\+)(?![-+*/\\^<>=~:.?@#&$])|^[!;{}]/, "keyword"],
  [/^\.(?=\s|%|$)/, "punctuation"],
  [/^[-+*/\\^<>=~:.?@#&$]+/, "operator"],
  [/^[()[\],|]/, "punctuation"],
];

const NLTK_TOKENS: Tokens = [
  [/^#.*/, "comment"],
  [/^%\s*\w+|^->|^\|/, "keyword"],
  [/^'[^']*'?|^"[^"]*"?/, "string"],
  [/^\?\w+/, "variableName"],
  [/^[\p{L}\p{M}\p{N}_]+/u, "atom"],
  [/^[[\],=]/, "punctuation"],
];

function readToken(stream: StringStream, tokens: Tokens): string | null {
  const isAtMargin = stream.sol();
  const [, style] = tokens.find(([pattern]) => stream.match(pattern)) ?? [];
  if (style === undefined) stream.next();
  // A name at the margin is a rule's head.
  return style === "atom" && isAtMargin ? "labelName" : (style ?? null);
}

export const PROLOG = StreamLanguage.define({
  startState: () => ({ isInComment: false }),
  token(stream, state) {
    if (!state.isInComment && !stream.match("/*")) return readToken(stream, PROLOG_TOKENS);
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return "comment";
  },
  languageData: { commentTokens: { line: "%" } },
});

export const NLTK = StreamLanguage.define({
  token: (stream) => readToken(stream, NLTK_TOKENS),
  languageData: { commentTokens: { line: "#" } },
});

export const JAVASCRIPT = StreamLanguage.define({ ...javascript, tokenTable: { property: tags.propertyName } });

/** What the editor and the listings share. The colours are the style sheet's. */
export const DISPLAY: Extension = [lineNumbers(), highlightSpecialChars(), syntaxHighlighting(classHighlighter)];

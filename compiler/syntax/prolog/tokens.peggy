// Prolog text as flat sentences of tokens. Operators and brackets are resolved afterwards, so nothing here recurses.
// Any text is accepted: what is no token becomes an "error" token, and the next sentence is read as usual.

{{
const ESCAPES = { a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", s: " ", t: "\t", v: "\v" };

const narrow = (big) => (Number.isSafeInteger(Number(big)) ? Number(big) : big);
const integer = (text) => (text.length < 16 && !/\D/.test(text) ? Number(text) : narrow(BigInt(text.replace(/\D/g, ""))));
const fits = (digit, radix) => Number.parseInt(digit, 36) < radix;

function inRadix(digits, radix) {
  let value = 0n;
  for (const digit of digits) value = value * BigInt(radix) + BigInt(Number.parseInt(digit, 36));
  return narrow(value);
}
}}

{
let radix = 10;
let fault;

const token = (kind, value) => ({ kind, value, offset: offset(), end: peg$currPos });

/** A token that may hold a bad escape. */
function checked(kind, value) {
  const result = fault ?? token(kind, value);
  fault = undefined;
  return result;
}

function badEscape(message) {
  fault ??= token("error", message);
  return "?";
}

let commentsNest = true;

/** Comments nest, as in SWI-Prolog. Where they do not balance, the first closing mark ends one, as in ISO Prolog. */
function skipComment() {
  const marks = /\/(?=\*)|\*\//g;
  marks.lastIndex = peg$currPos;
  for (let depth = 1; commentsNest; ) {
    const mark = marks.exec(input);
    if (!mark) commentsNest = false;
    else if ((depth += mark[0] === "/" ? 1 : -1) === 0) return (peg$currPos = marks.lastIndex);
  }
  const end = input.indexOf("*/", peg$currPos);
  return end >= 0 && (peg$currPos = end + 2);
}

const character = (code) => (code <= 0x10ffff ? String.fromCodePoint(code) : badEscape("no character has this code"));
}

Text "text" = ("#!" [^\n]*)? Layout Sentence*

Sentence
  = tokens:(!End @Token Layout)* end:End Layout { options.sentence(tokens, end); }
  / tokens:(@Token Layout)+ { options.sentence(tokens, undefined); }

End = "." &(Space / "%" / !.) { return offset(); }

Layout = (Space / "%" [^\n]* / Comment)*
Comment = "/*" &{ return skipComment(); }
Space = [ \n\t\r\f\v\x1a\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]

Token
  = [a-z] Alphanumeric* { return token("name", text()); }
  / [()[\]{},|] { return token(text(), text()); }
  / [A-Z_] Alphanumeric* { return token("variable", text()); }
  / &[0-9] @Number
  / "'" parts:($[^'\\]+ / "''" { return "'"; } / Escape)* "'" { return checked("quoted", parts.join("")); }
  / '"' parts:($[^"\\]+ / '""' { return '"'; } / Escape)* '"' { return checked("string", parts.join("")); }
  / "`" &{ return options.backQuoteIsSymbol(); } { return token("name", "`"); }
  / "`" parts:($[^`\\]+ / "``" { return "`"; } / Escape)* "`" { return checked("codes", parts.join("")); }
  / ['"`] .* { fault = undefined; return token("error", `this ${input[offset()]} is never closed`); }
  / "/*" .* { return token("error", "this comment is never closed: */ is missing"); }
  / (Symbol+ / [!;]) { return token("name", text()); }
  / [\p{Lu}\p{Lt}] Alphanumeric* { return token("variable", text()); }
  / ([\p{L}\p{Nl}] Alphanumeric* / [\p{No}]) { return token("name", text()); }
  / . { return token("error", options.unexpected(text())); }

Alphanumeric = [a-zA-Z0-9_] / &[^\0-\x7f] [\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}]
Symbol = [-+*/\\^<>=~:.?@#&$] / &[^\0-\x7f] ![\u2018-\u201f\ufffd] [\p{S}\p{P}]

Number
  = "0'" char:("''" { return "'"; } / !("\\" [\nc]) @Escape / $([\ud800-\udbff] [\udc00-\udfff]) / [^\\])
    { return checked("code", char.codePointAt(0)); }
  / Radix digits:(Digit / "_" @Digit)|1..4096| { return token("number", inRadix(digits, radix)); }
  / "1.0Inf" { return token("number", Infinity); }
  / "1." [0-9]+ "NaN" { return token("number", NaN); }
  / [0-9]+ ("." [0-9]+ Exponent? / Exponent) {
      const value = Number(text());
      return Number.isFinite(value) ? token("number", value) : token("error", "this number is too large for a float");
    }
  / [0-9]+ "r" [0-9]+ { return token("error", "rational numbers are not supported: write a float, or a term such as 1/3"); }
  / [0-9]+ (("_" Space* / " ") [0-9]+)* { return token("number", integer(text())); }

Radix
  = "0" letter:[xob] { radix = { x: 16, o: 8, b: 2 }[letter]; }
  / base:$[0-9]|1..2| "'" &{ return base >= 2 && base <= 36; } { radix = Number(base); }
Digit = @digit:[0-9a-zA-Z] &{ return fits(digit, radix); }
Exponent = [eE] [+-]? [0-9]+

Escape
  = "\\" letter:[abefnrstv] { return ESCAPES[letter]; }
  / "\\" @[\\'"`]
  / "\\" ("c" Space* / "\n" [ \t]*) { return ""; }
  / "\\x" digits:$Hex+ "\\"? { return character(Number.parseInt(digits, 16)); }
  / "\\" digits:("u" @$Hex|4| / "U" @$Hex|8|) { return character(Number.parseInt(digits, 16)); }
  / "\\" digits:$[0-7]+ "\\"? { return character(Number.parseInt(digits, 8)); }
  / "\\" . { return badEscape(`${text()} is not an escape: write \\\\ for a backslash`); }
Hex = [0-9a-fA-F]

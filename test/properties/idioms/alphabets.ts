/**
 * The three kinds of token. A class is a test of the variable `C`, with some tokens that pass it. A split is two tests
 * that exclude each other, or nearly do. No text has a capital, which syntax.ts takes for a variable, or the digit 0,
 * since a number has only one spelling.
 */

const quoted = (token) => (typeof token === "number" || /^[a-z]\w*$/.test(token) ? `${token}` : `'${token}'`);

/** Prolog text for a ground term of syntax.ts. */
export function written(term) {
  if (!Array.isArray(term)) return term === "[]" ? term : quoted(term);
  const [name, ...args] = term;
  return name === "[|]" ? `[${written(args[0])}|${written(args[1])}]` : `${quoted(name)}(${args.map(written)})`;
}

const CHARACTERS = [..."abcxyz127 ,;()+-=é→🙂𠀀"];
const codesOf = (text) => [...text].map((char) => char.codePointAt(0));
const list = (tokens) => `[${tokens.map(quoted)}]`;

const words = {
  kind: "words",
  tokens: [..."the cat dog and or not if then to of red big café 𠀀𠀁 🙂 , ; ( ) +".split(" "), 1, 7],
  terminals: list,
  textOf: (tokens, isUntidy) => (isUntidy ? ` ${tokens.join(" \n\t")} ` : tokens.join(" ")),
  classes: [
    ["atom(C)", ["cat", "ada", "bo"]],
    ["integer(C)", [1, 7, 42]],
    ["number(C), C > 1, C =< 42", [7, 42, 2.5]],
    ["integer(C), between(2, 9, C)", [2, 7, 9]],
    ["memberchk(C, [red, big, old])", ["red", "big", "old"]],
    ["member(C, [cat, dog, 7])", ["cat", "dog", 7]],
    ["atom(C), \\+ memberchk(C, [and, or, the, ','])", ["ada", "cat", "café"]],
    ["C \\== and", ["ada", 7, "the"]],
    ["atom(C), atom_length(C, 3)", ["cat", "the", "ada"]],
    ["atom(C), atom_concat(_, s, C)", ["cats", "dogs"]],
  ],
  splits: [
    ["integer(C)", "atom(C)", [7, "cat", 2.5]],
    ["number(C)", "atomic(C)", [7, "cat"]],
    ["integer(C)", "number(C)", [7, 2.5]],
    ["C == cat", "C \\== cat", ["cat", "dog"]],
    ["C = cat", "C \\= dog", ["cat", "dog", "red"]],
    ["integer(C), C < 7", "integer(C), C >= 7", [6, 7, 8]],
    ["integer(C), C =< 7", "integer(C), C >= 7", [6, 7, 8]],
    ["integer(C), C mod 2 =:= 0", "integer(C), C mod 2 =\\= 0", [6, 7]],
    ["integer(C), C > 1, C < 3", "number(C), C > 2 - 1", [2, 2.5, 1]],
  ],
  conversions: ["atomic_list_concat(Cs, '_', M)", "length(Cs, M)", "reverse(Cs, M)", "msort(Cs, M)"],
};

const codes = {
  kind: "codes",
  tokens: codesOf(CHARACTERS),
  terminals: (tokens, asList) => (asList ? list(tokens) : `"${String.fromCodePoint(...tokens)}"`),
  textOf: (tokens) => String.fromCodePoint(...tokens),
  digits: ["code_type(C, digit)", codesOf("127"), "number_codes(M, Cs)"],
  classes: [
    ["C >= 0'a, C =< 0'c", "abc"],
    ["0'x =< C, C =< 0'z", "xyz"],
    ["C > 0'0, C < 0':", "127"],
    ["between(0'a, 0'z, C)", "abz"],
    ["C > 127", "é→🙂𠀀"],
    ["C >= 0x10000", "🙂𠀀"],
    ["code_type(C, digit)", "127"],
    ["code_type(C, alpha)", "axé𠀀"],
    ["code_type(C, csym)", "ab7"],
    ["code_type(C, space)", " "],
    ["code_type(C, digit(W)), W > 1", "27"],
    ["memberchk(C, [0'+, 0'-, 0x1F642])", "+-🙂"],
    ["( C =:= 0'a ; C >= 0'x, C =< 0'z )", "axz"],
    ["C \\== 0',", "a1🙂 "],
    ["\\+ memberchk(C, [0',, 0';, 0')])", "a1🙂 "],
  ].map(([test, text]) => [test, codesOf(text)]),
  splits: [
    ["C < 0'b", "C >= 0'b", "abc"],
    ["C =< 0'b", "C >= 0'b", "abc"],
    ["C < 0'b", "C > 0'b", "abc"],
    ["C =:= 0'b", "C =\\= 0'b", "ab🙂"],
    ["C < 0xD800", "C > 0xDFFF", "a→🙂𠀀"],
    ["C =:= 0x1F642", "C > 0xFFFF", "🙂𠀀"],
    ["code_type(C, digit)", "code_type(C, csymf)", "a7é"],
    ["code_type(C, digit)", "code_type(C, alnum)", "a7é"],
    ["code_type(C, alpha)", "C > 127", "aé𠀀🙂"],
    ["code_type(C, space)", "\\+ code_type(C, space)", " a"],
  ].map(([one, other, text]) => [one, other, codesOf(text)]),
  conversions: ["atom_codes(M, Cs)", "atom_codes(M, Cs)", "atom_codes(A, Cs), atom_length(A, M)", "sum_list(Cs, M)"],
};

const chars = {
  kind: "chars",
  tokens: CHARACTERS,
  terminals: (tokens, asList) => (asList ? list(tokens) : `"${tokens.join("")}"`),
  textOf: (tokens) => tokens.join(""),
  digits: ["char_type(C, digit)", [..."127"], "number_chars(M, Cs)"],
  classes: [
    ["char_type(C, digit)", "127"],
    ["char_type(C, alpha)", "axé𠀀"],
    ["char_type(C, csym)", "ab7"],
    ["char_type(C, space)", " "],
    ["C @>= a, C @=< c", "abc"],
    ["char_code(C, Code), Code > 127", "é→🙂𠀀"],
    ["member(C, [x, y, '🙂'])", "xy🙂"],
    ["C \\= ','", "a1🙂 "],
  ].map(([test, text]) => [test, [...text]]),
  splits: [
    ["C @< b", "C @>= b", "abc"],
    ["C @=< b", "C @>= b", "abc"],
    ["C == '🙂'", "C \\== '🙂'", "a🙂𠀀"],
    ["char_type(C, digit)", "char_type(C, csymf)", "a7é"],
    ["char_type(C, digit)", "atom(C)", "a7"],
  ].map(([one, other, text]) => [one, other, [...text]]),
  conversions: ["atom_chars(M, Cs)", "atom_chars(M, Cs)", "atomic_list_concat(Cs, M)", "length(Cs, M)"],
};

export const ALPHABETS = { words, codes, chars };

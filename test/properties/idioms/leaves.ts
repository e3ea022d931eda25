/** Idioms that read tokens. Each writes the rules of the nonterminal `n`, and gives the rest of its phrase. */

const fixed = ({ tokens }) => ({ sample: () => tokens });
const oneOf = (draft, tokens) => ({ sample: () => [draft.pick(tokens)] });

function keyword(draft, n) {
  const word = draft.literal();
  draft.add(`${n}(${n}) --> ${word.text}`);
  return fixed(word);
}

/** Now and then two entries share a meaning, or a large lexicon's share their words. */
function lexiconOfRules(draft, n) {
  const any = () => draft.pick(draft.alphabet.tokens);
  const entries = draft.oneIn(4)
    ? draft.several(12, 30, () => draft.literal(draft.several(2, 3, any)))
    : draft.several(2, 3, () => draft.literal());
  const cut = draft.oneIn(3) ? draft.cutAfter() : "";
  draft.add(...entries.map(({ text }, at) => `${n}(k${draft.oneIn(draft.clash) ? 0 : at}) --> ${text}${cut}`));
  return { sample: () => draft.pick(entries).tokens };
}

function lexiconOfFacts(draft, n) {
  const lex = draft.name("lex");
  const more = (at) =>
    ({ words: `w${at}`, codes: 0x4e00 + at, chars: String.fromCodePoint(0x4e00 + at) })[draft.alphabet.kind];
  const tokens = [...draft.several(2, 3, () => draft.token()), ...(draft.oneIn(3) ? draft.several(10, 40, more) : [])];
  const meaning = (at) => (draft.oneIn(draft.clash) ? "k0" : draft.pick([`k${at}`, `k${at}`, `f(k${at})`, at]));
  const body = draft.oneIn(5) ? `{ ${lex}(W, M) }, [W]` : `[W], { ${lex}(W, M) }`;
  draft.add(`${n}(M) --> ${body}${draft.oneIn(3) ? draft.cutAfter() : ""}`);
  draft.add(...tokens.map((token, at) => `${lex}(${draft.constant(token)}, ${meaning(at)})`));
  return oneOf(draft, tokens);
}

function tested(draft, n) {
  const [test, tokens] = draft.pick(draft.alphabet.classes);
  draft.add(`${n}(C) --> [C], { ${test} }`);
  return oneOf(draft, tokens);
}

function split(draft, n) {
  const [one, other, tokens] = draft.pick(draft.alphabet.splits);
  if (!draft.isPure && draft.oneIn(3))
    draft.add(`${n}(M) --> [C], { ${one} -> M = one(C) ; ${other} -> M = other(C) ; M = neither(C) }`);
  else draft.add(`${n}(one(C)) --> [C], { ${one} }${draft.cutAfter()}`, `${n}(other(C)) --> [C], { ${other} }`);
  return oneOf(draft, tokens);
}

/** A run of tokens of one class, made into an atom, a number or the like. */
function run(draft, n) {
  const { digits, classes, conversions } = draft.alphabet;
  const [test, tokens, conversion] =
    digits && draft.oneIn(3) ? digits : [...draft.pick(classes), draft.pick(conversions)];
  const [one, rest] = [draft.name(), draft.name()];
  draft.add(`${n}(M) --> ${one}(C), ${rest}(Rest), { Cs = [C|Rest], ${conversion} }`, `${one}(C) --> [C], { ${test} }`);
  const next = draft.oneIn(2) ? `${one}(C)` : `[C], { ${test} }`;
  draft.addWithEnd(`${rest}([C|Cs]) --> ${next}${draft.cutAfter()}, ${rest}(Cs)`, `${rest}([]) --> []`);
  return { sample: () => draft.several(1, 3, () => draft.pick(tokens)) };
}

/** Any tokens, up to a closing one. */
function delimited(draft, n) {
  const [open, close, inner] = [draft.literal(), draft.literal(), draft.name()];
  const test = draft.oneIn(2) ? `, { C \\== ${draft.constant(close.tokens[0])} }` : "";
  draft.add(`${n}(Cs) --> ${open.text}, ${inner}(Cs)`);
  draft.add(`${inner}([]) --> ${close.text}${draft.cutAfter()}`, `${inner}([C|Cs]) --> [C]${test}, ${inner}(Cs)`);
  const any = () => draft.pick(draft.alphabet.tokens);
  return { sample: () => [...open.tokens, ...draft.several(0, 3, any), ...close.tokens] };
}

function different(draft, n) {
  const tokens = [draft.token(), draft.token()];
  draft.add(
    `${n}(A-B) --> ${draft.pick(["{ dif(A, B) }, [A, B]", "[A], { dif(A, B) }, [B]", "[A, B], { dif(A, B) }"])}`,
  );
  return { sample: () => [draft.pick(tokens), draft.pick(tokens)] };
}

function allSolutions(draft, n) {
  const [lex, tokens] = [draft.name("lex"), [draft.token(), draft.token()]];
  const goal = draft.pick([
    `findall(K, ${lex}(W, K), M), M \\== []`,
    `aggregate_all(count, ${lex}(W, _), N), N > 0, M = count(N)`,
    `setof(K, ${lex}(W, K), M)`,
    `once(${lex}(W, M))`,
    `${lex}(W, M), forall(${lex}(W, K), K =< M)`,
  ]);
  draft.add(`${n}(M) --> [W], { ${goal} }`);
  draft.add(...[0, 1, 0].map((which, at) => `${lex}(${draft.constant(tokens[which])}, ${3 - at})`));
  return oneOf(draft, tokens);
}

function caughtError(draft, n) {
  draft.add(`${n}(M) --> [W], { nonvar(W), catch(M is 100 // (W mod 7), error(_, _), M = bad(W)) }`);
  return oneOf(draft, [draft.token(), draft.token()]);
}

const BASICS = [
  ["integer(M)", ["7", "-12", "+2"]],
  ["blanks, integer(M), blanks", [" 7", "21  "]],
  ["digit(D), digits(Ds), { M = [D|Ds] }", ["7", "127"]],
  ['string_without(",;", M), ","', [",", "a🙂,"]],
  ['string(M), ";"', ["a;", "é;b;"]],
  ["white, whites, { M = gap }", [" ", "  "]],
  ["xinteger(M)", ["a1", "7"]],
];

function basics(draft, n) {
  if (draft.alphabet.kind !== "codes") return run(draft, n);
  const [body, texts] = draft.pick(BASICS);
  draft.add(`${n}(M) --> ${body}`);
  return { sample: () => [...draft.pick(texts)].map((char) => char.codePointAt(0)) };
}

/** Each with its weight. */
export const PURE_LEAVES = [
  [4, keyword],
  [5, lexiconOfRules],
  [4, lexiconOfFacts],
  [3, tested],
  [3, split],
  [4, run],
  [1, delimited],
  [1, different],
];

export const IMPURE_LEAVES = [
  [1, allSolutions],
  [1, caughtError],
  [3, basics],
];

/**
 * Idioms that combine phrases. Each writes the rules of the nonterminal `n`, and gives the rest of its phrase. `part()`
 * makes a phrase, and `solid()` one that reads at least a token.
 */

const inTurn = (...items) => items.flatMap((item) => item.tokens ?? item.sample());
const repeated = (draft, least, ...items) => draft.several(least, 3, () => inTurn(...items)).flat();
const maybe = (draft, ...items) => (draft.oneIn(2) ? [] : inTurn(...items));

function sequence(draft, n, { part }) {
  const [a, b, word] = [part(), part(), draft.literal()];
  const between = draft.oneIn(2) ? [word] : [];
  draft.add(`${n}(${n}(A, B)) --> ${[`${a.name}(A)`, ...between.map(({ text }) => text), `${b.name}(B)`].join(", ")}`);
  return { sample: () => inTurn(a, ...between, b), isNullable: a.isNullable && b.isNullable };
}

/** A rule for each keyword. Two meanings may have one functor, so that no switch tells them apart. */
function keywords(draft, n, { part }) {
  const rules = draft.several(2, 3, () => [draft.literal(), part()]);
  for (const [at, [word, { name }]] of rules.entries())
    draft.add(`${n}(k${draft.oneIn(draft.clash) ? 0 : at}(A)) --> ${word.text}${draft.cutAfter()}, ${name}(A)`);
  return { sample: () => inTurn(...draft.pick(rules)) };
}

function choice(draft, n, { part }) {
  const [a, b] = [part(), part()];
  const [first, second] = draft.oneIn(3) ? ["A", "A"] : ["one(A)", "other(A)"];
  const cut = draft.cutAfter(a);
  if (draft.oneIn(2)) draft.add(`${n}(${first}) --> ${a.name}(A)${cut}`, `${n}(${second}) --> ${b.name}(A)`);
  else draft.add(`${n}(M) --> ( ${a.name}(A)${cut}, { M = ${first} } ; ${b.name}(A), { M = ${second} } )`);
  return { sample: () => draft.pick([a, b]).sample(), isNullable: a.isNullable || b.isNullable };
}

function sharedPrefix(draft, n, { part }) {
  const [a, b, one, other] = [part(), part(), draft.literal(), draft.literal()];
  const rules = [
    `${n}(long(A, B)) --> ${a.name}(A), ${one.text}${draft.cutAfter(a)}, ${b.name}(B)`,
    `${n}(short(A)) --> ${a.name}(A), ${other.text}`,
    `${n}(${draft.pick(["A", "bare(A)"])}) --> ${a.name}(A)`,
  ];
  draft.add(...(draft.oneIn(3) ? rules.toReversed() : rules));
  return { sample: () => inTurn(a, ...draft.pick([[one, b], [other], []])), isNullable: a.isNullable };
}

function optional(draft, n, { part }) {
  const a = part();
  if (draft.mayCutAfter(a) && draft.oneIn(2)) {
    const arrow = draft.pick(["->", "->", "*->"]);
    // The second branch of a soft cut is a negated phrase.
    draft.looksAhead ||= arrow === "*->";
    draft.add(`${n}(M) --> ( ${a.name}(A) ${arrow} { M = some(A) } ; { M = none } )`);
  } else draft.addWithEnd(`${n}(some(A)) --> ${a.name}(A)${draft.cutAfter(a)}`, `${n}(none) --> []`);
  return { sample: () => maybe(draft, a), isNullable: true };
}

/** Both rules begin with the same layout, which may be empty and leaves no trace in the meaning. */
function nullablePrefix(draft, n, { part }) {
  const [a, gap, word, skip] = [part(), draft.literal(), draft.literal(), draft.name()];
  const isLoop = draft.oneIn(2);
  draft.add(`${n}(k0) --> ${skip}, ${word.text}`, `${n}(k1(A)) --> ${skip}, ${a.name}(A)`);
  draft.addWithEnd(`${skip} --> ${gap.text}${draft.cutAfter()}${isLoop ? `, ${skip}` : ""}`, `${skip} --> []`);
  const sample = () => [...(isLoop ? repeated(draft, 0, gap) : maybe(draft, gap)), ...inTurn(draft.pick([word, a]))];
  return { sample, isNullable: a.isNullable };
}

function list(draft, n, { solid }) {
  const a = solid();
  if (draft.mayCutAfter(a) && draft.oneIn(3))
    draft.add(`${n}(M) --> ( ${a.name}(A) -> { M = [A|As] }, ${n}(As) ; { M = [] } )`);
  else if (draft.oneIn(5))
    draft.addWithEnd(`${n}([A|As]) --> ${a.name}(A), ${n}(As)${draft.cutAfter(a)}`, `${n}([]) --> []`);
  else draft.addWithEnd(`${n}([A|As]) --> ${a.name}(A)${draft.cutAfter(a)}, ${n}(As)`, `${n}([]) --> []`);
  return { sample: () => repeated(draft, 0, a), isNullable: true };
}

function separated(draft, n, { part }) {
  const [a, comma] = [part(), draft.literal()];
  if (draft.oneIn(2))
    draft.addWithEnd(
      `${n}([A|As]) --> ${a.name}(A), ${comma.text}${draft.cutAfter(a)}, ${n}(As)`,
      `${n}([A]) --> ${a.name}(A)`,
    );
  else
    draft.add(`${n}([A|As]) --> ${a.name}(A), ( ${comma.text}${draft.isPure ? "," : " ->"} ${n}(As) ; { As = [] } )`);
  return { sample: () => [...a.sample(), ...repeated(draft, 0, comma, a)], isNullable: a.isNullable };
}

function accumulator(draft, n, { part }) {
  const [a, sign, rest] = [part(), draft.literal(), draft.name()];
  const [start, step] = draft.pick([
    ["A", "Next = op(Sum, A)"],
    ["[A]", "Next = [A|Sum]"],
    ["1", "Next is Sum * 2 + 1"],
  ]);
  draft.add(`${n}(M) --> ${a.name}(A), ${rest}(${start}, M)`);
  draft.addWithEnd(
    `${rest}(Sum, M) --> ${sign.text}${draft.cutAfter()}, ${a.name}(A), { ${step} }, ${rest}(Next, M)`,
    `${rest}(M, M) --> []`,
  );
  return { sample: () => [...a.sample(), ...repeated(draft, 0, sign, a)], isNullable: a.isNullable };
}

function differenceList(draft, n, { solid }) {
  const [a, word, items] = [solid(), draft.literal(), draft.name()];
  draft.add(`${n}(M) --> ${items}(M, ${draft.pick(["Rest", "[mark|Rest]"])}), ${word.text}, ${items}(Rest, [])`);
  draft.addWithEnd(
    `${items}([A|As], End) --> ${a.name}(A)${draft.cutAfter(a)}, ${items}(As, End)`,
    `${items}(End, End) --> []`,
  );
  return { sample: () => [...repeated(draft, 0, a), ...word.tokens, ...maybe(draft, a)] };
}

function mutualTails(draft, n, { solid }) {
  const [a, b, other] = [solid(), solid(), draft.name()];
  draft.addWithEnd(`${n}([A|As]) --> ${a.name}(A)${draft.cutAfter(a, b)}, ${other}(As)`, `${n}([]) --> []`);
  draft.addWithEnd(`${other}([b(B)|Bs]) --> ${b.name}(B)${draft.cutAfter(a, b)}, ${n}(Bs)`, `${other}([]) --> []`);
  return { sample: () => [...repeated(draft, 0, a, b), ...maybe(draft, a)], isNullable: true };
}

/** The oracle tables the names that begin with `left`. With itself on the right too, it is ambiguous. */
function leftRecursion(draft, n, { solid }) {
  const [a, left, signs] = [solid(), draft.name("left"), draft.several(1, 2, () => draft.literal())];
  const right = draft.oneIn(8) ? left : a.name;
  const rules = signs.map(({ text }, at) => `${left}(op${at}(A, B)) --> ${left}(A), ${text}, ${right}(B)`);
  const base = `${left}(${draft.pick(["A", "leaf(A)"])}) --> ${a.name}(A)`;
  draft.add(`${n}(M) --> ${left}(M)`, ...(draft.oneIn(2) ? [base, ...rules] : [...rules, base]));
  const sample = () => [...a.sample(), ...draft.several(0, 3, () => inTurn(draft.pick(signs), a)).flat()];
  return { sample, isLeft: true };
}

/** The whole grammar again, in brackets. */
function nested(draft, n, { part, whole }) {
  const [a, open, close] = [part(), draft.literal(), draft.literal()];
  const inside = draft.pick(["in(A)", "in(A)", "A"]);
  draft.add(
    `${n}(${inside}) --> ${open.text}${draft.cutAfter()}, ${whole.name}(A), ${close.text}`,
    `${n}(A) --> ${a.name}(A)`,
  );
  const sample = () => (draft.fuel-- > 0 && draft.oneIn(2) ? inTurn(open, whole, close) : a.sample());
  return { sample, isNullable: a.isNullable, isLeft: draft.mayRecurseLeft };
}

/** What one phrase read is given to the next, which switches on it. */
function agreement(draft, n, { part }) {
  const [a, agrees] = [part(), draft.name()];
  const forms = ["sg", "pl"].map((number) => ({ number, first: draft.literal(), last: draft.literal() }));
  const marks = forms.map(({ number, first }) => `${first.text}, { N = ${number} }`).join(" ; ");
  draft.add(`${n}(${draft.pick(["N-A", "A"])}) --> ( ${marks} ), ${a.name}(A), ${agrees}(N)`);
  draft.add(
    ...forms.map(({ number, last }) => `${agrees}(${draft.oneIn(draft.clash) ? "_" : number}) --> ${last.text}`),
  );
  return { sample: () => [draft.pick(forms)].flatMap(({ first, last }) => inTurn(first, a, last)) };
}

function counted(draft, n, { solid }) {
  const [a, times, count] = [solid(), draft.name(), 1 + draft.below(3)];
  draft.add(
    `${n}(M) --> ${times}(${count}, M)`,
    `${times}(0, []) --> []${draft.cutAfter()}`,
    `${times}(N, [A|As]) --> { N > 0, Less is N - 1 }, ${a.name}(A), ${times}(Less, As)`,
  );
  return { sample: () => inTurn(...Array(count).fill(a)) };
}

/** The second call has its meaning bound, wholly or in part, which changes what a cut in it commits to. */
function boundMeaning(draft, n, { part }) {
  const [a, word] = [part(), draft.literal()];
  const pattern = draft.pick(["A", "A", "[]", "[_]", "[_|_]", "none", "other(_)", "k1", "k1(_)"]);
  draft.add(`${n}(twice(A)) --> ${a.name}(A), ${word.text}, ${a.name}(${pattern})`, `${n}(once(A)) --> ${a.name}(A)`);
  const twice = (tokens) => [...tokens, ...word.tokens, ...(pattern === "A" ? tokens : a.sample())];
  return { sample: () => (draft.oneIn(4) ? a.sample() : twice(a.sample())), isNullable: a.isNullable };
}

/** A meaning with a hole, which stays open or is filled afterwards. */
function hole(draft, n, { part }) {
  const [a, open, word] = [part(), draft.name(), draft.literal()];
  draft.add(`${n}(M) --> ${open}(M, Hole), ( ${word.text}, { Hole = filled } ; [] )`);
  draft.add(`${open}(h(A, Hole), Hole) --> ${a.name}(A)`);
  return { sample: () => [...a.sample(), ...maybe(draft, word)], isNullable: a.isNullable };
}

function higherOrder(draft, n, { solid }) {
  const [a, many] = [solid(), draft.name()];
  draft.add(`${n}(M) --> ${many}(${a.name}, M)`);
  draft.addWithEnd(`${many}(G, [A|As]) --> call(G, A)${draft.cutAfter(a)}, ${many}(G, As)`, `${many}(_, []) --> []`);
  return { sample: () => repeated(draft, 0, a), isNullable: true };
}

function negatedLookahead(draft, n, { part }) {
  const a = part();
  const barred = !a.isLeft && draft.oneIn(3) ? `${a.name}(_)` : draft.literal([draft.pick(draft.alphabet.tokens)]).text;
  draft.looksAhead = true;
  draft.add(
    `${n}(A) --> ${barred.endsWith("(_)") || draft.oneIn(2) ? `${a.name}(A), \\+ ${barred}` : `\\+ ${barred}, ${a.name}(A)`}`,
  );
  return { sample: a.sample, isNullable: a.isNullable };
}

/** It peeks at a token, or puts back another in its place. */
function pushback(draft, n, { solid }) {
  const [a, peek, word, other] = [solid(), draft.name(), draft.literal(), draft.literal()];
  draft.looksAhead = true;
  if (draft.oneIn(2)) {
    draft.add(`${n}(C-A) --> ${peek}(C), ${a.name}(A)`, `${peek}(C), [C] --> [C]`);
    return { sample: a.sample };
  }
  draft.add(`${n}(A) --> ${a.name}(A), ${peek}, ${other.text}`);
  draft.addWithEnd(`${peek}, ${other.text} --> ${word.text}${draft.cutAfter()}`, `${peek} --> []`);
  return { sample: () => inTurn(a, draft.pick([word, other])) };
}

function endOfInput(draft, n, { part }) {
  const [a, stop] = [part(), draft.literal()];
  draft.looksAhead = true;
  draft.add(`${n}(A) --> ${a.name}(A), ( ${stop.text} ; ${draft.pick(["eos", "call(eos)", "\\+ [_]"])} )`);
  return { sample: () => [...a.sample(), ...maybe(draft, stop)], isNullable: a.isNullable };
}

/** The cut takes away the second rule too, unless it is inside a condition. */
function cutInDisjunction(draft, n, { part }) {
  const [a, b, one, other] = [part(), part(), draft.literal(), draft.literal()];
  const body = draft.pick([
    `( ${one.text}, ! ; ${other.text} )`,
    `( ${other.text} ; ${one.text}, ! )`,
    `( ${one.text} -> ! ; ${other.text} )`,
    `( ${one.text}, ! -> [] ; ${other.text} )`,
    `( ${one.text}, !, { fail } ; ${other.text} )`,
  ]);
  draft.add(`${n}(k0(A)) --> ${body}, ${a.name}(A)`, `${n}(k1(B)) --> ( ${one.text} ; ${other.text} ), ${b.name}(B)`);
  return { sample: () => inTurn(draft.pick([one, other]), draft.pick([a, b])) };
}

function thrown(draft, n, { part }) {
  const [a, word, safe, risky] = [part(), draft.literal(), draft.name(), draft.name()];
  if (a.isLeft) draft.add(`${n}(A) --> ${a.name}(A)`);
  else
    draft.add(
      `${n}(M) --> ${safe}(M)`,
      `${safe}(M, S0, S) :- catch(${risky}(M, S0, S), stop(A, Rest), ( M = stopped(A), S = Rest ))`,
      `${risky}(A) --> ${a.name}(A), ( ${word.text} -> remainder(Rest), { throw(stop(A, Rest)) } ; [] )`,
    );
  return { sample: () => [...a.sample(), ...maybe(draft, word)], isNullable: a.isNullable };
}

/** One rule reads, and another writes. */
function byDirection(draft, n, { part }) {
  const [a, word] = [part(), draft.literal()];
  draft.add(`${n}(A) --> { nonvar(A) }, !, ${a.name}(A)`, `${n}(A) --> ( ${word.text} -> [] ; [] ), ${a.name}(A)`);
  return { sample: () => [...maybe(draft, word), ...a.sample()], isNullable: a.isNullable };
}

/** Each with its weight. */
export const PURE_COMBINATIONS = [
  [6, sequence],
  [6, keywords],
  [4, choice],
  [4, sharedPrefix],
  [3, optional],
  [3, nullablePrefix],
  [6, list],
  [4, separated],
  [3, accumulator],
  [2, differenceList],
  [2, mutualTails],
  [3, nested],
  [2, agreement],
  [1, counted],
  [3, boundMeaning],
  [1, hole],
  [1, higherOrder],
  [2, negatedLookahead],
  [2, pushback],
  [1, endOfInput],
];

export const IMPURE_COMBINATIONS = [
  [4, cutInDisjunction],
  [2, thrown],
  [1, byDirection],
];

export const LEFT_COMBINATIONS = [[25, leftRecursion]];

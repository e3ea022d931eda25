/** Random programs of three families: pure grammars, grammars that need Prolog's order, and Datalog. */
import fc from "fast-check";
import { listOf, mapVariables } from "./syntax.ts";

const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const several = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: "max" });
const call = (name, ...args) => ({ name, args });
const fact = (name, ...args) => ({ name, args, body: [] });

const variable = fc.constantFrom("X", "Y", "Z", "W");
const constant = fc.constantFrom("a", "b", "c");
const leaf = weighted([8, variable], [2, constant], [1, fc.constant("[]")]);
const over = (part) =>
  weighted(
    [3, fc.tuple(fc.constant("f"), part)],
    [3, fc.tuple(fc.constantFrom("g", "[|]"), part, part)],
    [1, fc.tuple(fc.constant("h"), part, leaf, leaf, leaf)],
  );
const term = weighted([12, leaf], [4, over(leaf)], [1, over(fc.oneof(leaf, over(leaf)))]);
const flat = weighted([5, variable], [1, constant]);

const NONTERMINALS = ["s", "p", "q", "r"];
const MAX_ARITY = 5;
/** Each goal gets as many arguments as any could need, and keeps those of its predicate. */
const argumentsOf = (first, others) =>
  fc.tuple(first, others, others).map((args) => [...args, "W", "Z"].slice(0, MAX_ARITY));
const nonterminal = fc.record({ number: fc.nat(3), args: argumentsOf(term, term) });
const word = weighted([6, constant], [1, variable]).map((word) => ({ word }));
const lookup = fc
  .tuple(fc.constantFrom("lex", "lex", "edge", "path", "pair"), flat, term)
  .map((parts) => call(...parts));
const equation = fc.tuple(variable, term).map((equal) => ({ equal }));
const lexicalWord = fc.tuple(variable, term).map(([word, meaning]) => [{ word }, call("lex", word, meaning)]);
const negation = fc
  .tuple(variable, fc.constantFrom("lex", "edge", "path", "apart"), constant)
  .map(([tested, name, other]) => [call("known", tested), { not: call(name, tested, other) }]);

const simple = weighted([8, nonterminal], [6, word], [2, lookup], [1, equation], [1, lexicalWord]);
const goals = (goal, most) => several(goal, 0, most).map((items) => items.flat());
const disjunction = (goal) => fc.tuple(goals(goal, 2), goals(goal, 2)).map((or) => ({ or }));
const pureGoal = weighted([20, simple], [1, disjunction(simple)], [1, negation]);

const ruleOver = (body) =>
  fc.record({
    number: fc.nat(3),
    args: argumentsOf(term, term),
    body,
    meaning: fc.constantFrom("any", "any", "built", "built", "head"),
    copies: weighted([24, fc.constant(1)], [1, fc.constant(9)]),
  });
const lexicalRule = ruleOver(goals(weighted([4, word], [2, lexicalWord], [1, lookup]), 2));

const edges = several(fc.tuple(constant, constant), 1, 5);
const PATHS = [
  [call("path", "X", "Z"), call("edge", "Z", "Y")],
  [call("edge", "X", "Z"), call("path", "Z", "Y")],
  [call("path", "X", "Z"), call("path", "Z", "Y")],
];
const helpers = fc
  .tuple(
    several(fc.tuple(weighted([9, constant], [1, variable]), term), 1, 6),
    edges,
    fc.constantFrom(...PATHS),
    term,
    term,
  )
  .map(([entries, edges, path, left, right]) => [
    ...entries.map((entry) => fact("lex", ...entry)),
    ...edges.map((edge) => fact("edge", ...edge)),
    ...["a", "b", "c"].map((name) => fact("known", name)),
    fact("pair", left, right),
    { ...call("path", "X", "Y"), body: [call("edge", "X", "Y")] },
    { ...call("path", "X", "Y"), body: path },
    { ...call("apart", "X", "Y"), body: [call("known", "X"), call("known", "Y"), { not: call("path", "X", "Y") }] },
  ]);

/** Gives a rule its names and arities. Its meaning may be built from those of its goals, or be its first goal's. */
function finish({ number, args, body, meaning, copies }, arities) {
  const meanings = [];
  const literal = (number, args) => {
    const at = number % arities.length;
    return { name: NONTERMINALS[at], args: args.slice(0, arities[at]), reads: true };
  };
  const finishGoal = (goal) => {
    if (goal.or)
      return { or: goal.or.map((branch) => branch.map(finishGoal)), condition: goal.condition?.map(finishGoal) };
    if (goal.not) return { not: finishGoal(goal.not) };
    if (!("number" in goal)) return goal;
    const own = literal(goal.number, goal.args);
    if (meaning !== "any" && own.args.length > 0) own.args[0] = meanings[meanings.push(`M${meanings.length}`) - 1];
    return own;
  };
  const finished = body.map(finishGoal);
  if (meaning === "head" && meanings.length > 1) {
    // The other goals' meanings reach the head through a list of complements, as in the paper.
    const head = finished.find((goal) => goal.args?.[0] === "M0");
    if (head?.args.length > 1) head.args[1] = listOf(meanings.slice(1), args[1]);
  }
  const built = meaning === "head" ? "M0" : [`k${meanings.length}`, ...meanings];
  const rule = { ...literal(number, meanings.length > 0 ? args.with(0, built) : args), body: finished };
  // Rules that differ only in their constants become a table.
  return Array.from({ length: copies }, (_, copy) =>
    JSON.parse(JSON.stringify(rule).replace(/"[ab]"/g, (name) => (copy % 4 === 0 ? name : `"${name[1]}${copy}"`))),
  );
}

/** Leaves out what `s` does not reach, which would only take time to read. */
function reached(clauses) {
  const names = new Set(["s"]);
  for (const name of names) {
    const text = JSON.stringify(clauses.filter((clause) => clause.name === name));
    for (const [, callee, inText] of text.matchAll(/"name":"(\w+)"|(\w+)\(/g)) names.add(callee ?? inText);
  }
  return clauses.filter(({ name }) => names.has(name));
}

/** Numbers from which the queries are chosen. */
const choices = several(fc.noBias(fc.nat(9999)), 4, 4);

function grammarOf(body, style, others) {
  const arities = several(fc.constantFrom(1, 2, 2, 0, 3, 1, MAX_ARITY), 0, 3);
  return fc
    .tuple(
      fc.constantFrom(1, 1, 1, 1, 2, 0),
      arities,
      several(ruleOver(body), 1, 7),
      several(lexicalRule, 4, 4),
      others,
      style,
      choices,
    )
    .map(([startArity, otherArities, rules, bases, others, style, choices]) => {
      const arities = [startArity, ...otherArities];
      const lexical = arities.map((_, number) => ({ ...bases[number], number }));
      const own = [{ ...rules[0], number: 0 }, ...rules.slice(1), ...lexical].flatMap((rule) => finish(rule, arities));
      return {
        clauses: reached([
          ...own.toSorted((x, y) => NONTERMINALS.indexOf(x.name) - NONTERMINALS.indexOf(y.name)),
          ...others,
        ]),
        style,
        choices,
      };
    });
}

export const pureGrammar = grammarOf(
  weighted([9, goals(pureGoal, 3)], [1, goals(pureGoal, 8)]),
  fc.constantFrom("dcg", "dcg", "dcg", "words last", "words first"),
  helpers,
);

const builtin = (...templates) =>
  fc
    .tuple(fc.constantFrom(...templates), variable, variable)
    .map(([template, x, y]) => ({ text: template.replace(/[AB]/g, (name) => (name === "A" ? x : y)) }));
// Outside a condition, a test on what is still unbound would wait for its input, where Prolog's does not.
const orderedGoal = builtin(
  "var(A)",
  "nonvar(A)",
  "ground(A)",
  "nonvar(A), atom(A)",
  "nonvar(A), compound(A)",
  "ground(A-B), A \\== B",
  "digit(A), B is A + 1",
  "digit(A), digit(B), A < B",
  "nonvar(A), integer(A), A > 0, B is A - 1",
  "findall(E, edge(A, E), B)",
  "once(lex(A, B))",
  "copy_term(A, B)",
);
const condition = fc.oneof(
  simple,
  builtin("var(A)", "atom(A)", "A == B", "A \\= B", "integer(A)", "nonvar(A), A = f(B)"),
);
const impureGoal = weighted(
  [16, simple],
  [3, fc.constant({ text: "!" })],
  [4, orderedGoal],
  [1, disjunction(fc.oneof(simple, fc.constant({ text: "!" })))],
  [2, fc.tuple(condition, disjunction(simple)).map(([test, { or }]) => ({ condition: [test].flat(), or }))],
  [
    1,
    fc.oneof(
      constant.map((word) => ({ not: { word } })),
      negation,
    ),
  ],
);

/** Whether a nonterminal begins with itself. */
function isLeftRecursive({ clauses }) {
  const leading = ([goal]) =>
    goal?.or ? [...goal.or, goal.condition ?? []].flatMap(leading) : (goal?.reads && goal.name) || [];
  const next = (name) => clauses.filter((clause) => clause.name === name).flatMap(({ body }) => leading(body));
  return NONTERMINALS.reduce((names) => [...new Set(names.flatMap(next))], NONTERMINALS).length > 0;
}

/** Left recursion is tabled, which changes the order of answers and so the one that a cut keeps. It is left out. */
export const prologGrammar = grammarOf(
  fc.tuple(weighted([4, word], [1, impureGoal]), goals(impureGoal, 4)).map((parts) => parts.flat()),
  fc.constant("dcg"),
  helpers.map((clauses) => [
    ...clauses.filter(({ name, body }) => name !== "path" || body.length === 1),
    ...[0, 1, 2].map((digit) => fact("digit", digit)),
  ]),
).filter((grammar) => !isLeftRecursive(grammar));

const RELATIONS = ["p", "q", "r", "s"];
const node = fc.constantFrom("a", "b", "c", "d");
const atomOver = (item) => fc.record({ number: fc.nat(5), args: argumentsOf(item, item) });

/** `s` and `r` may call any relation, and negate `p` and `q`, which call only each other. */
export const datalog = fc
  .tuple(
    several(fc.constantFrom(2, 1, 2, 3, 0, MAX_ARITY), 4, 4),
    several(
      fc.tuple(atomOver(flat), several(atomOver(flat), 1, 4), fc.option(atomOver(flat), { freq: 2 }), fc.nat(9)),
      2,
      8,
    ),
    several(fc.tuple(node, node), 2, 12),
    several(atomOver(node), 4, 4),
    choices,
  )
  .map(([arities, rules, edges, bases, choices]) => {
    const literal = (at, args) =>
      at < 0 ? call("edge", args[0], args[1]) : call(RELATIONS[at], ...args.slice(0, arities[at]));
    const clauses = rules.map(([head, goals, negated, unsafe]) => {
      const own = 3 - (head.number % 4);
      const body = goals.map(({ number, args }) => literal(number < 2 ? -1 : (number - 2) % (own < 2 ? 2 : 4), args));
      const bound = body.flatMap((goal) => goal.args);
      const safe = (args) =>
        args.map((arg) => mapVariables(arg, (name) => (bound.includes(name) ? name : (bound[0] ?? "a"))));
      if (negated && own >= 2) body.push({ not: literal((negated.number % 3) - 1, safe(negated.args)) });
      const isOpen = unsafe === 9 && rules.every(([, , negated]) => !negated);
      return { ...literal(own, isOpen ? head.args : safe(head.args)), body };
    });
    const facts = [
      ...bases.map(({ args }, at) => literal(at, [...args.slice(0, 3), "a", "b"])),
      ...edges.map((edge) => literal(-1, edge)),
    ];
    return { clauses: [...clauses, ...facts.map((head) => ({ ...head, body: [] }))], choices };
  });

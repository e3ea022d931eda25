import { describe, expect, it } from "vitest";
import { compile, load } from "../compiler/index.ts";

const term = (functor, ...args) => ({ functor, args });
const compiled = (source, options?) => load(compile(source, options));

const SHOP = `
:- dynamic contact/1, price/2, alias/2, place//1.
order(call(Who)) --> [call], person(Who).
order(buy(Item, Cost)) --> [buy, Item, for, Cost], { price(Item, Cost) }.
order(go(Where)) --> [go, to], place(Where), [now].
person(Who) --> [Who], { contact(Who) }.
person(Who) --> [Name], { alias(Name, Who) }.
contact(police).
alias(home, Who) :- price(Who, 0).
place(work) --> [the, office].
`;
const shop = await compiled(SHOP, { queries: { costs: "price(+,-)", contacts: "contact(-)" } });

describe("an instance", () => {
  const mine = shop.withFacts({
    contact: [["ada"], ["St. John"]],
    "price/2": [
      ["tea", 3],
      ["air", 0],
      [term("box", ["tea"]), 2n ** 70n],
    ],
    alias: [["mum", "ada"]],
    "place//1": [
      ["nyc", ["new", "york"]],
      ["nyc", ["gotham"]],
    ],
  });

  it.each([
    ["call ada", term("call", "ada")],
    ["call police", term("call", "police")],
    ["call St. John", term("call", "St. John")],
    ["call mum", term("call", "ada")],
    ["call home", term("call", "air")],
    ["buy tea for 3", term("buy", "tea", 3)],
    ["go to new york now", term("go", "nyc")],
    ["go to gotham now", term("go", "nyc")],
    ["go to the office now", term("go", "work")],
  ])("has %s both ways", (text, meaning) => {
    expect(mine.parse(text).all()).toEqual([meaning]);
    expect(mine.parse(text).derivations()).toBe(1n);
    expect(mine.generate(meaning).all().map(mine.toText)).toContain(text);
  });

  it("answers queries, with the grammar's facts first", () => {
    expect(mine.contacts().all()).toEqual([["police"], ["ada"], ["St. John"]]);
    expect(mine.costs(term("box", ["tea"])).all()).toEqual([[2n ** 70n]]);
  });

  it("completes, explains and lists with its facts", () => {
    const tokens = (completions) => completions.map(({ token }) => token).sort();
    const people = ["St. John", "ada", "home", "mum", "police"];
    expect(tokens(mine.complete("call"))).toEqual(people);
    expect(tokens(mine.parse("call bob").failure.expected)).toEqual(people);
    expect(tokens(mine.complete("go to new"))).toEqual(["york"]);
    expect(tokens(shop.complete("call"))).toEqual(["police"]);
    expect(mine.generate().all()).toHaveLength(5 + 3 + 3);
    expect(mine.generate(term("call", "bob")).failure).toBeDefined();
  });

  it("has every function of the module, apart from the builders", () => {
    const functions = Object.keys(shop).filter((name) => name[0] !== "$");
    expect(Object.keys(mine).sort()).toEqual(functions.sort());
  });

  it("shares nothing with the module or another instance", () => {
    const theirs = shop.withFacts({ contact: [["kim"]] });
    const [ours, others] = [mine, theirs].map((each) => each.contacts()[Symbol.iterator]());
    expect([ours, others, ours, others].map((each) => each.next().value)).toEqual([
      ["police"],
      ["police"],
      ["ada"],
      ["kim"],
    ]);
    expect(theirs.parse("call ada").all()).toEqual([]);
    expect(mine.parse("call kim").all()).toEqual([]);
    expect(shop.contacts().all()).toEqual([["police"]]);
    expect(shop.toTokens("St. John")).toEqual(["St", ".", "John"]);
  });

  it("can be added to, and stays as it was", () => {
    expect(
      mine
        .withFacts({ contact: [["kim"]] })
        .contacts()
        .all(),
    ).toHaveLength(4);
    expect(mine.contacts().all()).toHaveLength(3);
  });

  it("does not follow later changes to its data", () => {
    const contact = [["ada"]];
    const instance = shop.withFacts({ contact });
    contact[0][0] = "kim";
    contact.push(["lee"]);
    expect(instance.contacts().all()).toEqual([["police"], ["ada"]]);
  });

  it("looks up 100,000 facts through an index", () => {
    const large = shop.withFacts({ price: Array.from({ length: 100_000 }, (_, at) => [`item${at}`, at]) });
    for (let at = 0; at < 100_000; at += 50)
      expect(large.parse(`buy item${at} for ${at}`).first()).toEqual(term("buy", `item${at}`, at));
  });
});

const cyclic = [];
cyclic.push(cyclic);

it.each([
  [undefined, "facts must be an object"],
  [new Map(), "facts must be an object"],
  [
    { contacts: [] },
    "facts.contacts is not a dynamic predicate; the grammar has contact/1, price/2, alias/2, place//1",
  ],
  [JSON.parse('{ "__proto__": [] }'), "facts.__proto__ is not a dynamic predicate"],
  [{ contact: "ada" }, "facts.contact must be an array of facts"],
  [{ contact: ["a"] }, "facts.contact[0] must be an array of length 1"],
  [{ "price/2": [["tea", 1], ["tea"]] }, 'facts["price/2"][1] must be an array of length 2'],
  [{ price: [["tea", term("f", 1, NaN)]] }, "facts.price[0][1].args[1] is not a term"],
  [{ contact: [[cyclic]] }, "facts.contact[0][0][0] is not a term"],
  [{ contact: [[term("f", { var: "X" })]] }, "facts.contact[0][0] holds a variable"],
  [{ place: [["nyc", []]] }, "facts.place[0][1] must be an array of one or more tokens"],
])("refuses bad facts (%#)", (facts, message) => {
  expect(() => shop.withFacts(facts)).toThrow(
    expect.objectContaining({ code: "input", message: expect.stringContaining(message) }),
  );
  expect(shop.parse("call police").all()).toEqual([term("call", "police")]);
});

it("runs recursion and negation over supplied facts", async () => {
  const source = `:- dynamic edge/2, closed/1.
    path(A, B) :- edge(A, B), \\+ closed(B).
    path(A, C) :- path(A, B), edge(B, C), \\+ closed(C).`;
  const graph = await compiled(source, { queries: { reach: "path(+,-)" } });
  const edge = ["ab", "bc", "ca", "cd", "de"].map((pair) => [...pair]);
  const reach = (closed) => graph.withFacts({ edge, closed }).reach("a").all().flat().sort().join("");
  expect(reach([])).toBe("abcde");
  expect(reach([["d"]])).toBe("abc");
});

it("takes predicates with any name", async () => {
  const source = `:- dynamic '__proto__'/1, constructor/1, '</script>\u2028'/1, atom_length/2.
    s(X) --> [X], { '__proto__'(X) ; constructor(X) ; '</script>\u2028'(X) ; atom_length(X, _) }.`;
  const facts = JSON.parse(
    '{ "__proto__": [["a"]], "constructor": [["b"]], "</script>\u2028": [["c"]], "atom_length": [["d", 7]] }',
  );
  const { parse } = (await compiled(source)).withFacts(facts);
  expect([..."abcde"].flatMap((word) => parse(word).all())).toEqual([..."abcd"]);
});

it("costs a grammar without dynamic predicates nothing", () => {
  expect(compile("s(X) --> [X], { name(X) }. name(ada).").code).not.toMatch(/withFacts|supplied/);
});

it("gives supplied facts to code with cuts, after the grammar's own", async () => {
  const source = `:- dynamic price/2.
    s(cost(Cost, All)) --> [Item], { price(Item, Cost), !, findall(Each, price(Item, Each), All) }.
    price(tea, 1).`;
  const module = await compiled(source);
  const { parse } = module.withFacts({
    price: [
      ["tea", 2],
      ["jam", 3],
      ["jam", 4],
    ],
  });
  expect(["tea", "jam"].flatMap((item) => parse(item).all())).toEqual([
    term("cost", 1, [1, 2]),
    term("cost", 3, [3, 4]),
  ]);
  expect(module.parse("tea").all()).toEqual([term("cost", 1, [1])]);
});

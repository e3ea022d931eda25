import { expect, test } from "vitest";
import { withFacts } from "../generated/english.mjs";
import { term } from "./support/modules.ts";

const rows = (text) => text.split(/\s*[,\n]\s*/).map((row) => row.split(" "));

const NOUNS = rows(`file files, box boxes, query queries, key keys, match matches, bus buses, photo photos, hero heroes
  month months, person people, knife knives, cactus cacti`);
const VERBS = rows(`walk walks walked walking, save saves saved saving, copy copies copied copying
  play plays played playing, stop stops stopped stopping, open opens opened opening, fix fixes fixed fixing
  agree agrees agreed agreeing, tie ties tied tying, veto vetoes vetoed vetoing, rain rains rained raining
  squat squats squatted squatting, snow snows snowed snowing, yap yaps yapped yapping, edit edits edited editing
  submit submits submitted submitting, go goes went going, argue argues argued arguing, sync syncs synced syncing`);
const ARTICLES = rows(`an apple, an hour, a house, a user, an umbrella, a unit, an uninstaller, a euro, an error
  an SMS, a URL, an Apple, a year, a NATO`);

const { generate, parse, toText } = withFacts({
  noun: [...NOUNS.map(([noun]) => [noun]), ...ARTICLES.map(([, noun]) => [noun])],
  verb: VERBS.map(([verb]) => [verb, []]),
  adjective: [["honest"], ["well-known"]],
  proper: [["New York"]],
  irregular_noun: [["cactus", "cacti"]],
  irregular_article: [["NATO", "a"]],
});

function bothWays(source, text) {
  expect(toText(generate(term(source)).first() ?? [])).toBe(text);
  expect(parse(text).all()).toContainEqual(term(source));
}

test.each(NOUNS)("one %s, two %s", (noun, plural) => {
  expect(generate(term(`phrase(count(2, ${noun}))`)).all()).toEqual([[2, plural]]);
  bothWays(`phrase(count(2, ${noun}))`, `2 ${plural}`);
});

test.each(VERBS)("%s, %s, %s, %s", (verb, third, past, gerund) => {
  bothWays(`decl(clause(present, pro(it), verb(${verb}, [])))`, `It ${third}.`);
  bothWays(`decl(clause(past, pro(it), verb(${verb}, [])))`, `It ${past}.`);
  bothWays(`decl(clause(present, pro(it), progressive(verb(${verb}, []))))`, `It is ${gerund}.`);
  expect(generate(term(`decl(clause(past, pro(it), verb(${verb}, [])))`)).all()).toHaveLength(1);
});

test.each(ARTICLES)("%s %s", (article, noun) => {
  expect(generate(term(`phrase(np(a, sg, '${noun}'))`)).all()).toEqual([[article, noun]]);
});

test.each([
  ["decl(clause(present, pro(i), verb(be, [adjectives([old, red, small])])))", "I am old, red and small."],
  ["decl(clause(past, pro(we), not(verb(see, [pro(they)]))))", "We did not see them."],
  ["decl(clause(present, pro(he), not(verb(have, [np(none, sg, water)]))))", "He does not have water."],
  ["decl(clause(future, 'Ada', not(perfect(progressive(verb(sleep, []))))))", "Ada will not have been sleeping."],
  ["decl(clause(present, np(none, pl, adj(old, dog)), not(modal(can, verb(laugh, [])))))", "Old dogs cannot laugh."],
  [
    "decl(clause(past, np(a, sg, adj(honest, user)), verb(be, [pp(in, 'New York')])))",
    "An honest user was in New York.",
  ],
  [
    "decl(clause(past, np(of('Kim'), pl, book), passive(verb(give, [pp(to, pro(i))]))))",
    "Kim's books were given to me.",
  ],
  [
    "decl(clause(present, or(['Ada', np(the, pl, child)]), verb(laugh, [adverb(now)])))",
    "Ada or the children laugh now.",
  ],
  [
    "decl(join(but, clause(past, pro(i), verb(try, [to(verb(sleep, []))])), clause(past, 'Kim', verb(laugh, []))))",
    "I tried to sleep, but Kim laughed.",
  ],
  [
    "decl(clause(present, 'Kim', verb(think, [that(clause(past, pro(you), verb(sleep, [])))])))",
    "Kim thinks that you slept.",
  ],
  ["yesno(clause(present, 'Ada', not(verb(like, [quoted(tea)]))))", "Does Ada not like “tea”?"],
  ["yesno(clause(present, pro(i), verb(be, [adjective('well-known')])))", "Am I well-known?"],
  ["wh(who, clause(past, gap, verb(call, [pro(she), particle(up)])))", "Who called her up?"],
  [
    "wh(who, clause(present, pro(you), verb(think, [that(clause(past, gap, verb(laugh, [])))])))",
    "Who do you think laughed?",
  ],
  ["wh(why, clause(present, and(['Ada', 'Kim']), perfect(verb(go, []))))", "Why have Ada and Kim gone?"],
  ["command(verb(send, [pro(i), np(the, sg, compound(error, file))]))", "Send me the error file."],
  ["command(not(verb(stop, [])))", "Do not stop."],
  ["phrase(np(the, pl, rel(dog, that, clause(present, gap, verb(sleep, [])))))", "the dogs that sleep"],
  ["phrase(np(a, sg, rel(book, which, clause(past, 'Ada', verb(see, [gap])))))", "a book which Ada saw"],
])("%s", bothWays);

test("a list's last comma is optional", () => {
  const sentences = generate(term("phrase(and(['Ada', 'Kim', 'John', 'Mary']))")).all();
  expect(sentences.map(toText)).toEqual(["Ada, Kim, John and Mary", "Ada, Kim, John, and Mary"]);
});

test.each([
  "Ada sleep.",
  "Ada sleeped.",
  "Her sleeps.",
  "Ada sees.",
  "a apple",
  "2 childs",
  "1 dogs",
  "It stoped.",
  "it stops.",
])("refuses %s", (text) => expect(parse(text).all()).toEqual([]));

test("completion lists computed words exactly, and a failure points at the unknown word", () => {
  const { complete, parse } = withFacts({});
  const next = (prefix) => complete(prefix).map((each) => each.token ?? `<${each.class}>`);
  expect(next("Ada has not ")).toEqual(
    "been called done given had laughed liked persuaded phoned seen sent slept thought to told tried".split(" "),
  );
  expect(next("Ada sees an ")).toEqual(["old"]);
  expect(withFacts({ noun: [["hour"]] }).complete("Ada sees an ")).toEqual([{ token: "hour" }, { token: "old" }]);
  expect(next("")).toEqual(expect.arrayContaining(["An", "Dogs", "Has", "Sleep", "Who", "dogs"]));
  expect(next("").filter((each) => `${each}`.startsWith("<"))).toEqual(["<number>"]);
  expect(parse("Ada has not sent an old file.").failure.position).toBe(6);
  expect(parse("Ada has not sent an old book.").all()).toHaveLength(1);
});

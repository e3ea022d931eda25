/** Samples for the grammars over words. */
import { joined, type Random, type Sample, type Sampler, term } from "./sample.ts";

/** One of the phrases, with its meaning. */
function entry(random: Random, lexicon: Readonly<Record<string, string>>): Sample {
  const [text, meaning] = random.pick(Object.entries(lexicon));
  return { text, meaning };
}

const FIELDS = ["author", "colour", "price", "rating", "size", "status", "title", "year"];
const OPERATORS = { "=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge", contains: "has" };

/** A search of `size` comparisons, with brackets only where they are needed. */
function search(random: Random, size: number, needed: number): Sample {
  if (random.oneIn(8)) {
    const { text, meaning } = search(random, size, 2);
    return { text: `not ${text}`, meaning: term("not", meaning) };
  }
  if (size === 1) {
    const [field, operator] = [random.pick(FIELDS), entry(random, OPERATORS)];
    const value = random.oneIn(2) ? random.integer(4) : random.word();
    return {
      text: `${field} ${operator.text} ${value}`,
      meaning: term("compare", operator.meaning, field, term(typeof value === "number" ? "number" : "word", value)),
    };
  }
  const level = random.below(2);
  const joiner = ["or", "and"][level];
  const onRight = random.between(1, Math.floor(size / 2));
  const [left, right] = [search(random, size - onRight, level), search(random, onRight, level + 1)];
  const text = `${left.text} ${joiner} ${right.text}`;
  return { text: level < needed ? `(${text})` : text, meaning: term(joiner, left.meaning, right.meaning) };
}

export const query: Sampler = (random, size) => search(random, random.between(Math.ceil(size / 4), size), 0);

const ROOMS = {
  kitchen: "kitchen",
  bedroom: "bedroom",
  hall: "hall",
  "living room": "lounge",
  "dining room": "dining",
};
const KINDS = { lights: "light", fan: "fan", heater: "heater" };

function command(random: Random): Sample {
  const [room, kind, name] = [entry(random, ROOMS), entry(random, KINDS), random.name()];
  const [state, unit] = [random.pick(["on", "off"]), random.pick(["seconds", "minutes", "hours"])];
  const count = random.between(2, 99);
  const [device, deviceText] = [term("device", room.meaning, kind.meaning), `the ${room.text} ${kind.text}`];
  return random.pick([
    { text: `turn ${state} ${deviceText}`, meaning: term("switch", device, state) },
    { text: `set ${deviceText} to ${count} percent`, meaning: term("set", device, count) },
    { text: `wait ${count} ${unit}`, meaning: term("wait", term(unit, count)) },
    { text: `remind ${name} in ${count} ${unit}`, meaning: term("remind", name, term(unit, count)) },
    { text: `play ${name} in the ${room.text}`, meaning: term("play", name, room.meaning) },
  ]);
}

export const commands: Sampler = (random, size) =>
  joined(
    random.several(1, size, () => command(random)),
    " and then ",
  );

export const wordsAndNumbers: Sampler = (random, size) => {
  const items = random.several(size, size, () => (random.oneIn(2) ? random.integer(4) : random.word()));
  return { text: `${items.join(" ")} end`, meaning: items };
};

const ACTIONS = { liked: "like", shared: "share", "commented on": "comment", "replied to": "reply" };
const NOUNS = { messages: "message", photos: "photo", posts: "post", replies: "reply", stories: "story" };

function people(random: Random): Sample & { readonly verb: string } {
  const all = random.several(1, 3, () => random.name()).map((text) => ({ text, meaning: term("user", text) }));
  const others = random.oneIn(3) ? random.integer(2) : 0;
  if (others) all.push({ text: `${others} other${others > 1 ? "s" : ""}`, meaning: term("others", others) });
  const { text, meaning } = joined(all, ", ");
  return { text: text.replace(/, (?=[^,]*$)/, " and "), meaning, verb: all.length > 1 ? "are" : "is" };
}

export const notification: Sampler = (random) => {
  const [who, action, noun] = [people(random), entry(random, ACTIONS), entry(random, NOUNS)];
  const [count, days, sender] = [random.integer(2), random.below(30), random.name()];
  const thing = random.oneIn(3)
    ? { text: `${count} of your ${noun.text}`, meaning: term("some", count, noun.meaning) }
    : { text: `your ${noun.meaning}`, meaning: term("yours", noun.meaning) };
  const counted = count === 1 ? noun.meaning : noun.text;
  const deadline = ["today", "tomorrow"][days] ?? `in ${days} days`;
  return random.pick([
    {
      text: `${who.text} ${action.text} ${thing.text}.`,
      meaning: term("did", who.meaning, action.meaning, thing.meaning),
    },
    { text: `${who.text} ${who.verb} now following you.`, meaning: term("following", who.meaning) },
    { text: `You have ${count} new ${counted} from ${sender}.`, meaning: term("unread", count, noun.meaning, sender) },
    { text: `Reminder: ${thing.text} expires ${deadline}.`, meaning: term("due", thing.meaning, days) },
  ]);
};

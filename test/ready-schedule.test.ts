import { readFileSync } from "node:fs";
import fc from "fast-check";
import rrule from "rrule";
import { expect, test } from "vitest";
import * as schedule from "../generated/schedule.mjs";

const { $count, $date, $every, $from, $nth, $schedule, $time, $until, generate, parse, toRRule, toText } = schedule;

function meaningOf(text) {
  const meanings = parse(text).all();
  expect(meanings, text).toHaveLength(1);
  return meanings[0];
}

const ruleOf = (text) => toRRule(meaningOf(text)).first()[0];

const page = readFileSync("docs/grammars/schedule.md", "utf8");
const phrases = [...page.slice(page.indexOf("| Also read")).matchAll(/^\| (.+) \| (.+) \|$/gm)].slice(2);

test.each(phrases.map((row) => row.slice(1)))("%s is %s", (loose, standard) => {
  const meaning = meaningOf(standard);
  expect(toText(generate(meaning).first())).toBe(standard);
  for (const text of [loose, loose.toLowerCase(), standard.toLowerCase()]) expect(meaningOf(text)).toEqual(meaning);
});

test.each([
  "every day",
  "every 3 days",
  "every 15 minutes",
  "every weekday",
  "every Tuesday",
  "every 2 weeks on Monday, Wednesday",
  "every month on the 4th",
  "every month on the 3rd Tuesday",
  "every month on the last Monday",
  "every month on the 2nd last Friday",
  "every year on the 1st Friday in March",
  "every January",
  "every week for 20 times",
])("reads %s as rrule does", (text) => {
  const { options } = rrule.rrulestr(ruleOf(text));
  const { dtstart } = options;
  const theirs = new rrule.RRule({ ...rrule.RRule.parseText(text), dtstart });
  const firstOf = (rule) => rule.all((_, at) => at < 30);
  expect(firstOf(rrule.rrulestr(ruleOf(text), { dtstart }))).toEqual(firstOf(theirs));
});

// The dates were read off a calendar. 2027 begins on a Friday.
test.each([
  ["every other Tuesday at 9:30 am from January 4, 2027 to February 2, 2027", "01-05T09:30 01-19T09:30 02-02T09:30"],
  ["the last weekday of the month at 5 pm starting January 1, 2027, 3 times", "01-29T17:00 02-26T17:00 03-31T17:00"],
  ["every month on the last day starting January 1, 2027, twice", "01-31T00:00 02-28T00:00"],
  ["every year on the fourth Thursday of November at noon starting January 1, 2027, once", "11-25T12:00"],
  ["every weekend at 12:15 am and 12:15 pm from 2027-01-01 until 2027-01-02", "01-02T00:15 01-02T12:15"],
  ["daily at ten to twelve am starting May 1, 2027, once", "05-01T23:50"],
])("%s falls on its dates", (text, dates) => {
  const found = rrule.rrulestr(ruleOf(text)).all();
  expect(found.map((date) => date.toISOString().slice(0, 16))).toEqual(dates.split(" ").map((date) => `2027-${date}`));
});

const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const from = (min, max) => fc.integer({ min, max });
const some = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: JSON.stringify });
const built = (build, ...parts) => fc.tuple(...parts).map((args) => build(...args));
const every = (...units) => built($every, from(1, 4), fc.constantFrom(...units));
const nth = (most, ...days) => some(built($nth, fc.oneof(from(1, most), from(-3, -1)), fc.constantFrom(...days)));
const date = built($date, from(2020, 2040), from(1, 12), from(1, 28));
const times = built((hours, minute) => hours.map((hour) => $time(hour, minute)), some(from(0, 23)), from(0, 59));
const orNone = (items) => fc.oneof(fc.constant([]), items);
const bounds = built(
  (start, end) => [...start, ...end],
  orNone(fc.tuple(date.map((each) => $from(each)))),
  orNone(fc.tuple(fc.oneof(built($until, date), built($count, from(1, 50))))),
);
const months = some(from(1, 12));
const places = fc.oneof(nth(28, "day"), nth(5, ...DAYS));
const schedules = fc.oneof(
  built($schedule, every("day", "week"), orNone(fc.subarray(DAYS)), orNone(months), orNone(times), bounds),
  built($schedule, every("minute", "hour"), orNone(fc.subarray(DAYS)), orNone(months), fc.constant([]), bounds),
  built($schedule, every("month"), places, orNone(months), orNone(times), bounds),
  built($schedule, every("month"), nth(20, "weekday"), orNone(months), fc.constant([]), bounds),
  built($schedule, every("year"), places, months, orNone(times), bounds),
);

test("every phrasing of a schedule reads back as that schedule, and rrule takes its rule", () => {
  for (const meaning of fc.sample(schedules, { seed: 1, numRuns: 200 })) {
    const sentences = generate(meaning).all().map(toText);
    expect(sentences, JSON.stringify(meaning)).not.toEqual([]);
    for (const text of sentences.slice(0, 8)) expect(meaningOf(text)).toEqual(meaning);
    expect(rrule.rrulestr(toRRule(meaning).first()[0]).options.interval).toBe(meaning.args[0].args[0]);
  }
});

test.each([
  "every 0 days",
  "every day at 13 pm",
  "every day at 9:60",
  "every day at 9 am and 5:30 pm",
  "every hour at 9 am",
  "every week on the 15th",
  "every month on the 32nd",
  "every month on the 2th",
  "every month on the sixth Monday",
  "every month on the last weekday at 9 am and 5 pm",
  "every day until February 29, 2100",
])("refuses %s", (text) => expect(parse(text).all()).toEqual([]));

test.each([
  [$every(0, "day"), [], [], [], []],
  [$every("x", "day"), [], [], [], []],
  [$every(1, "day"), [], [13], [], []],
  [$every(1, "day"), [], [], [$time(24, 0)], []],
  [$every(1, "day"), [], [], [$time(9, "x")], []],
  [$every(1, "day"), [], [], [], [$until($date(2027, 2, 29))]],
  [$every(1, "day"), [], [], [], [$until($date(2027, 2, "x"))]],
  [$every(1, "month"), [$nth(0, "day")], [], [], []],
  [$every(1, "month"), [$nth("x", "day")], [], [], []],
  [$every(1, "year"), [$nth(1, "monday")], [], [], []],
])("has neither words nor a rule for bad data %#", (...args) => {
  expect([generate($schedule(...args)).all(), toRRule($schedule(...args)).all()]).toEqual([[], []]);
});

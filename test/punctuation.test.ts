import { expect, test } from "vitest";
import { moduleOf } from "./support/modules.ts";

const { toText, toTokens } = await moduleOf("s --> [5], ['05'], ['\\'s'].");

test.each([
  [[9, ":", "05", "am"], "9:05 am"],
  [[21, ":", 30], "21:30"],
  [["total", ":", 30], "total: 30"],
  [["step", 1, ":", 5], "step 1: 5"],
  [["Ada", "'s", "“", "book", "”"], "Ada's “book”"],
])("%j is written and read as %s", (tokens, text) => {
  expect([toText(tokens), toTokens(text)]).toEqual([text, tokens]);
});

test("a padded number that is no atom of the grammar is a number", () => expect(toTokens("07")).toEqual([7]));

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { interpret } from "../compiler/index.ts";
import { checkAgreement } from "../compiler/tools/benchmark/compare.ts";
import { ratio, showMeasured, summarise, timeRuns } from "../compiler/tools/benchmark/timing.ts";

function bench(grammar, input, ...flags) {
  const args = ["dist/cli.js", "bench", `test/cases/${grammar}.pl`, "-", "--seconds", "0.01", ...flags];
  return spawnSync(process.execPath, args, { input, encoding: "utf8" });
}

describe("gramarye bench", () => {
  test("compares each direction of a case file", () => {
    const { status, stdout } = bench("buys", readFileSync("test/cases/buys.jsonl"), "--json");
    const rows = stdout.trim().split("\n").map(JSON.parse);
    expect([status, ...rows.map((row) => row.direction)]).toEqual([0, "generate", "parse"]);
    for (const row of rows) expect(row.ratio.value).toBe(row.interpreted.value / row.emitted.value);
  });

  test("takes sentences, and meanings with endless answers", () => {
    expect(bench("arithmetic", "1 + 2\n\n3 *\n").stdout).toMatch(/^parse, 2 inputs: the answers agree\n {2}emitted /);
    expect(bench("arithmetic", "num(1) + num(2)", "--generate").stdout).toMatch(/^generate, 1 input: /);
  });

  test.each([
    ["", [], "gramarye: there are no inputs in standard input"],
    ['john\n{"pars": []}', [], '<stdin>:2: a JSON object with "parse" or "generate" is expected'],
    ["a\nf(", ["--generate"], "<stdin>:2:"],
  ])("refuses %j", (input, flags, message) => {
    const { status, stdout, stderr } = bench("buys", input, ...flags);
    expect([status, stdout, stderr.slice(0, message.length)]).toEqual([2, "", message]);
  });
});

test.each(["all", "first", "derivations"])("a difference in %s is noticed", (wanted) => {
  const [one, other] = ["s(a) --> [x].", "s(b) --> [x]. s(c) --> [x]."].map((source) => interpret(source));
  const request = { direction: "parse", input: ["x"], wanted };
  expect(checkAgreement(one, one, request)).toEqual(request);
  expect(() => checkAgreement(one, other, request)).toThrow("different answers");
});

test("figures carry their spread", async () => {
  expect(summarise([90, 100, 110])).toEqual({ value: 100, spread: 0.1 });
  expect(showMeasured(ratio({ value: 5000, spread: 0.03 }, { value: 2, spread: 0.04 }), "x")).toBe("2,500x ±5%");
  expect(showMeasured(summarise([0.012345]), " ms")).toBe("0.0123 ms");
  expect(await timeRuns(() => 20, 20, 0)).toEqual({ value: 20, spread: 0 });
});

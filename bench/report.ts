/** Tables that are printed a row at a time, as text or Markdown. */
import { showMeasured } from "../compiler/tools/benchmark/timing.ts";
import type { Comparison } from "./compare.ts";
import type { Finding } from "./growth/studies.ts";

export type GrowthRow = { readonly study: string } & (Finding | { readonly problem: string });

/** Prints a table's head, and gives a function that prints a row. */
export function startTable(
  title: string,
  columns: Readonly<Record<string, number>>,
  isMarkdown: boolean,
): (cells: readonly string[]) => void {
  const widths = Object.values(columns);
  const print = (cells: readonly string[]): void => {
    const padded = widths.map((width, at) => (cells[at] ?? "").padEnd(isMarkdown ? 0 : width));
    console.log(isMarkdown ? `| ${padded.join(" | ")} |` : `  ${padded.join("  ").trimEnd()}`);
  };
  console.log(isMarkdown ? `\n### ${title}\n` : `\n${title}`);
  print(Object.keys(columns));
  if (isMarkdown) print(widths.map(() => "---"));
  return print;
}

const verdict = (isMet: boolean): string => (isMet ? "met" : "MISSED");

export const COMPARISON_COLUMNS = { contender: 24, time: 18, "emitted is faster": 18, floor: 5, verdict: 0 };

export function comparisonCells({ contender, ms, ratio, floor, problem, skipped }: Comparison): string[] {
  const figures = [ms ? showMeasured(ms, " ms") : "", ratio ? showMeasured(ratio, "x") : "", floor ? `${floor}x` : ""];
  if (problem) return [contender, ...figures, skipped ? `skipped: ${problem}` : problem];
  return [contender, ...figures, floor && ratio ? verdict(ratio.value >= floor) : ""];
}

export const GROWTH_COLUMNS = { study: 19, measure: 40, figure: 15, from: 22, "at most": 7, verdict: 0 };

export function growthCells(row: GrowthRow): string[] {
  if ("problem" in row) return [row.study, "", "", "", "", row.problem];
  const { study, what, figure, unit, atMost, detail = "" } = row;
  const bound = atMost === undefined ? [] : [`${atMost}${unit}`, verdict(figure.value <= atMost)];
  return [study, what, showMeasured(figure, unit), detail, ...bound];
}

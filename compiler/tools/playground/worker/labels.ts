/** The size of a picture's labels. The style sheet sets them in a monospaced font of 13 pixels. */

const CELL_WIDTH = 13 * 0.61;
export const LINE_HEIGHT = 17;
const LONGEST_LABEL = 160;

/** Chinese, Japanese and Korean letters and emoji take two cells. */
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export const widthOf = (line: string): number => (line.length + (line.match(WIDE)?.length ?? 0)) * CELL_WIDTH;

export const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;

/** Breaks a term after its commas. */
export function wrapped(text: string, columns: number): string[] {
  const lines = [""];
  for (const part of shortened(text).split(/(?<=,)/)) {
    if (lines.at(-1) && lines.at(-1)!.length + part.length > columns) lines.push(part.trimStart());
    else lines[lines.length - 1] += part;
  }
  return lines;
}

import { type Measured, showMeasured } from "../../benchmark/timing.ts";
import type { Speed } from "../messages.ts";
import { element } from "./dom.ts";

const duration = (time: Measured): string =>
  time.value < 1 ? showMeasured({ ...time, value: time.value * 1000 }, " µs") : showMeasured(time, " ms");

/** One direction's times for a call, with bars to scale. */
export function speedTable({ direction, wanted, emitted, interpreted, ratio }: Speed): HTMLElement {
  const row = (name: string, time: Measured): HTMLElement => {
    const bar = element("div", name);
    bar.style.width = `${(100 * time.value) / Math.max(emitted.value, interpreted.value)}%`;
    return element("tr", "", element("th", "", name), element("td", "", duration(time)), element("td", "", bar));
  };
  const factor = showMeasured({ value: Math.max(ratio.value, 1 / ratio.value), spread: undefined }, " times");
  const verdict = `emitted code is ${factor} ${ratio.value >= 1 ? "faster" : "slower"}`;
  const caption = element(
    "caption",
    "",
    element("b", "", `${direction === "parse" ? "Parsing" : "Generation"}: ${verdict}`),
    element("span", "", `Both agree on ${wanted}.`),
  );
  return element("table", "speed", caption, row("emitted", emitted), row("interpreted", interpreted));
}

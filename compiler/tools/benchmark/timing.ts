/** Timing, for `gramarye bench` and the project's own benchmarks. */
import Benchmark from "benchmark";

/** A figure with its spread: the standard deviation as a share of the figure, unknown after one sample. */
export interface Measured {
  readonly value: number;
  readonly spread: number | undefined;
}

export function summarise(samples: readonly number[]): Measured {
  const value = samples.reduce((sum, sample) => sum + sample) / samples.length;
  const squares = samples.reduce((sum, sample) => sum + (sample - value) ** 2, 0);
  return { value, spread: samples.length > 1 ? Math.sqrt(squares / (samples.length - 1)) / value : undefined };
}

export function ratio(above: Measured, below: Measured): Measured {
  const isKnown = above.spread !== undefined && below.spread !== undefined;
  return { value: above.value / below.value, spread: isKnown ? Math.hypot(above.spread, below.spread) : undefined };
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const SHORTEST_SAMPLE_MS = 50;
const FEWEST_SAMPLES = 3;
/** A run this long dwarfs any warming up, and is not repeated. */
const LONG_RUN_MS = 10_000;

/** Repeats a run that reads its own clock. `firstMs` is how long the run that checked its answers took. */
export async function timeRuns(
  run: () => number | Promise<number>,
  firstMs: number,
  seconds: number,
): Promise<Measured> {
  if (firstMs > LONG_RUN_MS) return summarise([firstMs]);
  const fewest = firstMs * FEWEST_SAMPLES > LONG_RUN_MS ? 2 : FEWEST_SAMPLES;
  const samples: number[] = [];
  const end = performance.now() + seconds * 1000;
  while (samples.length < fewest || performance.now() < end) {
    let total = 0;
    let runs = 0;
    for (; total < SHORTEST_SAMPLE_MS; runs++) total += await run();
    samples.push(total / runs);
  }
  return summarise(samples);
}

/** Milliseconds for one run of some work, over about this many seconds. */
export async function time(work: () => unknown, firstMs: number, seconds: number): Promise<Measured> {
  // benchmark.js runs the work again before each sample, which slow work cannot afford.
  if (firstMs > 1000) return timeRuns(() => millisecondsOf(work), firstMs, seconds);
  // The optimiser works on another thread, and takes a good while over a large module.
  const warm = performance.now() + seconds * 500;
  while (performance.now() < warm) work();
  const benchmark = new Benchmark({ fn: () => void work(), maxTime: seconds / 2, minSamples: FEWEST_SAMPLES });
  benchmark.run();
  if (benchmark.error) throw benchmark.error;
  return summarise(benchmark.stats.sample.map((sample) => sample * 1000));
}

export function showMeasured({ value, spread }: Measured, unit: string): string {
  const figure = (Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString("en", {
    maximumFractionDigits: 6,
  });
  return `${figure}${unit}${spread === undefined ? "" : ` ±${Math.round(spread * 100)}%`}`;
}

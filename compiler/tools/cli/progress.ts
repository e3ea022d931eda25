import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";

const WORKING = 0;
const DONE = 1;
const CLEARED = 2;

/** Compiling is synchronous, so only another thread can count the seconds. */
const CLOCK = `
  const { label, state } = require("node:worker_threads").workerData;
  const write = (text) => require("node:fs").writeSync(2, "\\r\\x1b[K" + text);
  let seconds = 0;
  while (Atomics.wait(state, 0, ${WORKING}, 1000) === "timed-out") {
    Atomics.store(state, 1, 1);
    write(label + " " + ++seconds + " s");
  }
  if (seconds > 0) write("");
  Atomics.store(state, 0, ${CLEARED});
  Atomics.notify(state, 0);
`;

/** On a terminal, shows the label and the time from one second on, until the work is over. */
export async function withProgress<T>(label: string, work: () => T | Promise<T>): Promise<T> {
  if (!isatty(2) || process.env.TERM === "dumb") return work();
  // The state, and whether anything has been shown.
  const state = new Int32Array(new SharedArrayBuffer(8));
  new Worker(CLOCK, { eval: true, execArgv: [], workerData: { label, state } }).on("error", () => {}).unref();
  try {
    return await work();
  } finally {
    Atomics.store(state, 0, DONE);
    Atomics.notify(state, 0);
    if (Atomics.load(state, 1)) Atomics.wait(state, 0, DONE, 200);
  }
}

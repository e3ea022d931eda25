// Prints what a new process pays to load a module and get one answer: first-use.mjs MODULE WORD...
import { pathToFileURL } from "node:url";

const [path, ...words] = process.argv.slice(2);
const url = pathToFileURL(path).href;
const bytesInUse = () => {
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
};
const before = bytesInUse();
const start = performance.now();
const { parse } = await import(url);
const loaded = performance.now();
const isAnswered = parse(words).first() !== undefined;
const answered = performance.now();
console.log(
  JSON.stringify({ isAnswered, load: loaded - start, answer: answered - start, bytes: bytesInUse() - before }),
);

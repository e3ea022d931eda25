export { completeWithTable } from "./complete.ts";
export { generateWithTable } from "./generate.ts";
export { parseWithTable } from "./parse.ts";
export { TableGrammar } from "./table.ts";

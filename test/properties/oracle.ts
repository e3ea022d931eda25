import { readFileSync } from "node:fs";
import SWIPL from "swipl-wasm";

/** SWI-Prolog, for one program after another. Loading a file for each would take most of the time. */
export async function startOracle() {
  const swipl = await SWIPL({ arguments: ["-q"], printErr: () => {} });
  swipl.FS.writeFile("/oracle.pl", readFileSync(new URL("oracle.pl", import.meta.url)));
  const run = (goal, input) => {
    const result = swipl.prolog.query(goal, input).once();
    if (!result.success) throw new Error(`SWI-Prolog failed on ${goal}: ${result.message}`);
    return result;
  };
  run("consult('/oracle.pl')");
  /** `Module` is "tabled" or "plain". */
  return (source, Module) => {
    const [flag = "", Quotes = "string"] = /^:- set_prolog_flag\(double_quotes, (\w+)\)\.\n/.exec(source) ?? [];
    run("hold(Module, Quotes, Text)", {
      Module,
      Quotes,
      Text: `[(${source.slice(flag.length).trim().slice(0, -1).replaceAll(".\n", "),(")})]`,
    });
    /** The template's instances, or nothing where the goal raises an error or does not soon end. */
    return (template, goal) => {
      const { Json } = run("answers(Module, Text, Json)", { Module, Text: `(${template})-(${goal})` });
      return JSON.parse(Json)?.slice(1);
    };
  };
}

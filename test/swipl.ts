import SWIPL from "swipl-wasm";
import { dataToTerm } from "../compiler/clauses/data.ts";
import { mapVariables, splitList, variable } from "../compiler/clauses/terms.ts";
import { printTerm } from "../compiler/syntax/print.ts";
import { readTerm } from "../compiler/syntax/read-term.ts";

/** A term's text, with its variables named in order. */
function canonical(term) {
  const names = new Map();
  return printTerm(
    mapVariables(term, ({ name }) => names.get(name) ?? names.set(name, variable(`V${names.size}`)).get(name)),
  );
}

export const shown = (data) => canonical(dataToTerm(data));

/** SWI-Prolog, as the source of expected values. Each program is loaded into a module of its own. */
export async function startSwipl() {
  const swipl = await SWIPL({ arguments: ["-q"], printErr: () => {} });
  let count = 0;
  return (source) => {
    const module = `program${++count}`;
    swipl.FS.writeFile(`/${module}.pl`, source);
    swipl.prolog.query(`load_files(${module}:'/${module}.pl', [encoding(utf8)])`).once();
    /** Each instance of the template, in order. */
    return (template, goal) => {
      const { Text } = swipl.prolog
        .query(
          `findall(A, (term_string(T-G, Query), call_with_inference_limit(findall(T, ${module}:G, L0), 1000000, _), is_list(L0), copy_term(L0, L, _),
             format(atom(A), '~W', [L, [quoted(true), ignore_ops(true)]])), [Text])`,
          { Query: `(${template})-(${goal})` },
        )
        .once();
      return splitList(readTerm(Text)).items.map(canonical);
    };
  };
}

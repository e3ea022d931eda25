import { about, attempt, PRESETS, ROOMY } from "./checker.ts";
import { emitted } from "./engines.ts";
import { itemsOf, listOf, mapVariables, programText, show } from "./syntax.ts";

/** Asks one relation in every mode of its first three arguments. */
export function checkDatalog(checker, { clauses, choices }) {
  const source = programText(clauses);
  const ask = checker.oracle(source, "tabled");
  const { name, args } = clauses[0];
  const variables = args.map((_, at) => `A${at}`);
  const modes = Array.from({ length: 2 ** Math.min(args.length, 3) }, (_, bits) =>
    args.map((_, at) => ((bits >> (at % 3)) & 1 ? "+" : "-")),
  );
  const queries = Object.fromEntries(modes.map((mode, at) => [`mode${at}`, show([name, ...mode])]));
  const preset = PRESETS[choices[2] % 32];
  const compiled = (options) => emitted(source, { queries, directions: [], ...options });
  const module = about(source, "compiling", compiled);
  const rewritten = preset && about(source, `compiling ${preset}`, () => attempt(() => compiled({ preset })));
  checker.count("programs");
  const rows = ask(show(listOf(variables)), show([name, ...variables])) ?? [];
  for (const [at, mode] of modes.entries()) {
    const choice = choices[at % 4] + at;
    const row = itemsOf(mapVariables(rows[choice % rows.length] ?? listOf(variables), () => "c"));
    const values = choice % 5 === 0 ? row.toReversed() : row;
    const goal = [name, ...mode.map((mark, column) => (mark === "+" ? values[column] : variables[column]))];
    const marked = (mark, terms) => terms.filter((_, column) => mode[column] === mark);
    const use = (own) => () => own[`mode${at}`](...marked("+", values), ROOMY);
    about(source, `${show(goal)} ${preset ?? ""}`, () => {
      const expected = ask(show(listOf(marked("-", variables))), show(goal));
      if (checker.answers(use(module), expected).length > 0 && at === choices[0] % modes.length)
        checker.derivations(use(module)(), clauses, goal, false);
      if (!expected) return;
      if (typeof rewritten === "object") checker.preset(use(rewritten), expected);
      if (at === choices[1] % modes.length)
        checker.interpreter(source, goal, false, (found) => listOf(marked("-", found)), expected);
    });
  }
}

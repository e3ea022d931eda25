/**
 * Random programs as data, and as Prolog text. Nothing here comes from the compiler.
 *
 * A term is a number, a string (a variable if it starts with a capital) or `[functor, ...arguments]`. A clause is
 * `{ name, args, reads, body }`, where `reads` marks a nonterminal. A goal is `{ name, args, reads }`, `{ word }`,
 * `{ equal: [left, right] }`, `{ not: goal }`, `{ or: [goals, goals], condition? }` or a builtin's `{ text }`.
 */

export const isVariable = (term) => typeof term === "string" && term[0] >= "A" && term[0] < "a" && term[0] !== "[";
export const listOf = (items, tail = "[]") => items.reduceRight((rest, item) => ["[|]", item, rest], tail);

export function itemsOf(list) {
  const items = [];
  for (let cell = list; Array.isArray(cell); cell = cell[2]) items.push(cell[1]);
  return items;
}

export function show(term) {
  if (!Array.isArray(term)) return String(term);
  const [name, ...args] = term;
  if (name === "[|]") return `[${show(args[0])}|${show(args[1])}]`;
  return args.length === 0 ? name : `${name}(${args.map(show)})`;
}

/** Plain data for a ground term. The atom `named` becomes a variable of the meaning, which is a constant too. */
export function toData(term) {
  if (!Array.isArray(term)) return term === "[]" ? [] : term === "named" ? { var: "Named" } : term;
  const [functor, ...args] = [term[0], ...term.slice(1).map(toData)];
  return functor === "[|]" && Array.isArray(args[1]) ? [args[0], ...args[1]] : { functor, args };
}

export function fromData(data) {
  if (Array.isArray(data)) return listOf(data.map(fromData));
  if (typeof data !== "object") return data;
  if ("var" in data) return data.var === "Named" ? "named" : `V${data.var}`;
  return [data.functor, ...data.args.map(fromData)];
}

export function mapVariables(term, replace) {
  if (Array.isArray(term)) return term.map((part, at) => (at === 0 ? part : mapVariables(part, replace)));
  return isVariable(term) ? replace(term) : term;
}

/** The term with its variables numbered in order, so that variants are equal. */
export function numbered(term) {
  const names = new Map();
  return mapVariables(term, (name) => names.get(name) ?? names.set(name, `V${names.size}`).get(name));
}

function goalText(goal, inRule) {
  const plain = (text) => (inRule ? `{ ${text} }` : text);
  if ("word" in goal) return `[${show(goal.word)}]`;
  if (goal.equal) return plain(goal.equal.map(show).join(" = "));
  if (goal.text) return goal.text === "!" ? "!" : plain(goal.text);
  if (goal.not)
    return goal.not.reads || goal.not.word ? `\\+ ${goalText(goal.not, true)}` : plain(`\\+ ${goalText(goal.not)}`);
  if (goal.or) {
    const [first, second] = goal.or.map((goals) => bodyText(goals, inRule));
    return `( ${goal.condition ? `${bodyText(goal.condition, inRule)} -> ` : ""}${first} ; ${second} )`;
  }
  const call = show([goal.name, ...goal.args]);
  return goal.reads ? call : plain(call);
}

const bodyText = (goals, inRule) => goals.map((goal) => goalText(goal, inRule)).join(", ") || (inRule ? "[]" : "true");

/** A nonterminal's rule as a plain clause, with its words written into the positions as the paper does. */
function threadByHand(clause, wordsFirst) {
  let count = 0;
  const withWords = (literal, from, to) => ({
    name: literal.name,
    args: wordsFirst ? [from, to, ...literal.args] : [...literal.args, from, to],
  });
  const thread = (goals, end) =>
    goals.reduceRight(
      ([to, rest], goal) => {
        if ("word" in goal) return [listOf([goal.word], to), rest];
        if (!goal.reads && !goal.or) return [to, [goal, ...rest]];
        const from = `S${++count}`;
        if (goal.reads) return [from, [withWords(goal, from, to), ...rest]];
        const join = `S${++count}`;
        const branches = goal.or.map((branch) => thread(branch, join));
        return [
          from,
          [{ or: branches.map(([start, own]) => [{ equal: [from, start] }, ...own]) }, { equal: [join, to] }, ...rest],
        ];
      },
      [end, []],
    );
  const [from, body] = thread(clause.body, "S");
  return { ...withWords(clause, from, "S"), body };
}

/** `style` is "dcg", "words last" or "words first". */
export function programText(clauses, style = "dcg") {
  return clauses
    .map((clause) => (clause.reads && style !== "dcg" ? threadByHand(clause, style === "words first") : clause))
    .map(({ name, args, reads, body }) => {
      const head = show([name, ...args]);
      if (reads) return `${head} --> ${bodyText(body, true)}.\n`;
      return body.length > 0 ? `${head} :- ${bodyText(body)}.\n` : `${head}.\n`;
    })
    .join("");
}

/** Samples for the grammars over characters. */
import { joined, type Random, type Sample, type Sampler, term } from "./sample.ts";

function jsonString(random: Random): Sample {
  const content = random.phrase(['"so"', "a\\b", "end\n", "\t", "café", "→", "🙂"]);
  return { text: JSON.stringify(content).replaceAll("→", "\\u2192"), meaning: term("string", content) };
}

function jsonNumber(random: Random): Sample {
  const fraction = random.oneIn(3) ? `.${random.integer(3)}${random.pick(["", "", "", "e-7", "E+2"])}` : "";
  const text = `${random.oneIn(6) ? "-" : ""}${random.integer(6)}${fraction}`;
  return { text, meaning: Number(text) };
}

/** With an `indent`, each part has a line of its own. */
function jsonBrackets([open, close]: string, parts: Sample[], indent: string | undefined): Sample {
  const [inner, outer] = indent === undefined || parts.length === 0 ? ["", ""] : [`\n${indent}  `, `\n${indent}`];
  const { text, meaning } = joined(parts, `,${inner}`);
  return { text: open + inner + text + outer + close, meaning };
}

const deeper = (indent: string | undefined): string | undefined => (indent === undefined ? indent : `${indent}  `);

function jsonObject(random: Random, depth: number, indent: string | undefined): Sample {
  const pairs = random.several(2, 7, () => {
    const key = random.word();
    const { text, meaning } = jsonValue(random, depth - 1, deeper(indent));
    return { text: `"${key}":${indent === undefined ? "" : " "}${text}`, meaning: term("-", key, meaning) };
  });
  const { text, meaning } = jsonBrackets("{}", pairs, indent);
  return { text, meaning: term("object", meaning) };
}

function jsonValue(random: Random, depth: number, indent: string | undefined): Sample {
  const kind = random.below(depth > 0 ? 10 : 8);
  if (kind < 4) return jsonString(random);
  if (kind < 7) return jsonNumber(random);
  if (kind === 8) return jsonObject(random, depth, indent);
  if (kind === 9) {
    const items = random.several(0, 5, () => jsonValue(random, depth - 1, deeper(indent)));
    return jsonBrackets("[]", items, indent);
  }
  const text = random.pick(["true", "false", "null"]);
  return { text, meaning: text };
}

export const jsonMessage: Sampler = (random) => jsonObject(random, 2, undefined);

/** An indented array of records, of about `size` characters. */
export const jsonDocument: Sampler = (random, size) => {
  const records: Sample[] = [];
  for (let length = 0; length < size; length += records.at(-1)!.text.length + 4) {
    records.push(jsonObject(random, 3, "  "));
  }
  return jsonBrackets("[]", records, "");
};

function csvField(random: Random): Sample {
  const kind = random.below(8);
  if (kind < 2) {
    const content = random.phrase([",", '"so"', "\n", "café"]);
    return { text: `"${content.replaceAll('"', '""')}"`, meaning: content };
  }
  const text = kind < 5 ? random.name() : kind < 7 ? String(random.integer(7)) : "";
  return { text, meaning: text };
}

export const csv: Sampler = (random, size) => {
  const lineEnd = random.pick(["\n", "\r\n"]);
  const row = (): Sample => {
    const fields = random.several(8, 8, () => csvField(random));
    const { text, meaning } = joined(fields, ",");
    return { text: text + lineEnd, meaning };
  };
  return joined(random.several(size, size, row));
};

export const settings: Sampler = (random, size) =>
  joined(
    random.several(size, size, () => {
      const gap = random.oneIn(8) ? `\n# ${random.phrase(["="])}\n` : "";
      const key = random.several(1, 3, () => random.word()).join(random.pick("._"));
      const value = random.oneIn(3) ? String(random.integer(5)) : random.phrase(["a=b", "/usr", "#1"]);
      return { text: `${gap}${key}${random.pick(["=", " = "])}${value}\n`, meaning: term("=", key, value) };
    }),
  );

export const moves: Sampler = (random, size) =>
  joined(
    random.several(size, size, () => {
      const [from, to] = random.several(2, 2, () => random.integer(5) * (random.oneIn(8) ? -1 : 1));
      return { text: `from ${from} to ${to}\n`, meaning: term("go", from, to) };
    }),
  );

/** A sign, how tightly it binds, and how tightly its left and right operands must. */
const OPERATORS = [
  ["+", 0, 0, 1],
  ["-", 0, 0, 1],
  ["*", 1, 1, 2],
  ["/", 1, 1, 2],
  ["^", 2, 3, 2],
] as const;

function expression(random: Random, depth: number, needed: number): Sample {
  const bracketed = (level: number, text: string): string => (level < needed ? `(${text})` : text);
  const kind = random.below(depth > 0 ? 10 : 2);
  if (kind === 0) {
    const value = random.integer(4);
    return { text: String(value), meaning: term("num", value) };
  }
  const name = random.word();
  if (kind === 1) return { text: name, meaning: term("ref", name) };
  if (kind === 2) {
    const given = random.several(1, 3, () => expression(random, depth - 1, 0));
    const { text, meaning } = joined(given, ", ");
    return { text: `${name}(${text})`, meaning: term("call", name, meaning) };
  }
  if (kind === 3) {
    const { text, meaning } = expression(random, depth - 1, 2);
    return { text: bracketed(2, `-${text}`), meaning: term("neg", meaning) };
  }
  const [sign, level, ...sides] = random.pick(OPERATORS);
  const [left, right] = sides.map((side) => expression(random, depth - 1, side));
  const text = [left.text, sign, right.text].join(random.oneIn(4) ? "" : " ");
  return { text: bracketed(level, text), meaning: term(sign, left.meaning, right.meaning) };
}

export const assignments: Sampler = (random, size) =>
  joined(
    random.several(size, size, () => {
      const name = random.word();
      const { text, meaning } = expression(random, 4, 0);
      return { text: `${name} = ${text};\n`, meaning: term("let", name, meaning) };
    }),
  );

export const url: Sampler = (random) => {
  const word = (): string => (random.oneIn(5) ? `${random.word()}-${random.integer(3)}` : random.word());
  const scheme = random.pick(["https", "https", "http", "ftp"]);
  const host = random.several(2, 3, word);
  const port = random.oneIn(4) ? random.between(80, 9999) : undefined;
  const path = random.several(0, 4, word);
  const query = random.several(0, 3, () => [word(), word()]);
  const place = [host.join(".") + (port ? `:${port}` : ""), ...path].join("/");
  const search = query.map((pair) => pair.join("=")).join("&");
  const parameters = query.map((pair) => term("=", ...pair));
  return {
    text: `${scheme}://${place}${search && `?${search}`}`,
    meaning: term("url", scheme, host, port ? term("port", port) : "default", path, parameters),
  };
};

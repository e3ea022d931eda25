import { type Diagnostic, diagnostic, errorAt, type SourceFile } from "../../clauses/diagnostics.ts";
import type { Grammar, Operator } from "../../clauses/grammar.ts";
import { type Clause, keyOf, nameSupply } from "../../clauses/program.ts";
import { splitList } from "../../clauses/terms.ts";
import { type Lowering, lowerClause, splitClause } from "./lower.ts";
import { OperatorTable } from "./operators.ts";
import { resolveOperators, type Sentence } from "./resolve-operators.ts";
import { match } from "./shapes.ts";
import { forEachSentence } from "./tokens.ts";

export type ReadFile = (path: string) => string | Uint8Array | undefined;

export function readProlog(file: SourceFile, _readFile?: ReadFile): Grammar {
  const table = new OperatorTable();
  const operators: Operator[] = [];
  const warnings: Diagnostic[] = [];
  const sentences: (Sentence & { offset: number })[] = [];
  forEachSentence(file.text, (tokens, stop) => {
    if (stop === undefined) throw errorAt({ file, offset: tokens.at(-1)!.end }, "syntax error: a full stop is missing");
    const sentence = resolveOperators(tokens, stop, { file, operators: table, doubleQuotes: "string" });
    const { offset } = tokens[0];
    const directive = match(sentence.term, ":-", 1);
    const op = directive && match(directive[0], "op", 3);
    if (!directive) sentences.push({ ...sentence, offset });
    else if (op?.[0].type === "number" && op[1].type === "atom") {
      for (const name of op[2].type === "atom" ? [op[2]] : splitList(op[2]).items) {
        if (name.type !== "atom") continue;
        operators.push({ name: name.name, priority: Number(op[0].value), type: op[1].name as Operator["type"] });
        table.declare(operators.at(-1)!);
      }
    } else warnings.push(diagnostic("warning", { file, offset }, "this directive is not run"));
  });
  const heads = sentences.map(({ term, offset }) => splitClause(term, { file, offset }, "user"));
  const defined = new Set(heads.map(({ name, arity }) => `${name}/${arity}`));
  const shared = { info: new Map(), freshName: nameSupply(heads.map(({ name }) => name)), module: "user" };
  const clauses: Clause[] = sentences.flatMap(({ term, offset, offsets }) => {
    const lowering: Lowering = {
      ...shared,
      resolve: (name, args) => ({ name, args, own: defined.has(keyOf({ name, args })) }),
      locate: (part) => (offsets.has(part) ? { file, offset: offsets.get(part)! } : undefined),
    };
    return lowerClause(term, { file, offset }, lowering);
  });
  const first = heads.find((head) => head.body) ?? heads[0];
  const start = first && `${first.name}/${first.arity}`;
  const program = { clauses, info: shared.info };
  return { format: "prolog", program, start, tokens: "words", operators, files: [file.name], warnings };
}

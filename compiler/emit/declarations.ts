/** The declarations beside a module. */
import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";
import type { Prepared } from "../prepare.ts";

export function writeDeclarations({ queries }: Prepared): string {
  // ts-morph is slow to load, and most commands write no declarations.
  const { Project }: typeof TsMorph = createRequire(import.meta.url)("ts-morph");
  const file = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true }).createSourceFile("grammar.d.ts");
  const aliases = {
    Term: "string | number | bigint | readonly Term[] | { functor: string; args: readonly Term[] } | { var: string }",
    Token: "string | number | bigint",
    Tree: "{ category: string; children: (Tree | Token)[] }",
    Options: "{ maxFacts?: number; timeoutMs?: number }",
  };
  file.addTypeAliases(Object.entries(aliases).map(([name, type]) => ({ name, type, isExported: true })));
  const methods = { first: "T | undefined", all: "T[]", derivations: "bigint | number", trees: "Iterable<Tree>" };
  file.addInterface({
    name: "Results",
    typeParameters: ["T"],
    extends: ["Iterable<T>"],
    isExported: true,
    methods: Object.entries(methods).map(([name, returnType]) => ({ name, returnType })),
  });
  const options = { name: "options", type: "Options", hasQuestionToken: true };
  const functions = [
    { name: "generate", parameters: [{ name: "meaning", type: "Term" }, options], returnType: "Results<Token[]>" },
    {
      name: "parse",
      parameters: [{ name: "input", type: "string | readonly Token[]" }, options],
      returnType: "Results<Term>",
    },
    { name: "toTokens", parameters: [{ name: "text", type: "string" }], returnType: "Token[]" },
    { name: "toText", parameters: [{ name: "tokens", type: "readonly Token[]" }], returnType: "string" },
    ...queries.map(({ name, query }) => ({
      name,
      parameters: [...query.given.map((given) => ({ name: given, type: "Term" })), options],
      returnType: `Results<[${query.wanted.map(() => "Term").join(", ")}]>`,
    })),
  ];
  file.addFunctions(functions.map((declared) => ({ ...declared, isExported: true, hasDeclareKeyword: true })));
  return file.getFullText();
}

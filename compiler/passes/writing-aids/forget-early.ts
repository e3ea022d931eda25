/**
 * Forgets a value as soon as its phrase has ended past the prefix, if the rule only puts it into a list that will be
 * forgotten too. The rule then goes on once, and not once for each value. It runs after `readPrefix`.
 *
 *     days(P0, P2, Next, [X, Y], []) :- day(P0, P1, Next, X), day(P1, P2, Next, Y).
 *     days(P0, P2, Next, [X, Y], []) :- day(P0, P1, Next, X1), '$recall'(P1, X1, X), day(P1, P2, Next, Y1), ...
 */
import { type Clause, infoOf, type Literal, mapLiteral, type Program, termsOf } from "../../clauses/program.ts";
import { forEachSubterm, mapVariables, occurrences, splitList, variable } from "../../clauses/terms.ts";

const PASSED = 3;

export function forgetEarly(program: Program): Program {
  const reads = (literal: Literal): boolean =>
    !!infoOf(program, literal).adornment && literal.args.length > PASSED && literal.args[1].type === "variable";
  const rewrite = (clause: Clause): Clause => {
    const { head, body } = clause;
    if (!reads(head) || infoOf(program, head).adornment!.modes[PASSED] !== "partial") return clause;
    const listed = new Set<string>();
    forEachSubterm([head.args[PASSED]], (term) => {
      if (term.type === "compound") for (const name of occurrences(splitList(term).items)) listed.add(name);
    });
    const names = occurrences(termsOf(clause));
    const isOnlyListed = (name: string): boolean =>
      listed.has(name) && names.filter((each) => each === name).length === 2;
    const forget = (goal: Literal): Literal[] => {
      const values = reads(goal) ? occurrences(goal.args.slice(PASSED)).filter(isOnlyListed) : [];
      if (values.length === 0) return [goal];
      const found = (name: string) => variable(`Found ${name}`);
      const passed = occurrences(goal.args.slice(PASSED, -1)).filter(isOnlyListed);
      return [
        ...passed.map((name) => ({ name: "$ask", args: [variable(name), found(name)], at: goal.at })),
        mapLiteral(goal, (arg) => mapVariables(arg, (each) => (values.includes(each.name) ? found(each.name) : each))),
        ...values.map((name) => ({ name: "$recall", args: [goal.args[1], found(name), variable(name)], at: goal.at })),
      ];
    };
    return { head, body: body.flatMap(forget) };
  };
  return { ...program, clauses: program.clauses.map(rewrite) };
}

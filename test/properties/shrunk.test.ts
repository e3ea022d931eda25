/** Faults that random programs found, where a file in test/grammars cannot say what to do. */
import { expect, test } from "vitest";
import { emitted } from "./engines.ts";

test.each(["default", "magic", "paper-v1", "paper-v2"])(
  "a negation after one of a higher stratum, under %s",
  (preset) => {
    const source = `s(Y) --> { known(Z), \\+ apart(Z), next(Z, Y), \\+ barred(Y) }.
    apart(X) :- known(X), \\+ linked(X).
    linked(X) :- edge(X).
    barred(X) :- edge(X).
    known(a). known(b). edge(b). next(a, a). next(a, b). next(b, a). next(b, b).`;
    expect(emitted(source, { preset }).parse([]).all()).toEqual(["a"]);
  },
);

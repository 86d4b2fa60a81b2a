import { termArbitrary } from "@pun-lang/gen";
import { Machine } from "@pun-lang/interpreter";
import { parseTerm, printTerm } from "@pun-lang/syntax";
import { check, checkTerm } from "@pun-lang/types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { resultOf } from "./support.js";

const HEAD = `data T = E | N [T, integer, T] | W [list boolean] .
shape : integer -> list integer -> T -> (integer -> boolean) -> boolean .
shape n xs t f = true .`;
const { program } = check({ name: "head.pun", text: HEAD });

const integer = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "n",
      "m",
      "0",
      "1",
      "(-3)",
      "100",
      "18446744073709551616",
      "length xs",
      "sum xs",
      "sum (take n xs)",
    ),
    fc
      .tuple(tie("any"), fc.constantFrom("+", "-", "*", "/", "%"), tie("any"))
      .map((parts) => `(${parts.join(" ")})`),
    fc.tuple(tie("any"), tie("any")).map(([a, b]) => `max (${a}) (${b})`),
  ),
})).any;

const condition = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(integer, fc.constantFrom("<", "<=", "==", "!=", ">"), integer).map((parts) => parts.join(" ")),
    termArbitrary(program, program.definitions[0].type, { maxSize: 12 }).map(
      (term) => `(${printTerm(term)}) n xs t f`,
    ),
    fc.constantFrom(
      "sort xs == xs",
      "xs != reverse xs",
      "t == N [t, n, E]",
      "elem m xs",
      "(case (n, xs) of ; (3, _ :: _) -> true ; (_, []) -> f m)",
    ),
    fc
      .tuple(tie("any"), fc.constantFrom("&&", "||", "=="), tie("any"))
      .map(([a, join, b]) => `(${a}) ${join} (${b})`),
  ),
})).any;

test("any well-typed property gets a result, and a counterexample does what it says", () => {
  fc.assert(
    fc.property(condition, condition, (given, claim) => {
      const source = `${HEAD}\nproperty p (n : integer) (m : integer) (xs : list integer) (t : T) (f : integer -> boolean) . (${given}) ==> ${claim} .`;
      let polls = 0;
      const result = resultOf(source, { tests: 300 }, { stop: () => (++polls > 100 ? "search" : undefined) });
      if (result.status !== "failed") return;
      const machine = new Machine();
      const term = checkTerm(program, parseTerm({ name: "", text: result.term }).value);
      const value = machine.run(machine.compile(term.value.core));
      expect(value === false ? "false" : value.cause).toBe(result.reason);
    }),
    { seed: 11, numRuns: 60, endOnFailure: true },
  );
});

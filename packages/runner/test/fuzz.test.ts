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

const PARAMETERS = "(n : integer) (m : integer) (xs : list integer) (t : T) (f : integer -> boolean)";

function outcome(body) {
  let polls = 0;
  const stop = () => (++polls > 100 ? "search" : undefined);
  return resultOf(`${HEAD}\nproperty p ${PARAMETERS} . ${body} .`, { tests: 300 }, { stop });
}

function evaluate(text, within = program) {
  const machine = new Machine();
  const term = checkTerm(within, parseTerm({ name: "", text }).value);
  const value = machine.run(machine.compile(term.value.core));
  return typeof value === "boolean" ? String(value) : value.cause;
}

test("any well-typed property gets a result, and a counterexample does what it says", () => {
  let failures = 0;
  fc.assert(
    fc.property(condition, condition, (given, claim) => {
      const result = outcome(`(${given}) ==> ${claim}`);
      if (result.status !== "failed") return;
      failures++;
      expect(evaluate(result.term)).toBe(result.reason);
    }),
    { seed: 11, numRuns: 30, endOnFailure: true },
  );
  expect(failures).toBeGreaterThan(10);
});

// Without division and partial matches, a condition has no run-time error.
const total = condition.filter((text) => !/[/%]|case \(n, xs\)/.test(text));

test("a property that is true by logic passes, and its negation fails", () => {
  fc.assert(
    fc.property(total, total, (a, b) => {
      const law = `not ((${a}) && (${b})) == (not (${a}) || not (${b}))`;
      const result = outcome(law);
      expect(result).toMatchObject({ status: "passed", discarded: 0, skipped: 0 });
      expect(result.tests).toBeGreaterThan(10);
      expect(outcome(`not (${law})`)).toMatchObject({ status: "failed", reason: "false", tests: 1 });
    }),
    { seed: 12, numRuns: 10, endOnFailure: true },
  );
});

test("a conclusion that its precondition implies never fails", () => {
  let passes = 0;
  fc.assert(
    fc.property(total, total, (a, b) => {
      const { status } = outcome(`(${a}) ==> (${b}) || (${a})`);
      expect(status).not.toBe("failed");
      if (status === "passed") passes++;
    }),
    { seed: 13, numRuns: 10, endOnFailure: true },
  );
  expect(passes).toBeGreaterThan(5);
});

const RECORDS = `data R = { s : String, x : Float, c : Char } .
data Twin = { s : String, x : Float, c : Char } .`;

const compared = (...operands) =>
  fc
    .tuple(
      fc.constantFrom(...operands),
      fc.constantFrom("<", "<=", "==", "!=", ">"),
      fc.constantFrom(...operands),
    )
    .map((parts) => parts.join(" "));

const aboutRecords = fc.oneof(
  compared("r.x", "y", "-y", "0.1", "nan", "r.x * y", "1.0 / y", "sqrt y", "to-float (round r.x)", "(f r).x"),
  compared("r.s", "t", '""', '"a\\n"', "r.c :: t", "reverse t", "show (length t)", "(f r).s"),
  compared("r.c", "'a'", "'😀'", "chr (ord r.c + 1)", "or-else ' ' (last t)"),
  fc.constantFrom(
    "all is-digit t",
    "contains r.s t",
    "(f { ...r, x: y }).x == y",
    '(case r of ; { x: 0.5 } -> false ; { s: "ab" } -> true ; { c } if is-letter c -> y > 0.0 ; _ -> true)',
  ),
);

test("a counterexample with text, floats and records does what it says", () => {
  const records = check({ name: "head.pun", text: RECORDS }).program;
  let failures = 0;
  fc.assert(
    fc.property(aboutRecords, aboutRecords, (given, claim) => {
      let polls = 0;
      const text = `${RECORDS}\nproperty p (r : R) (t : String) (y : Float) (f : R -> Twin) . ${given} ==> ${claim} .`;
      const result = resultOf(text, { tests: 100 }, { stop: () => (++polls > 30 ? "search" : undefined) });
      if (result.status !== "failed") return;
      failures++;
      expect(evaluate(result.term, records)).toBe(result.reason);
    }),
    { seed: 14, numRuns: 12, endOnFailure: true },
  );
  expect(failures).toBeGreaterThan(5);
});

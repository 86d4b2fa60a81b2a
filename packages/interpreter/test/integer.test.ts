import fc from "fast-check";
import { expect, test } from "vitest";
import { int } from "../src/index.js";
import { load } from "./support.js";

const EDGES = [0n, 94906266n, 2n ** 31n, 2n ** 52n, 2n ** 53n, 2n ** 64n];
const integers = fc.oneof(
  fc
    .tuple(fc.constantFrom(...EDGES), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([edge, offset, sign]) => sign * (edge + offset)),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
);

const canonical = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const remainder = (a, b) => ((a % b) + b) % b;

const MODELS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (a - remainder(a, b)) / b,
  "%": remainder,
  "<": (a, b) => a < b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
};

test.each(Object.keys(MODELS))("%s is exact, and gives each integer in its one form", (operator) => {
  const { run, machine } = load();
  const operation = run(`\\a b -> (a + 0) ${operator} b`);
  fc.assert(
    fc.property(integers, integers, (a, b) => {
      fc.pre(b !== 0n || !"/%".includes(operator));
      const expected = MODELS[operator](a, b);
      // `toBe` tells a number from a bigint, and zero from negative zero.
      expect(machine.run(() => operation(int.of(a))(int.of(b)))).toBe(
        typeof expected === "boolean" ? expected : canonical(expected),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each(["1 / 0", "1 % 0", "99999999999999999999 / (1 - 1)"])("%s is an error with a place", (term) => {
  expect(load().run(term)).toMatchObject({ cause: "error", span: { start: 0, end: term.length } });
});

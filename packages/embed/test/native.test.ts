import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../src/index.js";

const PROGRAM = `import "./f.ts" { f : integer -> integer } .
data Size = Small | Large .
data Line = { size : Size, count : Maybe integer } .
grow (line : Line) = { ...line, size: Large } .
uses n = f n > 0 .
property calls n . uses n .
property plain n . n + 0 == n .`;

const { arbitrary, oracle, properties } = load(PROGRAM, undefined, { native: true });

test("the option chooses the mapping", () => {
  expect(oracle("grow")({ size: "Small" })).toStrictEqual({ size: "Large" });
  expect(oracle("grow")({ size: "Small", count: 1n })).toEqual({ size: "Large", count: 1 });
  expect(load(PROGRAM).oracle("Just [Small]")()).toEqual({ tag: "Just", fields: [{ tag: "Small" }] });
  expect(() => oracle("\\n -> n * n")(2 ** 40)).toThrow("too large for a JavaScript number");
  expect(() => arbitrary("Maybe (Maybe integer)")).toThrow("could mean two things");
});

test("only integers that a number holds are drawn", () => {
  const drawn = (from) => fc.sample(from("list integer"), { seed: 1, numRuns: 300 }).flat();
  expect(drawn(load("").arbitrary).some((n) => typeof n === "bigint")).toBe(true);
  expect(drawn(arbitrary).every(Number.isSafeInteger)).toBe(true);
  const huge = arbitrary("integer", "\\n -> n > 9007199254740991");
  expect(() => fc.sample(huge, { seed: 1, numRuns: 1 })).toThrow("fit a JavaScript number");
});

test("a native value shrinks", () => {
  const property = fc.property(arbitrary("Line"), ({ count }) => count === undefined || count < 5);
  expect(fc.check(property, { seed: 1 }).counterexample).toEqual([{ size: "Small", count: 5 }]);
});

test("what needs imported JavaScript says so, and the rest works", () => {
  for (const use of [() => oracle("uses"), () => arbitrary("integer", "uses"), properties[0].check])
    expect(use).toThrow("calls imported JavaScript, which `load` does not run");
  expect(() => properties[1].check({ tests: 10 })).not.toThrow();
});

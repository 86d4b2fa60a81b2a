// The runner's side of imported code, with a plain function in place of the process that runs it.
import { Halt } from "@pun-lang/interpreter";
import { expect, test } from "vitest";
import { resultOf } from "./support.js";

const PROGRAM = 'import "./f.ts" { f : integer -> integer } . property p n . f n == n .';

/** `load` gives `f`, afresh at each reset. */
function checked(load) {
  let [f, printed] = [load(), ""];
  const javascript = {
    call(_, [n]) {
      printed += `${n}\n`;
      return { result: f(n), steps: 1 };
    },
    literals: () => ({ strings: [], numbers: [] }),
    reset() {
      f = load();
    },
    printedDuring(work) {
      printed = "";
      work();
      return printed;
    },
    survey: () => ({ unreached: [], uninstrumented: [] }),
  };
  return resultOf(PROGRAM, {}, { javascript });
}

const fault = (identity, costly = false) =>
  new Halt("error", identity, undefined, { identity, costly, stack: [{ file: "f.ts", line: 3 }] });

test("a failure has the output of its final input alone", () => {
  expect(checked(() => (n) => Math.min(n, 9))).toMatchObject({
    counterexample: { n: "10" },
    output: "10\n",
    flaky: undefined,
  });
});

test("shrinking keeps to one fault, whose stack is reported", () => {
  let first = 0;
  const result = checked(() => (n) => {
    if (n > 50) first = n;
    return n > 50 ? fault("large") : first && n > 5 ? fault("small") : n;
  });
  expect(result).toMatchObject({
    counterexample: { n: "51" },
    halt: { message: "large", stack: [{ line: 3 }] },
  });
});

test("a fault that is costly is asked for only once more", () => {
  let count = 0;
  const result = checked(() => (n) => (n > 50 && ++count ? fault("crash", true) : n));
  expect([result.reason, result.shrinkCutShort, count]).toEqual(["error", true, 2]);
});

test("a failure that fresh modules do not repeat is flaky, and is explained from the answer that it got", () => {
  const result = checked(() => {
    let calls = 0;
    return (n) => (++calls === 20 ? n + 1 : n);
  });
  const n = Number(result.counterexample.n);
  expect(result).toMatchObject({
    flaky: true,
    falseParts: [{ values: [{ value: `${n + 1}` }, { value: `${n}` }] }],
  });
});

test("without a host, only the properties that call JavaScript are refused", () => {
  expect(() => resultOf(PROGRAM)).toThrow("`p` calls JavaScript");
  expect(resultOf(PROGRAM.replace("f n ==", "n + 0 ==")).status).toBe("passed");
});

test("outputs as long as an argument become steps", () => {
  const stepsOf = (body) => resultOf(`property p xs . xs == [1, 7, 9] ==> ${body} .`).falseParts[0].steps;
  expect(stepsOf("map (min 5) xs == map abs xs")).toEqual({
    of: "xs",
    differs: 1,
    rows: [
      { step: "1", left: "1", right: "1" },
      { step: "7", left: "5", right: "7" },
      { step: "9", left: "5", right: "9" },
    ],
  });
  for (const body of ["reverse xs == xs", "take 2 xs == drop 1 xs", "take 2 xs == map abs xs"])
    expect(stepsOf(body), body).toBeUndefined();
});

test("a comparison inside a function comes with the call that led to it, unless that is the body's", () => {
  const cause = (body) =>
    resultOf(`between lo hi x = lo <= x && x <= hi . fits x = between 0 (2 + 3) x . property p . ${body} .`)
      .falseParts[1];
  expect(cause("fits 6")).toMatchObject({ text: "x <= hi", within: { call: "between 0 5 6" } });
  expect(cause("between 0 5 6")).toMatchObject({ text: "x <= hi", within: undefined });
});

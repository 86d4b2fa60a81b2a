import { Subject } from "@pun-lang/gen";
import { Coverage, Machine, printValue } from "@pun-lang/interpreter";
import { parseTerm } from "@pun-lang/syntax";
import { check } from "@pun-lang/types";
import { describe, expect, test } from "vitest";
import {
  detailLines,
  escapeLookAlikes,
  headline,
  innerErrorLines,
  PLAIN,
  shortenRepeats,
} from "../src/internal.js";
import { readable } from "../src/readable.js";
import { recall } from "../src/recall.js";
import { resultOf } from "./support.js";

const reportOf = (result) => detailLines({ file: "test.pun", ...result }, PLAIN).join("\n");

describe("two lists of outputs", () => {
  test("are no table when a list is sorted", () => {
    const report = reportOf(resultOf("property p (xs : list integer) . reverse (sort xs) == sort xs ."));
    expect(report).toContain("    xs = [0, 1]\n    left  [1, 0]\n    right [0, 1]");
  });

  test("are a table for commands, below the argument", () => {
    const source = `data C = Up | Down . value c = if c == Up then 1 else -1 .
      property p cs . map value cs == map (\\_ -> 1) cs .`;
    expect(reportOf(resultOf(source))).toMatch(/cs = \[Down\]\n +cs +left +right\n +> 1 +Down +-1 +1/);
  });
});

test("more time is suggested only while the search still finds something new", () => {
  const pass = { name: "p", status: "passed", tests: 10, unreached: 81 };
  expect(reportOf(pass)).toBe("");
  expect(reportOf({ ...pass, stillDiscovering: true })).toMatch(/81 branches unreached.*Try --time 60/);
});

test("an input that was given is not called a remembered one", () => {
  const said = (options) => headline(resultOf("property p n . n != 77 .", options), PLAIN);
  expect(said({ given: ["77"], remembered: [["77"]] })).toBe("failed on the given input");
  expect(said({ given: ["1"], remembered: [["77"]] })).toBe("failed on a remembered input");
});

test.each([
  ['"1 k\u2126 é"', '"1 k\u03A9 é"', String.raw`"1 k\u2126 é"`, String.raw`"1 k\u03A9 é"`],
  ['"p\u0430y"', '"pay"', String.raw`"p\u0430y"`, '"pay"'],
  ['"\uFB01n"', '"fin"', String.raw`"\uFB01n"`, '"fin"'],
  ['"a\u2013b"', '"a-b"', String.raw`"a\u2013b"`, '"a-b"'],
  ['"é"', '"e"', '"é"', '"e"'],
  ['"漢字"', '"漢"', '"漢字"', '"漢"'],
])("%s beside %s is shown as %s beside %s", (left, right, ...shown) => {
  expect(escapeLookAlikes(left, right)).toEqual(shown);
});

test("a report has those escapes", () => {
  expect(reportOf(resultOf('property p . "\u2126" == "\u03A9" .'))).toContain(
    'left  "\\u2126"\n    right "\\u03A9"',
  );
});

test.each([
  [`[21, ${"1, ".repeat(999)}2]`, "[21‹999 × , 1›, 2]"],
  [`"${"\\x1B".repeat(300)}z"`, '"‹300 × \\x1B›z"'],
  [`${"{ a: ".repeat(200)}0${" }".repeat(200)}`, "‹200 × { a: ›0‹200 ×  }›"],
  [`[${"1, ".repeat(99)}1]`, `[${"1, ".repeat(99)}1]`],
])("repeats are counted in a long value, %#", (text, brief) => {
  expect(shortenRepeats(text)).toBe(brief);
});

test("an error's cause and errors are listed, though they form a cycle or are many", () => {
  const error = new AggregateError(Array.from("abcdefg", (letter) => new RangeError(letter)));
  error.cause = new Error("two\nlines", { cause: error });
  expect(innerErrorLines(error, String)).toEqual([
    "cause: Error: two\n  lines",
    "  cause: AggregateError",
    ...Array.from("abcde", (letter, at) => `errors[${at}]: RangeError: ${letter}`),
    "… 2 more errors",
  ]);
  expect(innerErrorLines(null, String)).toEqual([]);
});

test.each([
  ["deep", "R", `${'R { s: "],", t: (1, ['.repeat(400)}${"]) }".repeat(400)}`],
  ["long", "(integer, list integer)", `(0, [${"-1, ".repeat(70_000)}2])`],
])("a %s value is written so that it reads back", (_, type, text) => {
  expect(parseTerm({ name: "", text }).ok).toBe(false);
  const source = `data R = R { s : String, t : (integer, list R) } . property p (x : ${type}) . false .`;
  const { program } = check({ name: "", text: source });
  const subject = new Subject(
    program,
    program.properties[0],
    new Machine({ heapUsed: () => 0 }, new Coverage([])),
  );
  const [value] = recall([readable(text)], subject);
  expect(printValue(value)).toBe(text);
});

describe("shrinking keeps to the first failure", () => {
  const from = (source, value) => resultOf(source, { given: [value] }).counterexample.n;

  test("among the conjuncts of a conclusion", () => {
    const source = "property p n . n >= 0 ==> n != 1 && (let m = 2 * n in m < 2000 && m != 4) .";
    expect(["5000", "2", "1"].map((value) => from(source, value))).toEqual(["1000", "2", "1"]);
  });

  test("among the callers of a helper that halts", () => {
    const source = `must m = case m of ; Just [x] -> x .
      only holds n = if holds then Just [n] else Nothing .
      f n = must (only (n < 1000) n) + must (only (n != 1) n) .
      property p n . f n == 2 * n .`;
    expect(["5000", "1"].map((value) => from(source, value))).toEqual(["1000", "1"]);
  });

  test("but not to the depth of a recursion, or to one of the property's own calls", () => {
    const f = "f n = if n > 3 && n < 20 then 1 + f (n - 1) else n / (n - 3) .";
    expect(from(`${f} property p n . f n == f n .`, "9")).toBe("3");
    expect(from(`${f} property p n . f (n - 20) + f n == f n + f (n - 20) .`, "30")).toBe("3");
  });
});

// Generating characters, strings and floats.
import { numberIn, textOf } from "@pun-lang/interpreter/internal";
import { describe, expect, test } from "vitest";
import { setUp, take } from "./support.js";

const inputsOf = (claim, count, options?) =>
  take(count, setUp(`property p ${claim} .`).finds(options)).map(({ input }) => input);

describe("generated text", () => {
  const texts = inputsOf('s . s != "needle" || true', 3000).map(([s]) => textOf(s));

  test.each([
    ["letters", /[a-z][A-Z]/],
    ["punctuation", /[,;"\\]/],
    ["line ends", /\n|\r/],
    ["control characters", /(?![\n\r\t])\p{Cc}/u],
    ["accents", /[éñü]/],
    ["combining marks", /\p{M}/u],
    ["characters beyond the Basic Multilingual Plane", /[\u{10000}-\u{10FFFF}]/u],
    ["runs", /(.)\1{5}/u],
    ["repeats", /((.)(?!\2).+)\1/u],
    ["the program's literals", /.needle/],
    ["parts of those", /(?<!ne)edle|nee(?!dle)/],
  ])("has %s", (_, kind) => expect(texts.filter((text) => kind.test(text)).length).toBeGreaterThan(3));
});

describe("generated floats", () => {
  const pairs = inputsOf("(a : Float) (b : Float) . true", 3000).map((input) => input.map(numberIn));

  test.each([
    ["whole numbers", (a) => Number.isInteger(a) && a > 2 && a < 1000],
    ["short decimals", (a) => /^\d+\.\d\d?$/.test(String(a))],
    ["-0.0", (a) => Object.is(a, -0)],
    ["neighbours", (a, b) => a !== b && Math.abs(a - b) <= Math.abs(a) * Number.EPSILON],
    ["very large ones", (a) => Math.abs(a) > 1e100],
    ["very small ones", (a) => a !== 0 && Math.abs(a) < 1e-100],
  ])("include %s", (_, kind) => expect(pairs.filter(([a, b]) => kind(a, b)).length).toBeGreaterThan(3));
});

test.each([
  ["(x : Float) . true", Number.isFinite],
  ["x . x > 1.0e308 || x < -1.0e308 ==> true", Number.isFinite],
  ["x . x >= infinity || x == nan || x > 0.0 ==> true", Number.isFinite],
  ["c . c != '\\uD800' || true", (code) => code < 0xd800 || code > 0xdfff],
  ["c . 55000 < ord c && ord c < 58000 ==> true", (code) => code < 0xd800 || code > 0xdfff],
])("%s gets no lone surrogate, and no float that is not finite", (claim, isOrdinary) => {
  const numbers = inputsOf(claim, 500).map(([value]) => numberIn(value));
  expect(numbers).toHaveLength(500);
  expect(numbers.filter((number) => !isOrdinary(number))).toEqual([]);
});

test("the two zeros are two inputs", () => {
  const inputs = inputsOf("x . x == 0.0 ==> true", 2).map(([x]) => numberIn(x));
  expect(inputs).toEqual(expect.arrayContaining([0, -0]));
});

test.each([
  "s . length s == 20 && all is-digit s",
  "s . length s > 10 && all is-space s",
  's . length s == 12 && all (\\c -> elem c "0123456789abcdef") s',
  "s . length s > 5 && all (\\c -> 'α' <= c && c <= 'ω') s",
  's . starts-with "https://" s && ends-with ".org" s',
  's . "mmmm" < s && s < "mmmn"',
  "x . 0.123456 < x && x < 0.123457",
  "a b . 1.0e10 < a && a < b && b < 1.0001e10",
  "xs . length xs == 10 && all (\\x -> 7.5 <= x && x <= 7.6) xs",
  "x . x != 0.0 && abs x < 1.0e-300",
])("narrowing meets %s", (condition) => {
  const { finds, subject, print } = setUp(`property p ${condition} ==> true .`);
  const inputs = take(30, finds({ methods: ["narrow"], after: 1000 })).map(({ input }) => input);
  expect(new Set(inputs.map(print)).size).toBeGreaterThan(20);
  expect(inputs.filter((input) => !subject.accepts(input))).toEqual([]);
});

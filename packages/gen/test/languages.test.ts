// Languages are held to JavaScript's own `RegExp`, and formats to its own parsers.
import { isIPv4, isIPv6 } from "node:net";
import { Trace } from "@pun-lang/interpreter/internal";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf } from "../src/input/code-points.js";
import { codesIn } from "../src/input/limits.js";
import { drive } from "../src/input/steps.js";
import {
  Explorer,
  FORMATS,
  grammarOfPattern,
  grammarOfRules,
  Language,
  Problem,
  ShapeBuilder,
  shrinking,
} from "../src/internal.js";

const textOf = (codes) => String.fromCodePoint(...codes);
const wholly = (pattern) => new RegExp(`^(?:${pattern})$`, "u");
const ofPattern = (pattern, least = 0, most = Infinity) =>
  new Language(grammarOfPattern(pattern), least, most, wholly(pattern));
const ofFormat = (name) =>
  new Language(grammarOfRules(FORMATS[name].rules), 0, FORMATS[name].longest ?? Infinity);

function problemOf(language) {
  const builder = new ShapeBuilder();
  const shape = builder.limited(builder.string({ countsUnits: true }), { kind: "language", language });
  builder.finish();
  return new Problem([shape], { strings: [], numbers: [] }, new Trace(0, 0));
}

function* searched(problem, seed, attempts) {
  const explorer = new Explorer(problem, { seed });
  for (let count = 0; count < attempts; count++) {
    const find = drive(explorer.attempting(), () => "accepted");
    if (find) yield find.input;
  }
}

const textIn = ([value]) => textOf(codesIn(value));
const drawn = (language, attempts) => Array.from(searched(problemOf(language), "1", attempts), textIn);

const { pattern } = fc.letrec((tie) => {
  const forms = [
    "AB",
    "AB",
    "(?:A|B)",
    "(?:A)*",
    "(?:A)+?",
    "(?:A)?",
    "(?:A){2}",
    "(?:A){1,2}",
    "(?=A)B",
    "(?!A)B",
    "A(?<=B)",
    "A(?<!B)",
  ];
  return {
    pattern: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(...String.raw`a b - 😀 [ab] [^a] . \w \W \p{Ll} \b \B ^ $`.split(" ")),
      ...Array(3).fill(
        fc
          .tuple(fc.constantFrom(...forms), tie("pattern"), tie("pattern"))
          .map(([form, a, b]) => form.replace(/[AB]/g, (name) => (name === "A" ? a : b))),
      ),
    ),
  };
});

const longer = (texts) => ["", ...texts.flatMap((text) => [..."ab-😀"].map((one) => text + one))];
const SHORT_TEXTS = longer(longer(longer(longer([""]))));

test("a language has the texts that its pattern matches, and mends all others into such", () => {
  const check = (source, hasReference) => {
    const full = hasReference ? `(?=.{0,6}$)(${source})-?\\1` : source;
    const [language, real] = [ofPattern(full), wholly(full)];
    const matches = SHORT_TEXTS.filter((text) => real.test(text));
    const taken = SHORT_TEXTS.filter((text) => language.has(codesOf(text)));
    if (!hasReference) expect(taken).toEqual(matches);
    if (matches.length > 0) expect(textOf(language.simplest).length).toBeLessThanOrEqual(matches[0].length);
    if (language.simplest === undefined) return;
    const mended = SHORT_TEXTS.slice(0, 40).map((text) => textOf(language.mended(codesOf(text))));
    expect([...taken, ...mended].filter((text) => !real.test(text))).toEqual([]);
  };
  fc.assert(fc.property(pattern, fc.boolean(), check), { seed: 1, numRuns: 150 });
});

test.each([
  [String.raw`[A-Z]{3}-\d{4}`, "AAA-0000"],
  [String.raw`^(?=.*[A-Z])(?=.*\d)(?=.*[!@#])\S{8,20}$`, "aaaaaA0!"],
  [String.raw`(?<id>\w{8})-\k<id>`, "aaaaaaaa-aaaaaaaa"],
  [String.raw`<([a-z]+)>[^<]*</\1>`, "<a></a>"],
  [String.raw`(?!.*(.).*\1)[a-z]{6}`, "abcdef"],
  [String.raw`(?=(a+|[b-z]+))\1\d`, "a0"],
  [String.raw`\p{Script=Greek}{2,}\P{L}`, "ͰͰ0"],
  [String.raw`([a-c]+)+\d`, "a0"],
  [String.raw`[\w.]+(?<!\.)(?<=\d..)`, "0aa"],
  ["[😀-🙏]{1,3}", "😀"],
])("the search gives many matches of %s, of which %s is the simplest", (source, simplest) => {
  const language = ofPattern(source);
  const texts = drawn(language, 500);
  expect(textOf(language.simplest)).toBe(simplest);
  expect(texts.filter((text) => !wholly(source).test(text))).toEqual([]);
  expect(new Set(texts).size).toBeGreaterThan(100);
});

test("a small language is listed whole, and one without texts has no simplest", () => {
  expect(ofPattern("[ab]*c?", 1, 2).all(100).map(textOf).join(" ")).toBe("a b c aa ab ac ba bb bc");
  expect(ofPattern(".").all(10_000)).toBeUndefined();
  for (const source of ["[]", "a^b", "(?=a)b+", String.raw`\w+(?<!\w)`, String.raw`\uD800`])
    expect(ofPattern(source).simplest).toBeUndefined();
});

const isHostname = (text) =>
  text.length <= 253 && text.split(".").every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));
const isDate = (text) => new Date(text).toISOString().slice(0, 10) === text;

const VALID = {
  uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  email: (text) =>
    /^(?!\.|.*\.\.)[\w.!#$%&'*+/=?^`{|}~-]{1,64}(?<!\.)@[^@]+\.[^@]+$/.test(text) &&
    isHostname(text.split("@")[1]),
  uri: (text) => URL.canParse(text) && /^([\w.~:/?#[\]@!$&'()*+,;=-]|%[\da-f]{2})+$/i.test(text),
  hostname: (text) => isHostname(text) && URL.canParse(`http://${text}`),
  ipv4: isIPv4,
  ipv6: isIPv6,
  date: isDate,
  "date-time": (text) => isDate(text.slice(0, 10)) && Number.isFinite(Date.parse(text)),
  json: (text) => JSON.parse(text) !== undefined,
};

test.each(Object.keys(FORMATS))("the search gives many texts of the format %s, and all are valid", (name) => {
  const texts = drawn(ofFormat(name), 1500);
  expect(texts.filter((text) => !VALID[name](text))).toEqual([]);
  expect(new Set(texts).size).toBeGreaterThan(400);
});

const depthOf = (value) =>
  Object(value) === value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;

test.each([
  ["uri", (text) => new URL(text).port !== "" && new URL(text).search !== "", "a://a:0?a"],
  ["date", (text) => text >= "2038-01-19", "2038-01-19"],
  ["ipv4", (text) => Number(text.split(".")[2]) > 127, "0.0.128.0"],
  ["ipv6", (text) => text.includes("."), "::0.0.0.0"],
  ["email", (text) => text.includes("+"), "+@a.aa"],
  ["json", (text) => depthOf(JSON.parse(text)) > 1, "[[]]"],
])("a failure in the format %s shrinks to one answer on most seeds", (name, fails, simplest) => {
  const problem = problemOf(ofFormat(name));
  const answers = ["1", "2", "3"].map((seed) => {
    const failure = Array.from(searched(problem, seed, 800)).findLast((input) => fails(textIn(input)));
    return textIn(drive(shrinking(problem, failure), (input) => fails(textIn(input))).input);
  });
  expect(answers.filter((one) => one !== simplest).slice(1), answers.join(" ")).toEqual([]);
});

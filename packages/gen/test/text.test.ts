// The search and the shrinker on code that reads text with a syntax.
import { Script } from "node:vm";
import { stringOf, Trace, textOf } from "@pun-lang/interpreter/internal";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Drawer } from "../src/draw/drawer.js";
import { TEXT_FORMATS } from "../src/draw/writer.js";
import { drive } from "../src/input/steps.js";
import { Tokens } from "../src/input/stretches.js";
import { SYNTAXES } from "../src/input/syntaxes/index.js";
import { SHARED } from "../src/input/syntaxes/syntax.js";
import { Explorer, Problem, Random, ShapeBuilder, shrinking } from "../src/internal.js";
import { expectNeeded } from "./support.js";

function textProblem() {
  const builder = new ShapeBuilder();
  const shapes = [builder.string()];
  builder.finish();
  return new Problem(shapes, { strings: [], numbers: [] }, new Trace(1, 0));
}

function succeeds(work) {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

const isJson = (text) => succeeds(() => JSON.parse(text));

/** Gives the texts that a search runs. The code under test has one branch, for a setting in JSON. */
function* textsOf({ accepts, known = [], samples, ...options }, attempts) {
  const problem = textProblem();
  problem.extras.samples = samples;
  const explorer = new Explorer(problem, { corpus: known.map((text) => [stringOf(text)]), ...options });
  for (let count = 0; count < attempts; count++) {
    const texts = [];
    drive(explorer.attempting(), ([text]) => {
      texts.push(textOf(text));
      if (texts[0].includes("verbose") && isJson(texts[0])) problem.trace.branch(0, 1);
      return accepts(texts[0]) ? "accepted" : "rejected";
    });
    yield* texts;
  }
}

const STRETCH_EDITS = ["splice", "wrap", "copy", "piece"];
const CALL = "pay(alice, [10, 20, 30]) then close(bob)";
const OTHER = "wait(until: tomorrow at noon)";
const SETTINGS = '{"retries": 3, "verbose": true}';

const only = (...known) => ({ known, accepts: (text) => known.includes(text) });

test.each([
  [
    "formats",
    "a nested value for a parser that is built in",
    { accepts: isJson },
    (text) => isJson(text) && /^\{.*\[.*,/.test(text),
  ],
  [
    "samples",
    "a text like one of the caller's",
    { ...only(CALL), known: [], samples: [CALL] },
    (text) => text !== CALL && text.startsWith("pay(alice"),
  ],
  [
    "wrap",
    "a part in brackets",
    only(CALL),
    (text) => text.replace(/\{(.{4,})\}|<(.{4,})>|"(.{4,})"/, "$1$2$3") === CALL && text !== CALL,
  ],
  ["copy", "a part twice", only(CALL), (text) => /(10, 20, 30\]?|\(bob\)|then|close),\[?\1/.test(text)],
  [
    "splice",
    "parts of two texts",
    only(CALL, OTHER),
    (text) => text.includes("alice") && text.includes("tomorrow"),
  ],
  [
    "piece",
    "a rare part of a syntax in a known text",
    { known: [SETTINGS], accepts: isJson },
    (text) => isJson(text) && text.includes("verbose") && /\d[eE][+-]?\d|\\u\w{4}|null|false/.test(text),
  ],
])("`%s` finds %s", (technique, _, options, fails) =>
  expectNeeded(technique, (seed, off) => {
    // These edits can stand in for one another, in a few steps.
    const without = ["token", ...STRETCH_EDITS.filter((name) => name !== technique), ...off];
    const attempts = ["wrap", "copy"].includes(technique) ? 10_000 : 6000;
    for (const text of textsOf({ ...options, seed, without }, attempts)) if (fails(text)) return true;
    return false;
  }),
);

test("`field` gives a field that is looked up one of the code's words", () =>
  expectNeeded("field", (seed, off) => {
    const problem = textProblem();
    const zones = ["home", "abroad"];
    problem.written.add({
      strings: [...zones, ...Array.from("abcdefghij", (letter) => `other${letter}`)],
      numbers: [],
    });
    const corpus = [[stringOf("parcel,1200,unknown,fragile")]];
    const explorer = new Explorer(problem, { seed, corpus, without: ["word", ...STRETCH_EDITS, ...off] });
    const judge = ([text]) => {
      const fields = textOf(text).split(",");
      if (fields.length !== 4 || fields[0] !== "parcel") return "rejected";
      problem.trace.branch(0, 1);
      problem.trace.words?.strings.push(",", fields[2]);
      return zones.includes(fields[2]) ? "notable" : "accepted";
    };
    for (let count = 0; count < 1000; count++) {
      const find = drive(explorer.attempting(), judge);
      if (find && judge(find.input) === "notable") return true;
    }
    return false;
  }));

test("code that treats all texts alike soon gets few of any format", () => {
  const count = (without) =>
    [...textsOf({ accepts: () => true, seed: "1", without }, 3000)]
      .slice(1000)
      .filter((text) => /^(\{"|<\w.*>|https?:|SELECT)/.test(text)).length;
  expect(count([]) - count(["formats"])).toBeLessThan(10);
});

test("`plain` draws afresh once guidance has run dry, and until then changes nothing", () => {
  const finds = (without) => {
    const explorer = new Explorer(textProblem(), { seed: "1", plain: () => 0.95, without });
    return Array.from({ length: 4000 }, () => drive(explorer.attempting(), () => "accepted")).filter(Boolean);
  };
  const [plain, guided] = [finds([]), finds(["plain"])];
  const fresh = (all) => all.slice(-1000).filter(({ method }) => method === "random").length;
  expect(plain.slice(0, 1000).map(({ hash }) => hash)).toEqual(guided.slice(0, 1000).map(({ hash }) => hash));
  expect(fresh(plain)).toBeGreaterThan(600);
  expect(fresh(guided)).toBeLessThan(100);
});

test("in code that reads a syntax, the plain draws include edits that keep it", () => {
  const explorer = new Explorer(textProblem(), { seed: "1", plain: () => 1, without: ["roam"] });
  const judge = ([text]) => (isJson(textOf(text)) ? "accepted" : "rejected");
  const finds = Array.from({ length: 20_000 }, () => drive(explorer.attempting(), judge)).filter(Boolean);
  expect(finds.slice(-1000).filter(({ method }) => method === "walk").length).toBeGreaterThan(100);
});

describe("the syntaxes", () => {
  const written = (name) => {
    const drawer = new Drawer(textProblem(), new Random(name));
    const format = TEXT_FORMATS.find((one) => one.name === name);
    return Array.from({ length: 200 }, () => {
      drawer.begin(0);
      return drawer.writer.whole(format, 40);
    });
  };

  test("name no rule that they lack", () => {
    for (const { starts, rules } of Object.values(SYNTAXES)) {
      const named = Array.from(JSON.stringify(rules).matchAll(/<([a-z][a-zA-Z]*)>/g), ([, name]) => name);
      expect([...starts, ...named].filter((name) => !(name in rules || name in SHARED))).toEqual([]);
    }
  });

  test("give short texts that differ", () => {
    for (const { name } of TEXT_FORMATS) {
      const texts = written(name);
      expect(new Set(texts).size, name).toBeGreaterThan(100);
      expect(texts.join("").length / texts.length, name).toBeLessThan(160);
    }
  });

  test.each([
    ["json document", JSON.parse],
    ["javascript program", (text) => new Script(text)],
    ["regex pattern", (text) => new RegExp(text)],
    ["url reference", (text) => new URL(text, "https://example.com")],
  ])("%s is mostly taken by JavaScript's own parser", (name, parse) => {
    expect(written(name).filter((text) => succeeds(() => parse(text))).length).toBeGreaterThan(100);
  });

  test("close an element with its own name, and indent a nested block", () => {
    const nested = written("xml document").filter((text) => /^<(\w+)>.*<\/(?!\1>)\w+>/s.test(text));
    expect(nested.length).toBeGreaterThan(0);
    for (const text of nested) expect(text).toMatch(/^<(\w+)>.*<\/\1\s*>/s);
    expect(written("yaml stream").some((text) => /^ {2}\w+: .*\n {2}\w+:/m.test(text))).toBe(true);
  });
});

test("no stretch splits a pair", () => {
  const nested = fc.letrec((tie) => ({
    text: fc.array(tie("part"), { maxLength: 3 }).map((parts) => parts.join("")),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "12", ",", " ", "😀"),
      fc
        .tuple(fc.constantFrom("()", "[]", "{}"), tie("text"))
        .map(([[open, close], inner]) => open + inner + close),
    ),
  })).text;
  const isBalanced = (text) => {
    const less = text.replace(/[^()[\]{}]|\(\)|\[\]|\{\}/gu, "");
    return less === "" || (less !== text && isBalanced(less));
  };
  const holds = (text) => {
    const tokens = new Tokens(text);
    return tokens.all.every((_, at) => tokens.from(at).every((stretch) => isBalanced(tokens.at(stretch))));
  };
  fc.assert(fc.property(nested, holds), { seed: 1 });
});

test("a noisy text of which only the length matters is shrunk in few tests", () => {
  const noise = Array.from({ length: 150 }, (_, at) => `${at.toString(36)}${"(,; "[at % 4]}`).join("");
  let tests = 0;
  const steps = shrinking(textProblem(), [stringOf(noise)], {
    reach: "local",
    interrupted: () => tests > 2000,
  });
  const { input } = drive(steps, ([text]) => ++tests > 0 && textOf(text).length >= 256);
  expect(textOf(input[0])).toBe("a".repeat(256));
});

test.each([
  [
    '{"port": [80, {"x": null}], "name": "web", "port": {"tls": true}}',
    (text) => /^\{(.*,)?\s*("\w*"):.*,\s*\2:/.test(text),
    '{"":0,"":0}',
  ],
  ['[[1, 2], {"deep": [true, [{}, 17.5, "x"]]}]', (text) => /\{\},\s*\d/.test(text), "[{},0]"],
])("`balancedStretches` shrinks %s", (start, matches, simplest) => {
  const shrunk = (without) => {
    const steps = shrinking(textProblem(), [stringOf(start)], { reach: "local", without });
    return textOf(drive(steps, ([text]) => isJson(textOf(text)) && matches(textOf(text))).input[0]);
  };
  expect(shrunk([])).toBe(simplest);
  expect(shrunk(["balancedStretches"])).not.toBe(simplest);
});

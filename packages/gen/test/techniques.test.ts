// Each technique of the search stays only because one of these fails without it.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { TECHNIQUES } from "../src/internal.js";
import { PROGRAMS, SUDOKU } from "./needs.js";
import { expectNeeded, expectUsuallyFound, setUp, take } from "./support.js";

const BST = new URL("../../../benchmarks/workloads/bst/base.pun", import.meta.url);

/** Narrowing solves most small programs outright, but it does not see into JavaScript. These searches do without it. */
const BLIND = { methods: ["small", "random", "walk", "vary"], without: ["roam"] };
const THOROUGH = { ...BLIND, thorough: true };
const GUIDED = { methods: ["small", "walk"], without: ["roam"] };

/** Each row has a technique, the program whose bug needs it, the rest of the search, and how long that goes on. */
const NEEDS = [
  ["random", "one large value among many", BLIND, { tests: 50 }],
  ["narrow", "a sum in narrow bounds", { without: ["systematic", "resume"] }, { work: 100_000 }],
  [
    "resume",
    "a reply that quotes a known request",
    { without: ["systematic"], thorough: true },
    { work: 3_000_000 },
  ],
  ["systematic", "a knight's tour", {}, { work: 15_000_000 }],
  ["redraw", "many settings at once", GUIDED, { work: 1_500_000 }],
  ["branches", "many settings at once", GUIDED, { work: 1_500_000 }],
  ["counts", "a loop that goes round four times", GUIDED, { work: 2_000_000 }],
  ["contexts", "a helper that several commands share", GUIDED, { work: 9_000_000 }],
  ["comparisons", "a cube", BLIND, { tests: 200 }],
  ["secant", "a cube", BLIND, { tests: 200 }],
  ["insert", "an element more than a known input has", BLIND, { work: 500_000 }],
  ["delete", "an element less than a known input has", BLIND, { work: 2_000_000 }],
  ["repeat", "one command 200 times", BLIND, { work: 5_000_000 }],
  ["word", "a keyword in a known text", BLIND, { work: 2_000_000 }],
  ["call", "a chain that only its own function extends", BLIND, { work: 500_000 }],
  [
    "grow",
    "a long history of legal commands",
    { ...BLIND, without: ["roam", "extend", "graft"] },
    { tests: 210 },
  ],
  ["extend", "calls that nest ten deep", THOROUGH, { work: 3_000_000 }],
  [
    "graft",
    "an exchange that a known input has only once",
    { ...BLIND, without: ["roam", "call"] },
    { work: 500_000 },
  ],
  ["pattern", "five commands that the program matches together", BLIND, { tests: 100 }],
  ["twins", "two inputs that are related", { ...BLIND, without: ["roam", "shake"] }, { work: 2_500_000 }],
  ["diverge", "secrets that all differ", { ...BLIND, without: ["roam", "shake"] }, { work: 2_000_000 }],
  ["shake", "flags and indices that no branch rewards", THOROUGH, { work: 2_500_000 }],
  ["renumber", "commands between jumps and their targets", THOROUGH, { work: 1_500_000 }],
  ["notorious", "a key that every object has", { ...BLIND, without: ["word"] }, { tests: 300 }],
  ["non-finite", "a float that is not finite", BLIND, { work: 500_000 }],
  ["vary", "three keys that are all in a known list", BLIND, { work: 1_000_000 }],
];

test.each(NEEDS)("`%s` finds %s", (technique, name, options, { work, tests }) => {
  const { source, from } = PROGRAMS[name];
  const isFound = (seed, off) => {
    const { finds, fails, parse } = setUp(source);
    const start = from && { corpus: [parse(from)], after: 2000 };
    const without = [...(options.without ?? []), ...off];
    let count = 0;
    for (const { input } of finds({ ...options, ...start, seed, without }, work)) {
      if (fails(input)) return true;
      if (++count === tests) break;
    }
    return false;
  };
  return expectNeeded(technique, isFound);
});

test("`small` tries the simplest inputs first", () => {
  const first = (without) => {
    const { finds, print } = setUp("property p (xs : list integer) . true .");
    return take(4, finds({ without })).map(({ input }) => print(input));
  };
  expect(first([])).toEqual(["[]", "[0]", "[0, 0]", "[1]"]);
  expect(first(["small"])).not.toEqual(first([]));
});

test("`roam` gives trees of more shapes for the same work", () => {
  const shapes = (without) => {
    const { finds, print } = setUp(readFileSync(BST, "utf8"), "insert-model");
    return new Set(
      Array.from(finds({ without }, 8_000_000), ({ input }) => print(input).replace(/-?\d+/g, "")),
    ).size;
  };
  expect(shapes([])).toBeGreaterThan(2 * shapes(["roam"]));
});

test("`partings` spends more tests on inputs whose two runs take different branches", () => {
  const source = `data Command = Skip | Branch [boolean, integer] .
    alike xs ys = case (xs, ys) of
      ; (Branch [true, _] :: xs', Branch [true, _] :: ys') -> alike xs' ys'
      ; (x :: xs', y :: ys') -> [x] == [y] && alike xs' ys'
      ; _ -> xs == [] && ys == [] .
    taken xs = case xs of
      ; Branch [_, n] :: rest -> if [n % 16] == [7] then 1 + taken rest else taken rest
      ; _ :: rest -> taken rest
      ; [] -> 0 .
    opening = map (\\n -> Branch [false, 7 + n % 2]) (range 0 128) .
    property p xs ys . alike xs ys ==> [taken (opening ++ xs)] == [taken (opening ++ ys)] .`;
  const parted = (without) =>
    ["1", "2", "3", "4"].flatMap((seed) => {
      const { finds, fails } = setUp(source);
      return take(1000, finds({ ...BLIND, seed, without: ["roam", ...without] })).filter(({ input }) =>
        fails(input),
      );
    }).length;
  expect(parted([])).toBeGreaterThan(1.25 * parted(["partings"]));
});

test("the search leans away from inputs like those that were costly", () => {
  const { finds } = setUp(`fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2) .
    property p xs . all (\\n -> fib n > 0) xs .`);
  expect(Array.from(finds({}, 20_000_000)).length).toBeGreaterThan(5000);
});

describe("narrowing", () => {
  const narrowed = (source, name, options) =>
    take(600, setUp(source, name).finds(options)).filter(({ method }) => method === "narrow").length;
  const bst = readFileSync(BST, "utf8");

  test("sleeps while the cheap methods get on", () => {
    expect(narrowed(bst, "insert-model")).toBe(0);
  });

  test.each([
    ["most inputs are rejected", "property p xs . sum xs == 1234 ==> true ."],
    ["all inputs are small", "property p (xs : list boolean) . drop 3 xs == [] ==> true ."],
    ["a comparison has never come out equal", "property p n m . n != m ==> 2 * n != 2 * m + 1 ."],
  ])("wakes when %s", (_, source) => {
    expect(narrowed(source)).toBeGreaterThan(0);
  });

  test("fills a sudoku, by fixing the integer with the fewest values left", () => {
    expectUsuallyFound(SUDOKU, { methods: ["refute"] }, { least: 4, of: 8, work: 10_000_000 });
  });

  test("finds a round trip, by giving a list its length before its elements", () => {
    const { source } = PROGRAMS["a round trip of twenty places"];
    expectUsuallyFound(source, { methods: ["refute"] }, { least: 4, of: 8, work: 10_000_000 });
  });

  test("runs from the start in a thorough search", () => {
    expect(narrowed(bst, "insert-model", { thorough: true })).toBeGreaterThan(0);
  });
});

test("every technique has such a test", () => {
  // Those after `roam` are in premise.test.ts and seam.test.ts, and the rest in text.test.ts.
  const others = ["small", "roam", "vacuity", "operand", "sizes", "match", "partings"];
  others.push("formats", "field", "samples", "plain", "splice", "wrap", "copy", "piece");
  // These are in follow.test.ts.
  others.push("follow", "token");
  // These are in numbers.test.ts.
  others.push("survey", "spread", "fraction", "numeral", "rivals", "mend");
  expect([...NEEDS.map(([technique]) => technique), ...others].sort()).toEqual(TECHNIQUES.toSorted());
});

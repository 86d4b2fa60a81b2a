import { describe, expect, test } from "vitest";
import { shrink, whichMatter } from "../src/index.js";
import { SHRINKING } from "./needs.js";
import { setUp } from "./support.js";

/** The largest of a run's first failures, so that there is something to shrink. */
function messyFailure({ finds, fails }, seed) {
  const failures = [];
  for (const find of finds({ seed, after: 1000 })) if (fails(find.input) && failures.push(find) === 5) break;
  return failures.sort((a, b) => b.size - a.size)[0].input;
}

const PROBLEMS = [
  ["a boundary", "n . n > -1000", "-1000"],
  ["a remainder", "n . n < 100 || n % 7 != 3", "101"],
  ["equal values", "xs . length xs < 3 || length (nub xs) > 1 || sum xs < 15", "[5, 5, 5]"],
  ["a sparse set", "n . n < 300 || any (\\d -> n % d == 0) [2, 3, 5, 7, 11, 13, 17]", "307"],
  [
    "digits",
    "n . n < 0 || n % 10 + n / 10 % 10 + n / 100 % 10 + n / 1000 % 10 + n / 10000 % 10 < 40",
    "49999",
  ],
  ["scattered integers", "n . 0 <= n && n < 100000 ==> floor (to-float n / 100.0 * 100.0) == n", "29"],
  ["a leading digit", 'n . n < 1000000 || n >= 1000000000000 || take 1 (show n) != "6"', "6000000"],
  [
    "a constant in a function",
    "(p : integer -> boolean) a . a > 70 && p a ==> p (a + 1)",
    "\\x -> x == 71; 71",
  ],
  [
    "strings that recur",
    '(a : String) (b : String) c . a != c || a == b || a == "" || b == ""',
    '"a"; "b"; "a"',
  ],
  ["a difference", "a b . a - b != 100", "0; -100"],
  ["a sum", "xs . all (\\x -> x < 40) xs ==> sum xs < 100", "[22, 39, 39]"],
  ["lists to join", "xss . length (nub (concat xss)) < 5", "[[0, 1, -1, 2, -2]]"],
  ["a list to reorder", "xs . length xs < 4 || sort xs == xs", "[0, 0, 0, -1]"],
  ["a length", "n (xs : list integer) . n == length xs ==> n < 4", "4; [0, 0, 0, 0]"],
  [
    "indices",
    "xs i . all (\\x -> 0 <= x && x < length xs) xs && 0 <= i && i < length xs ==> at i xs == i || at (at i xs) xs != i",
    "[1, 0]; 0",
  ],
  ["two lists alike", "xs ys . xs == ys ==> sum xs < 10 || length ys < 2", "[0, 10]; [0, 10]"],
  [
    "keys in order",
    "t . rising (keys t) ==> length (keys t) < 3",
    "Bin [Tip, 0, Bin [Tip, 1, Bin [Tip, 2, Tip]]]",
  ],
  [
    "a balanced tree",
    "t . rising (keys t) && even t ==> height t < 3",
    "Bin [Bin [Tip, 0, Tip], 1, Bin [Tip, 2, Bin [Tip, 3, Tip]]]",
  ],
  ["booleans and constructors", "m (b : boolean) . m == Nothing || m == Just [false]", "Just [true]; false"],
  ["distinct characters", "(s : String) . length (nub s) < 3", '"abc"'],
  ["a capital before a digit", "c . 'a' <= c && c <= 'z'", "'A'"],
  ["a control character", "s . all (\\c -> c >= ' ') s", '"\\0"'],
  ["a character past the surrogates", "c . ord c < 55296", "'\\uE000'"],
  ["strings in order", "(a : String) b . a < b ==> length a <= length b", '"aa"; "b"'],
  ["a whole float", "x . x < 99.5", "100.0"],
  ["the fewest digits", "x . 0.25 < x && x < 0.26 ==> false", "0.251"],
  ["a negative zero", "x n . 1.0 / x != -infinity || n < 3", "-0.0; 3"],
  [
    "records",
    "ls . all (\\l -> l.count > 0) ls ==> sum (map (\\l -> l.price) ls) < 10.0",
    '[{ sku: "", price: 10.0, count: 1 }]',
  ],
  ["a function's float", "f . f 0 <= 0.0", "\\x -> 1.0"],
  ["a function's empty string", 'f . length (f 0 ++ "") > 0', '\\x -> ""'],
  ["a function", "f x . f (x + 0) + 0 == f 0", "\\y -> y; 1"],
  ["a predicate", "p xs . filter p xs == map (\\x -> x + 0) xs", "\\x -> false; [0]"],
];

describe.each(PROBLEMS)("%s", (_, claim, simplest) => {
  test.each(["1", "2", "3"])(`shrinks to ${simplest} from seed %s`, (seed) => {
    const setting = setUp(`${SHRINKING} property p ${claim} .`);
    const { input, cutShort } = shrink(setting.subject, messyFailure(setting, seed), setting.fails);
    expect([setting.print(input), cutShort]).toEqual([simplest, false]);
  });
});

test("two numbers that must stay close do not go down by turns", () => {
  const { subject, fails } = setUp("property p a b . b < 100 || a <= b || a > b + 9 .");
  const shrunk = shrink(subject, [5_000_009, 5_000_000], fails, { reach: "local", effort: 3_000_000 });
  expect(shrunk).toEqual({ input: [101, 100], cutShort: false });
});

test("a local shrink tries only inputs that are simpler than the last failure", () => {
  const setting = setUp(`${SHRINKING} property p t k . rising (keys t) ==> length (keys t) < 6 || k < 20 .`);
  let best = messyFailure(setting, "1");
  const fails = (input) => {
    expect(setting.subject.compare(input, best)).toBeLessThan(0);
    const failed = setting.fails(input);
    if (failed) best = input;
    return failed;
  };
  expect(shrink(setting.subject, best, fails, { reach: "local" }).input).toBe(best);
});

test.each([{ effort: 1000 }, { interrupted: () => true }])("says when it was cut short by %o", (options) => {
  const setting = setUp("property p xs . length xs < 30 || sum xs < 1000 .");
  const { input, cutShort } = shrink(setting.subject, messyFailure(setting, "1"), setting.fails, options);
  expect([setting.fails(input), cutShort]).toEqual([true, true]);
});

test("tells which arguments matter", () => {
  const { subject, fails } = setUp("property p a b c . a + 0 * b != c .");
  expect(whichMatter(subject, [0, 0, 0], fails)).toEqual([true, false, true]);
});

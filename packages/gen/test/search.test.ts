import { construct, fieldValues, Halt } from "@pun-lang/interpreter";
import { describe, expect, test } from "vitest";
import { Search, spaceOf } from "../src/index.js";
import { pack, unpack } from "../src/internal.js";
import { KNIGHT, LEASES, TREE } from "./needs.js";
import { expectUsuallyFound, setUp, take } from "./support.js";

/** One invariant, written in many ways. No function here builds a tree. */
const STYLES = {
  "&&": `valid t = case t of ; Tip -> true ; Bin [l, x, r] -> below x l && above x r && valid l && valid r .
    below k t = case t of ; Tip -> true ; Bin [l, x, r] -> x < k && below k l && below k r .
    above k t = case t of ; Tip -> true ; Bin [l, x, r] -> x > k && above k l && above k r .`,
  "a strict function": `both a b = if a then b else false .
    every p t = case t of ; Tip -> true ; Bin [l, x, r] -> both (both (every p l) (every p r)) (p x) .
    valid t = case t of ; Tip -> true
      ; Bin [l, x, r] -> both (both (valid l) (valid r)) (both (every (\\y -> y < x) l) (every (\\y -> y > x) r)) .`,
  "nested ifs": `rising xs = case xs of ; a :: b :: rest -> (if b <= a then false else rising (b :: rest)) ; _ -> true .
    valid t = if rising (keys t) then true else false .`,
  "a sorted list": "valid t = keys t == sort (nub (keys t)) .",
  "bounds passed down": `within lo hi t = case t of ; Tip -> true ; Bin [l, x, r] -> lo < x && x < hi && within lo x l && within x hi r .
    valid t = within (-1000) 1000 t .`,
  "all and a lambda": `valid t = case t of ; Tip -> true
    ; Bin [l, x, r] -> all (\\y -> y < x) (keys l) && all (\\y -> y > x) (keys r) && all valid [l, r] .`,
  "a Maybe": `last least t = case t of ; Tip -> Just [least]
    ; Bin [l, x, r] -> (case last least l of ; Nothing -> Nothing ; Just [m] -> if m < x then last x r else Nothing) .
    valid t = last (-1000) t != Nothing .`,
  "an error code": `fault t = case t of ; Tip -> 0
    ; Bin [l, x, r] -> if any (\\y -> y >= x) (keys l) then 1 else if any (\\y -> y <= x) (keys r) then 2 else max (fault l) (fault r) .
    valid t = fault t == 0 .`,
};

describe.each(Object.entries(STYLES))("search trees by %s", (_, style) => {
  const source = (keys) => `${TREE}${style}\nproperty p t . valid t ==> length (keys t) < ${keys} .`;
  test("get large", () => {
    expectUsuallyFound(source(30));
  });
  test("get large by narrowing alone", () => {
    expectUsuallyFound(source(8), { methods: ["narrow"], after: 1000 });
  });
});

test.each([
  ["a sum", "xs . length xs == 6 && sum xs == 1000 && all (\\x -> 100 <= x && x <= 200) xs"],
  ["a remainder by a large number", "n . n % 1009 == 17 && n > 100000"],
  ["two remainders by small numbers", "n . n % 11 == 7 && n % 7 == 3 && n > 100000"],
  ["a linear equation", "a b c . 3 * a + 5 * b == c + 9973 && a > 500 && b < -70"],
  ["a remainder by one", "a b . a == b + b % 1 + 3 && b / -1 > 40"],
  ["a product", "a b . a * b == 391 && a > 1 && b > 1"],
  ["a bound past 2^64", "n m . n > 18446744073709551616 * 3 && m == n + 12345"],
  ["a long list", "xs . length xs == 150"],
  ["lengths that agree", "xs ys n . length xs == n && length ys == 2 * n && n > 7"],
  ["a permutation", "xs . length xs == 7 && nub xs == xs && all (\\x -> 0 <= x && x < 7) xs"],
  ["a suffix", "xs ys . xs ++ [1, 2, 3] == 9 :: 8 :: ys"],
  ["a function's result", "f x . f (x + 0) > x + 1"],
])("meets a precondition on %s", (_, condition) => {
  expectUsuallyFound(`property p ${condition} ==> false .`);
});

test.each([
  ["a constant that is not written", "n . 7 * n + 3 != 700003"],
  ["two constants", "a b . a - b != 12345 || a + b != 54321"],
  ["an integer past 2^53", "n . n + 1 > n - n % 2 && abs n < 9007199254740992 * 2"],
  ["certain digits", "n . n % 10 != 7 || n / 10 % 10 != 3 || n / 100 % 10 != 1 || n / 1000 % 10 != 9"],
  ["a long run", "xs . length (filter id (take 25 xs)) < 25 || any id (drop 25 xs) || length xs < 40"],
  ["five equal values", "a b c d e . length (nub [a, b, c, d, e]) > 1 || a < 3"],
  ["a list longer than a literal", "(xs : list boolean) . length xs <= 256"],
  ["a long pattern", "xs . case drop 3 xs of ; 4 :: 8 :: 15 :: 16 :: 23 :: _ -> false ; _ -> true"],
  [
    "a function that only a table gives",
    "f . f 1 + 0 == f 2 || f 2 == f 3 || f 1 != f 3 || f 4 != f 2 || f 5 != f 1",
  ],
])("finds a bug that needs %s", (_, claim) => {
  expectUsuallyFound(`property p ${claim} .`);
});

test.each([
  [
    "commands that share a key",
    `${LEASES} property p es . legal allowed (\\h e -> (step h e, ())) [] es ==> let held = foldl step [] es in
        not (any (\\(w, k, age) -> age == 22 && any (\\(v, j, other) -> j == k && v != w && other == 10) held) held) .`,
  ],
  [
    "one command 65 times",
    `${LEASES} property p es . legal allowed (\\h e -> (step h e, ())) [] es ==> all (\\(_, _, age) -> age < 650) (foldl step [] es) .`,
  ],
  [
    "two inputs that are related",
    `alike xs ys = length xs == length ys && all (\\((a, x), (b, y)) -> a == b && (a || x == y + 0)) (zip xs ys) .
      peek xs = case drop 9 xs of ; (true, x) :: (false, 0) :: _ -> x ; _ -> 0 .
      property p xs ys . alike xs ys ==> peek xs == peek ys .`,
  ],
  [
    "a keyword from a list of them",
    'property p word . not (contains (" " ++ word ++ " ") " let select where " && length word == 6) .',
  ],
  [
    "several boundaries at once",
    "property p y m d . y > 1500 && y < 9999 && m >= 1 && m <= 12 && d >= 1 && d <= 31 ==> score (y % 4 == 0) + score (y % 100 == 0) + score (m == 2) + score (d == 29) != 4 . score b = if b then 1 else 0 .",
  ],
  ["a cube", "property p n . n * n * n + n != 1879082138 ."],
  ["a wrap-around", "property p a b . (a * 86400 + b) % 4294967296 != 0 || a < 1 || b < 0 || b >= 86400 ."],
  ["a knight's tour", `${KNIGHT} property p path . not (linked path && fresh path && length path == 12) .`],
  ["a function with a cycle", "property p (f : integer -> integer) a . f (f (f a)) == a ==> f a == a ."],
  [
    "a function that calls a function",
    "property p (f : (integer -> boolean) -> boolean) . f (\\x -> x > 40) == f (\\x -> x >= 40) .",
  ],
])("finds %s", (_, source) => {
  expectUsuallyFound(source);
});

test("a seed repeats after a stack overflow, wherever the stack gives out", () => {
  const source = `down n = if n == 0 then 0 else 1 + down (n - 1) . property p n (xs : list boolean) . down n >= length xs - 9 .`;
  const search = () => {
    const { subject, run } = setUp(source);
    const depths = [];
    const judge = (input) => {
      const verdict = run(input);
      if (subject.machine.steps < subject.machine.effort) depths.push(subject.machine.steps);
      return verdict instanceof Halt ? "rejected" : "accepted";
    };
    const search = new Search(subject, judge, { seed: "1" });
    const hashes = Array.from({ length: 400 }, () => search.attempt()?.hash);
    return { depths, outcome: [hashes, subject.work] };
  };
  const deeper = (frames) => (frames === 0 ? search() : { ...deeper(frames - 1) });
  const [roomy, cramped] = [search(), deeper(1500)];
  expect(cramped.depths).not.toEqual(roomy.depths);
  expect(cramped.outcome).toEqual(roomy.outcome);
});

test("a search that goes on from others does not take a dense precondition for a puzzle", () => {
  const setting = setUp(`${TREE}${STYLES["&&"]} property p t . valid t ==> length (keys t) >= 0 .`);
  const count = (after) => Array.from(setting.finds({ after }, 4_000_000)).length;
  expect(count(5_000_000)).toBeGreaterThan(count(1000) / 3);
});

test("inputs are the same after they have been packed for another thread", () => {
  const { finds, subject, print } = setUp(
    "property p (xs : list (integer, boolean)) (text : String) (x : Float) . xs == xs && text == text && x == x .",
  );
  const inputs = take(3000, finds()).map(({ input }) => input);
  const printed = inputs.map(print);
  for (const rare of [/\d{20}/, /-0\.0$/, /e[-+]?\d+$/])
    expect(printed).toContainEqual(expect.stringMatching(rare));
  expect(unpack(subject, structuredClone(pack(subject, inputs))).map(print)).toEqual(printed);
});

const total = (numbers) => numbers.reduce((sum, one) => sum + one, 0);

/** A tuple only groups its parts, and so is not counted. */
function constructorsIn(value) {
  if (typeof value !== "object") return 0;
  return (value.tag.data.notation === "tuple" ? 0 : 1) + total(fieldValues(value).map(constructorsIn));
}

const AWKWARD = `${TREE}${STYLES["&&"]}
data Nest a = Flat [a] | Deep [Nest (a, a)] .
data Stream = More [Stream] .
data Odd = Stuck [Stream] | Go [Odd, list Odd] | Step [integer -> Odd] | End .
spin t = spin t .
blow t = Bin [t, 0, t] .
property p t (n : Nest boolean) (o : Odd) (f : integer -> (integer, boolean -> boolean)) . valid t ==> true .`;

describe.each([
  ["small"],
  ["random"],
  ["narrow"],
  ["small", "walk"],
  ["terms"],
  ["small", "random", "walk", "narrow", "refute", "vary"],
])("the laws of a search by %s", (...methods) => {
  const sample = (seed) => {
    const setting = setUp(AWKWARD);
    return { ...setting, found: take(400, setting.finds({ seed, methods }, 6_000_000)) };
  };
  const { found, print, run } = sample("a");

  test("every input meets the precondition, and is measured truly", () => {
    expect(found.length).toBeGreaterThan(20);
    for (const { input, size } of found) {
      expect(run(input)).toBe(true);
      expect(size, print(input)).toBe(total(input.map(constructorsIn)));
    }
  });

  test("inputs that print alike have one hash, and few others share it", () => {
    const finds = [...found, ...sample("b").found];
    const count = (key) => new Set(finds.map(key)).size;
    const pairs = count(({ input, hash }) => `${hash} ${print(input)}`);
    expect(count(({ input }) => print(input))).toBe(pairs);
    expect(count(({ hash }) => hash)).toBeGreaterThan(0.95 * pairs);
  });

  test("the same seed gives the same inputs", () => {
    expect(sample("a").found.map(({ input }) => print(input))).toEqual(
      found.map(({ input }) => print(input)),
    );
  });
});

test("narrowing reaches no input where none can be", () => {
  for (const condition of [
    "a < b && b < c && c < a",
    "2 * a == 2 * b + 1 && c == c + 0",
    "length [a, b, c] < 0",
  ]) {
    expect(
      take(1, setUp(`property p a b c . ${condition} ==> true .`).finds({ methods: ["narrow"] }, 300_000)),
    ).toEqual([]);
  }
});

test.each([
  [
    "(a : boolean) (m : Maybe (boolean, unit)) . true",
    [
      "false; Nothing",
      "false; Just [(false, ())]",
      "false; Just [(true, ())]",
      "true; Nothing",
      "true; Just [(false, ())]",
      "true; Just [(true, ())]",
    ],
  ],
  ["n . -1 <= n && 2 > n && n != 0 ==> true", ["-1", "0", "1"]],
])("lists the finite space of %s", (rest, expected) => {
  const { subject, print } = setUp(`property p ${rest} .`);
  const space = spaceOf(subject);
  expect(Array.from({ length: space.count }, (_, at) => print(space.at(at)))).toEqual(expected);
});

test.each([
  "n . 0 <= n ==> true",
  "(xs : list unit) . true",
  "n . 10 / n > 0 && 1 <= n && n <= 3 ==> true",
  "n . 0 <= n && n < 3",
])("does not list the space of %s", (rest) => {
  expect(spaceOf(setUp(`property p ${rest} .`).subject).count).toBe(Number.POSITIVE_INFINITY);
});

test("the longest list that an input may hold is taken apart and packed with little stack left", () => {
  const { subject } = setUp("property p (xs : list boolean) . true .");
  const [nil, cons] = subject.shapes[0].variants.map(({ tag }) => tag);
  const input = [
    Array.from({ length: 1999 }).reduce((rest) => construct(cons, [true, rest]), construct(nil)),
  ];
  const results = () => [subject.anatomy(input).parts[0].size, pack(subject, [input]).numbers.length];
  const expected = results();
  // Each frame that the overflow passes tries again, so the first to succeed had just enough room.
  let framesNeeded = 0;
  const atTheBrink = () => {
    try {
      return atTheBrink();
    } catch {
      framesNeeded++;
      return results();
    }
  };
  expect(atTheBrink()).toEqual(expected);
  expect(expected[0]).toBe(2000);
  expect(framesNeeded).toBeLessThan(1500);
});

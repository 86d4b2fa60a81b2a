// Each pass of the shrinker stays only because one of these fails without it.
import { parseTerm } from "@pun-lang/syntax";
import { expect, test } from "vitest";
import { realise, shrink } from "../src/index.js";
import { SHRINKING } from "./needs.js";
import { firstFailure, setUp } from "./support.js";

const LOCAL = { reach: "local" };
/** As for JavaScript, which narrowing does not see into. */
const BLIND = { without: ["rebuild"] };

function shrinker(claim, start, options, mostTests = Number.POSITIVE_INFINITY) {
  const { subject, parse, print, fails } = setUp(`${SHRINKING} property p ${claim} .`);
  const failure = parse(start.split("; "));
  expect(fails(failure)).toBe(true);
  return (...off) => {
    let tests = 0;
    const without = [...(options.without ?? []), ...off];
    const counted = (one) => ++tests > 0 && fails(one);
    const interrupted = () => tests >= mostTests;
    const { input, cutShort } = shrink(subject, failure, counted, { ...options, without, interrupted });
    return { text: print(input), cutShort };
  };
}

test.each([
  [
    "renumber",
    "xs . rising xs || rising (reverse xs) ==> length xs < 4",
    "[70, 30, 20, -50]",
    "[0, 1, 2, 3]",
    LOCAL,
  ],
  [
    "lift",
    "(xs : list boolean) b . length xs < 2 || b && false",
    "[true, true, true]; true",
    "[false, false]; false",
    LOCAL,
  ],
  ["oneByOne", "n . n < 100 || n % 7 != 3", "7010", "101", LOCAL],
  ["together", "(a : String) b c . a != c || a == b", '"a"; ""; "a"', '[]; "a"; []', LOCAL],
  [
    "together",
    '(a : String) b c . a != b || b != c || a == ""',
    '"aaa"; "aaa"; "aaa"',
    '"a"; "a"; "a"',
    LOCAL,
  ],
  ["replace", "s . area s < 10", "Box [3, 40]", "Square [4]", LOCAL],
  ["lowerCharacters", "c . ord c < 200", "chr 5000", "'È'", LOCAL],
  ["lowerFloats", "x . x < 99.5", "1234.5678", "100.0", LOCAL],
  ["linked", "a b . a - b != 100", "5100; 5000", "0; -100", LOCAL],
  ["digitByDigit", 'n . n < 1000000 || take 1 (show n) != "6"', "63125478901", "6000000", LOCAL],
  ["rearrange", "(s : String) . length (nub s) < 3", '"cba"', '"abc"', LOCAL],
  [
    "deleteAndMend",
    "n (xs : list integer) . n == length xs ==> n < 2",
    "4; [0, 0, 0, 0]",
    "2; [0, 0]",
    LOCAL,
  ],
  [
    "scan",
    "n . 0 <= n && n < 100000 ==> floor (to-float n / 100.0 * 100.0) == n",
    "113",
    "29",
    { without: ["rebuild", "searchAgain"] },
  ],
  [
    "trySmallInputs",
    "a b c d . not (elem [a, b, c, d] (map (map (\\x -> x - 50)) [[50, 51, 49, 51], [83, 7, 21, 99]]))",
    "33; -43; -29; 49",
    "0; 1; -1; 1",
    { without: ["rebuild", "searchAgain"] },
  ],
  [
    "searchAgain",
    "xs . length xs < 2 || length (nub xs) > 1 || sum xs < 9",
    "[2, 2, 2, 2, 2]",
    "[5, 5]",
    BLIND,
  ],
  [
    "rebuild",
    "xs . length xs < 3 || length (nub xs) > 1 || sum xs % 1000 != 9",
    "[287, 287, 287, 287, 287, 287, 287]",
    "[3, 3, 3]",
    { without: ["searchAgain"] },
  ],
  [
    "rebuild",
    "xs ys . map (\\x -> x + 0) xs == ys && nub (xs ++ ys) == xs && length xs > 5 ==> sum xs != 999",
    "[100, 150, 160, 170, 180, 239]; [100, 150, 160, 170, 180, 239]",
    "[0, 1, -1, 2, -2, 999]; [0, 1, -1, 2, -2, 999]",
    {},
  ],
])("`%s` shrinks %s", (pass, claim, start, simplest, options) => {
  const shrunk = shrinker(claim, start, options);
  expect(shrunk().text).toBe(simplest);
  expect(shrunk(pass).text).not.toBe(simplest);
});

test("`lift` shortens a long list in few tests for each element", () => {
  const claim = "xs . length xs < 230 || any (\\(a, b) -> a == b) (zip xs (drop 1 xs))";
  const { text, cutShort } = shrinker(claim, "range 0 300", LOCAL, 3000)();
  expect([text.split(",").length, cutShort]).toEqual([230, false]);
});

test("`extra` shrinks a function", () => {
  const { subject, finds, fails, print } = setUp(
    "property p (f : integer -> integer) . f 7 < 40 || f 8 < 40 .",
  );
  const failure = firstFailure({ finds, fails }, { methods: ["random"] });
  const shrunk = (without) => print(shrink(subject, failure, fails, { ...LOCAL, without }).input);
  expect(shrunk([])).toBe("\\x -> 40");
  expect(shrunk(["extra"])).not.toBe("\\x -> 40");
});

test("`extra` lowers a constant that a function has twice, and no argument has", () => {
  const { subject, fails, print } = setUp("property p f . f (f (f 0)) == 0 ==> f 0 == 0 .");
  const cycle = (last) => `\\x -> if x == 1 then ${last} else if x == ${last} then 0 else 1`;
  const term = parseTerm({ name: "input", text: cycle(265) }).value;
  const failure = [realise(subject, term, subject.shapes[0])];
  expect(print(shrink(subject, failure, fails, LOCAL).input)).toBe(cycle(-1));
});

test("`clearFields` shrinks a wide record in fewer tests than it has fields", () => {
  const kinds = [
    ["integer", "77"],
    ["Float", "7.5"],
    ["Char", "'z'"],
    ["boolean", "true"],
  ];
  const fields = (write) => Array.from({ length: 1000 }, (_, at) => write(`f${at}`, ...kinds[at % 4]));
  const shrunk = shrinker(
    `r . r.f400 < 3 || r.f997 < 0.5 . data Wide = { ${fields((name, type) => `${name} : ${type}`)} }`,
    `{ ${fields((name, _, value) => `${name}: ${value}`)} }`,
    LOCAL,
    100,
  );
  const { text, cutShort } = shrunk();
  expect(text.match(/f\d+: (?!0,|0\.0,|'a'|false)[^,]+/g)).toEqual(["f400: 3", "f997: 1.0"]);
  expect([cutShort, shrunk("clearFields").cutShort]).toEqual([false, true]);
});

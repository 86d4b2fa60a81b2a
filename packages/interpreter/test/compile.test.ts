import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Machine, Observer } from "../src/index.js";
import { DECLARATIONS, terms } from "./programs.js";
import { load } from "./support.js";

const { agreed } = load(`${DECLARATIONS}
even n = if n == 0 then true else odd (n - 1) .
odd n = if n == 0 then false else even (n - 1) .
three a b c = a * 100 + b * 10 + c .
adder a = \\b -> a + b .
swap n a b = if n == 0 then (a, b) else swap (n - 1) b a .
closures n fs = if n == 0 then fs else closures (n - 1) ((\\x -> x * n) :: fs) .
partials n fs = if n == 0 then fs else partials (n - 1) (add (n * n) :: fs) .
compose n f = if n == 0 then f else compose (n - 1) (\\x -> f x * 10 + n) .
unmatched n = case n of ; 0 -> 0 .
eager a = let b = 1 / a in \\c -> b + c .
data Wide = Wide [int, int, int, int, int, int, int] .
`);

describe("compiled code and the oracle agree", () => {
  test.each([
    ["((), unit, true, ~1, -1)", "((), (), true, -1, -1)"],
    ["1 + 2 * 3 - 4 - 5", "-2"],
    ["(-7 / 2, -7 % 2, 7 / -2, 7 % -2)", "(-4, 1, -4, -1)"],
    ["(0 * -1, 0 / -1, -2 % 2, -(0))", "(0, 0, 0, 0)"],
    ["1 == 1 == true != false", "true"],
    ["[1] ++ 2 :: [3] ++ []", "[1, 2, 3]"],
    ["false ==> false ==> false", "true"],
    ["(false ==> false) ==> false", "false"],
    ["(even 10, odd 10)", "(true, false)"],
    ["map (three 1 2) [3, 4]", "[123, 124]"],
    ["let f = three 1 in let g = f 2 in (g 3, f 4 5)", "(123, 145)"],
    ["adder 1 2", "3"],
    ["id id add 1 2", "3"],
    ["(\\x . \\y . x - y) 5 3", "2"],
    ["let x = 1 in let x = x + 1 in let f y = x + y in let x = 10 in f x", "12"],
    ["let fact n = if n == 0 then 1 else n * fact (n - 1) in fact 25", "15511210043330985984000000"],
    ["(rec f . \\n -> if n == 0 then 0 else n + f (n - 1)) 4", "10"],
    ["(rec f . let k = 2 in \\n -> if n == 0 then 1 else k * f (n - 1)) 5", "32"],
    ["fst (rec p . (\\n -> if n == 0 then 7 else fst p (n - 1), 0)) 3", "7"],
    ["rec x . 5", "5"],
    ["let (a, (b, c)) = (1, (2, 3)) in let [d] = [4] in a + b + c + d", "10"],
    ["1 + (let (a, b) = (1, 2) in a + b) + (let (a, b) = (3, 4) in a * b)", "16"],
    ["case [node leaf 1 true leaf] of ; [node _ 1 false _] -> 0 ; [node leaf k true leaf] -> k", "1"],
    ["case -9007199254740993 of ; -9007199254740992 -> 0 ; -9007199254740993 -> 1", "1"],
    ["case (1, [Dot]) of ; (_, [Line [_]]) -> 0 ; (1, Dot :: []) -> 1 ; _ -> 2", "1"],
    ["case Wide [1, 2, 3, 4, 5, 6, 7] of ; Wide [_, _, _, _, _, f, g] -> f * g", "42"],
    ["Wide [1, 2, 3, 4, 5, 6, 7] == Wide [1, 2, 3, 4, 5, 6, 8]", "false"],
    ["equal [large + 1] [large + 1]", "true"],
    ["let [x] = [1, 2] in x", "No pattern matches [1, 2]"],
    ["equal abs abs", "Functions cannot be compared"],
    ["let xs = [abs] in equal xs xs", "Functions cannot be compared"],
    ["(nan == nan, [nan] != [nan], 0.0 == -0.0, nan <= nan)", "(true, false, true, false)"],
    ["(1.0 / 0.0, 1.0 / -0.0, 0.0 / 0.0, -(0.0))", "(infinity, -infinity, nan, -0.0)"],
    ['("\\uFFFF" < "😀", "" < "a", "b" > "ab", "a" >= "a")', "(true, true, true, true)"],
    ["(foldr (::) [] [1], (==>) false false, (%) 7 2, (++) [1] [2])", "([1], true, 1, [1, 2])"],
    ["case -0.0 of ; 0.0 -> 1 ; _ -> 2", "1"],
    ["case 3 of ; n if n > 3 -> 1 ; n if n > 2 -> 2 ; _ -> 3", "2"],
    ["let f [x] y = x + y in length [f []]", "1"],
    ["ceiling infinity", "infinity cannot be rounded to an integer"],
    ["chr (-1)", "No character has the code point -1"],
    ['case "" of ; "a" -> 1', 'No pattern matches ""'],
    ['let [c] = "" in c', 'No pattern matches ""'],
    ['(\\("a") -> 1) ""', 'No pattern matches ""'],
  ])("on %s", (term, value) => expect(agreed(term)).toBe(value));

  test.each([
    ["swap 3 1 2", "(2, 1)"],
    ["map (\\f -> f 10) (closures 3 [])", "[10, 20, 30]"],
    ["map (\\f -> f 10) (partials 3 [])", "[11, 14, 19]"],
    ["compose 3 id 0", "321"],
  ])("on the tail loop %s", (term, value) => expect(agreed(term)).toBe(value));

  test.each([
    ["(1 / 0, unmatched 1)", "Division by zero"],
    ["unmatched 1 + 1 / 0", "No pattern matches 1"],
    ["[unmatched 1, unmatched 2] ++ [unmatched 3]", "No pattern matches 1"],
    ["three (unmatched 1) (1 / 0)", "No pattern matches 1"],
    ["eager 0 (unmatched 1)", "Division by zero"],
    ["{ count: unmatched 1, item: 1 / 0 }", "No pattern matches 1"],
    ["{ ...{ item: unmatched 1, count: 0 }, item: 1 / 0 }", "No pattern matches 1"],
    ["let unused = 1 / 0 in 1", "Division by zero"],
    ["(false && 1 / 0 == 0, true || 1 / 0 == 0, false ==> 1 / 0 == 0)", "(false, true, true)"],
    ["and false (1 / 0 == 0)", "Division by zero"],
  ])("on the order of evaluation in %s", (term, value) => expect(agreed(term)).toBe(value));

  test("on chains that are long enough to be regrouped", () => {
    const numbers = Array.from({ length: 100 }, (_, index) => index + 1);
    expect(agreed(numbers.join(" - "))).toBe("-5048");
    const mixed = numbers.map((n) => (n % 40 < 35 ? `${n} ::` : `[${n}] ++`));
    expect(agreed(`${mixed.join(" ")} []`)).toBe(`[${numbers.join(", ")}]`);
    expect(agreed(numbers.map((n) => `1 / (70 - ${n}) == 1`).join(" || "))).toBe("true");
    expect(agreed(`[${numbers.map((n) => `unmatched (${n} / 50)`)}]`)).toBe("No pattern matches 1");
  });

  test("on a string pattern that is too long to be spelt out", () => {
    const long = "ab".repeat(150);
    const arms = `; ("${long}", n) if n > 0 -> 1 ; ("${long}", _) -> 2 ; _ -> 3`;
    expect(agreed(`map (\\p -> case p of ${arms}) [("${long}", 1), ("${long}", 0), ("${long}a", 1)]`)).toBe(
      "[1, 2, 3]",
    );
  });

  test.each([
    ["", () => new Machine(), 1000],
    [" where the heap is watched", () => new Machine({ heapUsed: () => 0 }), 500],
    [" under an observer", () => new Machine({}, new Observer()), 300],
  ])("on random terms%s", (_, machine, numRuns) => {
    const program = load(DECLARATIONS, machine());
    const results = new Set();
    fc.assert(
      fc.property(terms, (term) => void results.add(program.agreed(term))),
      { seed: 1, numRuns },
    );
    expect(results.size).toBeGreaterThan(numRuns / 10);
  });
});

test("words of JavaScript are ordinary names", () => {
  const words = "this function return eval arguments constructor __proto__ toString links input v0 k0 é'-1";
  for (const word of words.split(" ")) {
    const program = load(`data Object = Array [int] | Function . ${word} x = Array [x] .`);
    expect(program.agreed(`(${word} 1, (\\${word} -> ${word}) Function)`)).toBe("(Array [1], Function)");
  }
});

describe("a recursion under a constructor", () => {
  const TEXT = `
data Tree = Tip | Bin [Tree, integer, Tree] .
upto n = if n == 0 then [] else n :: upto (n - 1) .
twice xs = case xs of ; [] -> [] ; x :: rest -> if x % 3 == 0 then twice rest else x :: 10 / x :: twice rest .
zigzag n = if n == 0 then Tip else if n % 2 == 0 then Bin [zigzag (n - 1), n, Tip] else Bin [Tip, n, zigzag (n - 1)] .
full n = if n == 0 then Tip else Bin [full (n - 1), n, full (n - 1)] .
late n = if n == 0 then Bin [Tip, 1 % 0, Tip] else Bin [late (n - 1), case n of ; 0 -> 0, Tip] .
adders n = if n == 0 then [] else (\\x -> x + n) :: adders (n - 1) .`;
  const watched = () => load(TEXT, new Machine({ heapUsed: () => 0 }));

  test.each([
    "upto 0",
    "twice (upto 7)",
    "zigzag 6",
    "full 3",
    "late 3",
    "map (\\f -> f 10) (adders 3)",
    "(rec go . \\n -> if n == 0 then [] else n :: go (n - 1)) 4",
  ])("has the value and the steps of a plain one: %s", (term) => {
    const [looping, plain] = [watched(), load(TEXT)];
    expect(looping.agreed(term)).toBe(plain.agreed(term));
    expect(looping.machine.steps).toBe(plain.machine.steps);
  });

  test.each(["twice (upto 300000) != []", "zigzag 300000 != Tip"])(
    "needs no stack, where the heap is watched: %s",
    (term) => {
      expect(watched().run(term)).toBe(true);
      expect(load(TEXT).run(term).cause).toBe("stack");
    },
  );
});

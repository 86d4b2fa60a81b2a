import { parseTerm, parseType } from "@pun-lang/syntax";
import { describe, expect, test } from "vitest";
import { check, checkTerm, checkType, printType } from "../src/index.js";
import { programOf, titles, typeOf } from "./support.js";

describe("inference", () => {
  test.each([
    ["f g h x = g (h x) .", "(a -> b) -> (c -> a) -> c -> b"],
    ["f = ((), [leaf], Nothing) .", "(unit, list (bst a b), Maybe c)"],
    ["f t = case t of ; [node _ k true _] -> -k ; leaf -> 0 .", "bst integer boolean -> integer"],
    ["f = rec go . \\n -> if n <= 0 then [] else n :: go (n - 1) .", "integer -> list integer"],
    ["f a b = a == b .", "a -> a -> boolean"],
    ["f : int -> bool -> unit . f _ _ = unit .", "integer -> boolean -> unit"],
    ["f = (same 1, same true) . same x = x .", "(integer, boolean)"],
    ["f = let same x = x in (same 1, same true) .", "(integer, boolean)"],
    [
      "f = let (same, none) = (id, []) in (same 1 :: none, same true :: none) .",
      "(list integer, list boolean)",
    ],
    ["f x = let y = x in y .", "a -> a"],
    ["f x = let x = [x] in x .", "a -> list a"],
    ["f n = n == 0 || g (n - 1) . g n = n != 0 && f (n - 1) .", "integer -> boolean"],
    ["f : integer -> integer . f x = x .", "integer -> integer"],
    ["f : b -> a -> b . f x _ = x .", "a -> b -> a"],
    ["f : 0 -> 1 -> 0 . f x y = if y then x else x .", "a -> boolean -> a"],
    ["f : 0 -> 0 -> 0 . f x y = x .", "a -> a -> a"],
    [
      "f : a -> 0 -> a . f x n = if n == 0 then x else g x 0 . g : a -> 0 -> a . g x n = f x n .",
      "a -> integer -> a",
    ],
    ["g : 0 -> 0 . g x = x . f = (g 1, g true) .", "(integer, boolean)"],
    ["g : a -> 0 . g x = [x] . f = (g 1, g true) .", "(list integer, list boolean)"],
    ["data Box = Box [4] . f b = case b of ; Box [x] -> x . g = Box [true] .", "Box -> boolean"],
    ["data Box = Box [4] . f b = case b of ; Box [x] -> x .", "Box -> integer"],
    ["data Two a b = Two [b, a] . f = Two [1, true] .", "Two boolean integer"],
    [
      "data N a = Z [a] | S [N (a, a)] . f : N a -> int . f n = case n of ; Z [_] -> 0 ; S [m] -> 1 + f m .",
      "N a -> integer",
    ],
    ["f : a -> a . f x = if g 1 == 1 && g true then x else x . g y = f y .", "a -> a"],
    [
      "f list bst integer fst = (list, bst, integer, fst + 1) .",
      "a -> b -> c -> integer -> (a, b, c, integer)",
    ],
    ["map = 1 . f = map .", "integer"],
    ["data Maybe = Just [0] . f = (Just [true], lookup 1 []) .", "(Maybe, Maybe a)"],
    ["f = 1 . property f . f == 1 .", "integer"],
  ])("%s gives f : %s", (text, type) => expect(typeOf(text)).toBe(type));

  test.each([
    ["a blank in a field has one type", "data Box = Box [4] . f = Box [1] . g = Box [true] ."],
    ["a blank in a field is no type variable", "data Box = Box [4] . f : a -> Box . f x = Box [x] ."],
    ["a blank is the same throughout a signature", "f : 0 -> 0 . f x = x == 1 ."],
    ["a let does not generalise an outer variable", "f x = let g y = x y in (g 1, g true) ."],
    ["a pattern variable has one type", "f = case id of ; g -> (g 1, g true) ."],
    ["recursion without a signature has one type", "f x = f [x] ."],
    ["a signature narrows a type for its users", "f : int -> int . f x = x . g = f true ."],
    ["a function in a list is not compared", "f = [abs] == [] ."],
    ["a later use shows that a function was compared", "f g = g == g && g 1 ."],
    ["the prelude's helpers are private", "f = append' [] [] ."],
  ])("%s", (_, text) => expect(titles(text)).toHaveLength(1));
});

describe("a property's parameters", () => {
  const parametersOf = (text) => programOf(text).properties[0].parameters.map(({ type }) => printType(type));

  test.each([
    ["property p x xs . elem x xs .", ["integer", "list integer"]],
    ["property p f x . f x == f x .", ["integer -> integer", "integer"]],
    ["property p (x : bool) (t : bst a 0) y . x == y .", ["boolean", "bst integer integer", "boolean"]],
    ["property p (x : a) (y : a) . x .", ["boolean", "boolean"]],
    ["data S = S [S] . property p (x : list S) (f : S -> int) . true .", ["list S", "S -> integer"]],
    ["data A = A [B] . data B = B [A] | C [Maybe A] . property p (a : A) . true .", ["A"]],
    ["data N a = S [N (a, a)] | Z [a] . property p (n : N int) . true .", ["N integer"]],
  ])("in %s are %j", (text, types) => expect(parametersOf(text)).toEqual(types));

  test.each(["S", "(int, S)", "int -> S", "Box S", "Box (Box A)"])("cannot be %s", (type) => {
    const text = `data S = S [S] . data Box a = Box [a] . data A = A [Box A] . property p (x : ${type}) . true .`;
    expect(titles(text)).toEqual([expect.stringContaining("has no finite value")]);
  });
});

test.each([
  ["1 == x", "integers"],
  ["x == T [[1]]", "data"],
  ["x == F [abs]", "anything"],
  ["x == U [Just [F [abs]]]", "anything"],
  ["[x] == []", "anything"],
])("%s compares %s", (term, of) => {
  const text = `data T = T [list int] | R [T] . data F = F [int -> int] . data U = V [U] | U [Maybe F] . f x = ${term} .`;
  expect(programOf(text).definitions[0].body.body.of).toBe(of);
});

describe("from outside a program", () => {
  const program = programOf("data T a = T [a] . one = 1 .");
  const term = (text, expected?) => checkTerm(program, parseTerm({ name: "term", text }).value, expected);
  const type = (text) => checkType(program, parseType({ name: "type", text }).value);

  test("a term or a type sees its names", () => {
    expect(printType(term("\\x -> T [(one, x)]").value.type)).toBe("a -> T (integer, a)");
    expect(printType(type("T a -> 0").value)).toBe("T integer -> integer");
    expect(type("U").diagnostics[0].title).toBe("Unknown type `U`");
  });

  test("a term is held to the type that is expected", () => {
    expect(printType(term("[]", type("list bool").value).value.type)).toBe("list boolean");
    expect(term("one", type("bool").value).ok).toBe(false);
  });

  test("a source can build on it, and hide its names", () => {
    const { definitions } = check(
      { name: "entry", text: "two = T [one] . one = true ." },
      undefined,
      program,
    ).program;
    expect(printType(definitions[0].type)).toBe("T boolean");
  });
});

describe("limits", () => {
  const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

  test.each([
    `f0 x = (x, x) .\n${lines(30, (i) => `f${i + 1} x = f${i} (f${i} x) .`)}`,
    `f x0 = ${lines(60, (i) => `let x${i + 1} = (x${i}, x${i}) in`)} x60 == x60 .`,
    `d x = (x, x) . property p x . ${"d (".repeat(60)}x${")".repeat(60)} == x .`,
  ])("a type that doubles is refused once (%#)", (text) => {
    expect(titles(text)).toEqual(["A type here has more than 20,000 parts"]);
  });

  test("many uses of a large type are refused", () => {
    const [title] = titles(`wide = (${"1, ".repeat(9000)}1) . f = [${"wide, ".repeat(300)}wide] .`);
    expect(title).toContain("more than 2,000,000 parts in all");
  });

  test("a chain of definitions can be longer than the stack is deep", () => {
    expect(typeOf(`f = g0 .\n${lines(12_000, (i) => `g${i} = g${i + 1} .`)} g12000 = true .`)).toBe(
      "boolean",
    );
  });

  test.each([
    ["[", "1, ", "1]", "list integer"],
    ["", "1 :: ", "[]", "list integer"],
    ["", "1 + ", "1", "integer"],
    ["", "true && ", "true", "boolean"],
    ["", "let x = 1 in ", "x", "integer"],
    ["", "if true then 1 else ", "1", "integer"],
  ])("a chain of 5,000 needs no deep stack: %s%s%s", (open, link, close, type) => {
    expect(typeOf(`f = ${open}${link.repeat(5000)}${close} .`)).toBe(type);
  });
});

// Inference for text, floats, records and aliases.
import { expect, test } from "vitest";
import { titles, typeOf } from "./support.js";

test.each([
  [`f = ('a', "", 0.5, 'a' :: []) .`, "(Char, String, Float, String)"],
  ["f a b = a + b < -a .", "integer -> integer -> boolean"],
  ["f a b = (a * b, a < 0.5) .", "Float -> Float -> (Float, boolean)"],
  ['f a b = if a < b then a else b ++ "" .', "String -> String -> String"],
  ["f a = a < [] .", "String -> boolean"],
  [
    "f = (sum, sort, min, abs 0.5, max 'a') .",
    "(list integer -> integer, list integer -> list integer, integer -> integer -> integer, Float, Char -> Char)",
  ],
  ["f = let add a b = a + b in add 0.5 .", "Float -> Float"],
  ["f = foldl (+) 0.0 .", "list Float -> Float"],
  ["f = (::) .", "a -> list a -> list a"],
  ["f (a, b) [c] = (b, a + c) .", "(integer, a) -> list integer -> (a, integer)"],
  ["f x y = case x of ; 'a' if y -> x ; _ -> x .", "Char -> boolean -> Char"],
  ["type Pair a = (a, a) . type Two = Pair Float . f (p : Two) = p .", "(Float, Float) -> (Float, Float)"],
  ["data String = S . f : String -> String . f (S) = S .", "String -> String"],
  ["sort x = x . f = sort true .", "boolean"],
  ["type x = x . f = type 1 .", "integer"],
])("%s gives f : %s", (text, type) => expect(typeOf(text)).toBe(type));

const RECORDS = `
data Flat = { x : Float, y : Float } .
data Solid = { x : integer, y : integer, z : Flat } .
data Tree a = { value : a, kids : list (Tree a) } .
data Words = { if : integer, data : boolean, import : String } .
origin = { x: 0.0, y: 0.0 } .
`;

test.each([
  ["all the fields of a value", "f a = { y: a, x: a } .", "Float -> Flat"],
  ["a field that only it has", "f p = (p.x, p.z.x) .", "Solid -> (integer, Float)"],
  ["a signature", "f : Flat -> Float . f p = p.x + p.y .", "Flat -> Float"],
  ["an annotation", "f ({ x } : Solid) = x .", "Solid -> integer"],
  ["a later use", "f p = let a = p.x + p.y in (a, p == origin) .", "Flat -> (Float, boolean)"],
  ["a later argument", "f = map (\\p -> { ...p, x: p.y }) [origin] .", "list Flat"],
  ["the call of a local function", "f = let get p = p.x in get origin .", "Float"],
  ["recursion", "f t = t.value :: concat-map f t.kids .", "Tree a -> list a"],
  [
    "a polymorphic use",
    "f = let one value = { value, kids: [] } in (one 1, one 'a') .",
    "(Tree integer, Tree Char)",
  ],
  ["keywords", "f w = if w.data then show w.if else w.import .", "Words -> String"],
])("a record is found by %s", (_, text, type) => expect(typeOf(RECORDS + text)).toBe(type));

test("a record from an import's import has fields, and yields to one that the file can name", () => {
  const files = {
    deep: "data Deep = { n : Float } . deep = { n: 0.5 } .",
    near: 'import "deep" . near = deep .',
  };
  expect(typeOf('import "near" . f = near.n .', files)).toBe("Float");
  expect(typeOf('import "near" . data Own = { n : Char } . f r = (r.n, near.n) .', files)).toBe(
    "Own -> (Char, Float)",
  );
});

test("an operator's type is not decided by another definition", () => {
  expect(titles("add a b = a + b . f = add 0.5 .")).toEqual([
    "Argument 1 of `add` must be `integer`, but this is `Float`",
  ]);
});

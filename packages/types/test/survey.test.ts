import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, type Loader, survey } from "../src/index.js";

/** `|` marks the place. */
function at(marked: string, load?: Loader) {
  const offset = marked.lastIndexOf("|");
  const found = survey({ name: "main.pun", text: marked.slice(0, offset) + marked.slice(offset + 1) }, load);
  const meaning = found.mentions().find(({ span }) => span.start === offset)?.meaning;
  const locals = found.scopeAt(offset).filter(({ kind }) => kind === "local" || kind === "parameter");
  return { meaning, scope: found.scopeAt(offset), locals: locals.map(({ name }) => name) };
}

describe("a name's meaning", () => {
  test.each([
    ["|twice f x = f (f x) .", "function", "twice : (a -> a) -> a -> a"],
    ["second x y = (|y) .", "parameter", "y : b"],
    ["|key : (k, v) -> k . key p = fst p .", "function", "key : (k, v) -> k"],
    ["key : (k, v) -> k . key p = fst |p .", "parameter", "p : (k, v)"],
    ["f : 0 -> 0 . |f n = n + 1 .", "function", "f : integer -> integer"],
    ["f xs = case xs of ; _ :: |rest -> 1 :: rest .", "local", "rest : list integer"],
    ["n = let same x = x in |same 1 .", "local", "same : a -> a"],
    ["|n = 1 .", "constant", "n : integer"],
    ["b = |not true .", "function", "not : boolean -> boolean"],
    ["data T k = A | B [k, T k] . t = |B [1, A] .", "constructor", "B [k, T k] : T k"],
    ["m : |Maybe int . m = Nothing .", "type", "data Maybe a = Nothing | Just [a]"],
    ["m : |list a . m = [] .", "type", "list a"],
    ["m : list |a . m = [] .", "type variable", "a"],
    ["property |p xs . reverse xs == xs .", "property", "property p (xs : list integer)"],
    ["bad = ( . wrong = 1 + true . ok n = |n + 1 .", "parameter", "n : integer"],
    ["type |Pair k = (k, list Char) .", "type", "type Pair k = (k, String)"],
    ['s : |String . s = "" .', "type", "type String = list Char"],
    ["f (x : |Float) = x .", "type", "Float"],
    ["c = ('a' : |Char) .", "type", "Char"],
    ["data |B k = { one : k, if : Float } .", "type", "data B k = { one : k, if : Float }"],
    ["data B k = { |one : list k } .", "field", "one : list k"],
    ["data B k = { one : list k } . f b = b.|one ++ [0.5] .", "field", "one : list Float"],
    ["data B = { one : Char } . f b = { ...b, |one: 'a' } .", "field", "one : Char"],
    ["data D = S { k : Char } | C . f (|S { k }) = k .", "constructor", "S { k : Char } : D"],
    ["data D = S { k : Char } | C . f (S { |k: c }) = c .", "field", "k : Char"],
    ["f (a, |b) = a + b * 0.5 .", "parameter", "b : Float"],
    ["f p = case p of ; (a, b) if |b -> a ; _ -> 0 .", "local", "b : boolean"],
    ['names = |sort ["b", "a"] .', "function", "sort : list String -> list String"],
    ["f xs = |sum xs .", "function", "sum : list integer -> integer"],
    ["|wrong n = n + true .", "constant", "wrong"],
  ])("%s", (text, kind, summary) => {
    const { meaning } = at(text);
    expect([meaning?.kind, meaning?.summary()]).toEqual([kind, summary]);
  });

  test("is defined at the nearest binder, in an import, or nowhere in the program", () => {
    const library = { name: "lib.pun", text: "  one = 1 ." };
    expect(at("f x = \\x -> |x .").meaning?.definedAt).toMatchObject({ start: 7, end: 8 });
    expect(at('import "lib.pun" . n = |one .', () => library).meaning?.definedAt).toEqual({
      source: library,
      start: 2,
      end: 5,
    });
    expect(at("n = |abs 1 .").meaning).toMatchObject({ name: "abs", definedAt: undefined });
  });
});

describe("the scope", () => {
  test.each([
    ["f x = let y = |1 in y .", ["x"]],
    ["f x = let y = 1 in |y .", ["y", "x"]],
    ["f = let go n = |n in go .", ["n", "go"]],
    ["f p = case p of ; (a, 0) -> a ; (_, b) -> max b | .", ["b", "p"]],
    ["f x = (\\y -> y) |x .", ["x"]],
    ["f (a, b) = case a of ; c if |b -> c .", ["c", "b", "a"]],
    ["f x = x .\n|", []],
    ["f x = x .\ng first second = if not first then se|", ["g", "first", "second"]],
  ])("%j", (text, locals) => expect(at(text).locals).toEqual(locals));

  test("leaves out what is hidden", () => {
    const { scope } = at("f length = |1 .");
    expect(scope.filter(({ name }) => name === "length").map(({ kind }) => kind)).toEqual(["parameter"]);
  });

  test.each(["f : Ma| . f = 1 .", "type T = Ma| .", "f (x : Ma|) = x ."])("has only types at %j", (text) => {
    const { scope } = at(text);
    expect(scope.map(({ name }) => name)).toEqual(expect.arrayContaining(["Maybe", "String", "Float"]));
    expect(new Set(scope.map(({ kind }) => kind))).toEqual(new Set(["type"]));
  });
});

describe("the fields at a place", () => {
  const library = {
    name: "lib.pun",
    text: `data Line = { sku : String, count : integer } . data Order = { first : Line, count : integer } .
      data Command = Set { key : String, to : Float } | Clear . lines = [{ sku: "a", count: 1 }] .`,
  };
  const fieldsAt = (marked: string) => {
    const [before, after] = `import "lib.pun" .\n${marked}`.split("|");
    return survey({ name: "main.pun", text: before + after }, () => library).fieldsAt(before.length);
  };

  test.each([
    ["f (l : Line) = l.|", "sku count"],
    ["f (l : Line) = l.s|\ng = 1 .", "sku count"],
    ["f (o : Order) = o.first.| + 1 .", "sku count"],
    ["f (o : Order) = o.|count + .", "first count"],
    ["f o = if (o.|\nf : Order -> integer .", "first count"],
    ["n = map (\\l -> l.|) lines", "sku count"],
    ["f l = l.sku ++ (let x = case l.| // why\n\ng = 2 .", "sku count"],
    ["f xs = case xs ++ lines of\n  ; l :: _ if l.|", "sku count"],
    ["property p (o : Order) . o.|", "first count"],
    ["f x = (x.|", "sku count first count"],
    ["f (n : integer) = (n.|", ""],
    ['l = { sku: "a", |', "count"],
    ['l = { |, sku: "a" } .', "count"],
    ["l = { count: 1, | } .", "sku first"],
    ["f (o : Order) = { ...o, first: { c| } }", "sku count"],
    ["f (o : Order) = { ...o, |", "first count"],
    ["c = Set { to: 0.5, |", "key"],
    ["f c = case c of ; Set { |", "key to"],
    ["f : Order -> integer .\nf { |", "first count"],
  ])("%j", (text, names) =>
    expect(
      fieldsAt(text)
        ?.meanings.map(({ name }) => name)
        .join(" "),
    ).toBe(names),
  );

  test.each(["f = \\x.|", "f x = x .|", "l = { sku: |", "p = (1, |", 's = "a.|', "// a.|", "data T = { |"])(
    "are none at %j",
    (text) => expect(fieldsAt(text)).toBeUndefined(),
  );

  test("may follow a full stop, unless a record or a bracket says otherwise", () => {
    const texts = ["f x = x.|", "f x = (x.|", "f (x : Line) = x.|"];
    expect(texts.map((text) => fieldsAt(text)?.mayBeFullStop)).toEqual([true, false, false]);
  });
});

test("with any part cut out of a program, it agrees with `check`, and each mention covers its name", () => {
  const whole = `data T a = A | B [T a, (a, ())] .
size : T a -> int . size t = case t of ; A -> 0 ; B [(l), _] -> 1 + size (l) .
go = rec f . \\n -> let (a, b) = (n, n) in let g x = x in if a <= 0 then [] else g b :: f (n - 1) .
data R = { x : Float, in : Rs } . type Rs = list R .
move (r : R) { x } = case r.in of ; [{ x: y }] if y > x -> { ...r, x } ; _ -> { x: abs 0.5, in: ([] : Rs) } .
property p (t : T bool) n . size t >= length (go n) .`;
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(12), (start, length) => {
      const source = { name: "main.pun", text: whole.slice(0, start) + whole.slice(start + length) };
      const found = survey(source);
      expect(found.diagnostics).toEqual(check(source).diagnostics);
      for (const { span, meaning } of found.mentions())
        expect(source.text.slice(span.start, span.end)).toBe(meaning.name);
      for (const one of [...found.scopeAt(start), ...(found.fieldsAt(start)?.meanings ?? [])])
        expect(one.summary()).toContain(one.name);
    }),
  );
});

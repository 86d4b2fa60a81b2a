import { expect, test } from "vitest";
import { check } from "../src/index.js";
import { checked, programOf, rendered, titles, typeOf } from "./support.js";

const FILES = {
  base: "data T = A | B [0] . make = A . property unseen . false .",
  left: 'import "base" . left = make . shared = 1 . id = true .',
  right: 'import "base" . right t = t == B [true] . shared = 2 .',
  other: "data T = A . other = A .",
  ping: 'import "pong" . ping = 1 .',
  pong: 'import "ping" . pong = ping .',
  faulty: "wrong = 1 + true . unread = ( .",
};

test.each([
  [
    "brings in types, constructors and definitions",
    'import "base" . f : T . f = if true then A else make .',
    "T",
  ],
  ["hides the prelude", 'import "left" . f = id .', "boolean"],
  [
    "is hidden by the file's own names",
    'import "left" . import "right" . shared = () . f = shared .',
    "unit",
  ],
  [
    "gives one type along both sides of a diamond",
    'import "left" . import "right" . f = right left .',
    "boolean",
  ],
  ["may be repeated", 'import "base" . import "base" . f = make .', "T"],
  [
    "shares the blanks of fields",
    'import "base" . import "right" . f t = case t of ; B [x] -> x .',
    "T -> boolean",
  ],
])("an import %s", (_, text, type) => expect(typeOf(text, FILES)).toBe(type));

test("an import brings in no properties", () => {
  expect(programOf('import "base" .', FILES).properties).toEqual([]);
});

test.each([
  ['import "left" . f = make .', "Unknown name `make`"],
  ['import "left" . import "right" . f = shared .', "More than one import defines `shared`"],
  ['import "base" . import "other" . f = A .', "More than one import defines `A`"],
  ['import "base" . import "other" . f : T . f = make .', "More than one import defines `T`"],
  ['import "ping" . f = ping .', "These imports form a cycle: ping -> pong -> ping"],
  ['import "test.pun" .', "These imports form a cycle: test.pun -> test.pun"],
  ['import "absent" . f = whatever Unknown .', 'Cannot import "absent": there is no such file'],
])("%s has one error", (text, title) => expect(titles(text, FILES)).toEqual([title]));

test("an imported file's errors are reported there, and cause none in the importer", () => {
  const { diagnostics } = checked('import "faulty" . f = wrong ++ unread .', FILES);
  expect(diagnostics.map(({ labels }) => labels[0].span.source.name)).toEqual(["faulty", "faulty"]);
});

test("two types with one name are told apart", () => {
  const { diagnostics } = checked('import "base" . import "other" . f = make == other .', FILES);
  expect(rendered(diagnostics)).toContain("two types with one name");
});

test("a constructor that the file cannot name gets a name of its own", () => {
  const { scope, nameOf } = programOf('import "base" . import "other" .', FILES);
  expect(scope.constructors.get("A").map(nameOf)).toEqual(["A'", "A''"]);
});

test("without a loader, an import is an error", () => {
  expect(check({ name: "a", text: 'import "b" .' }).program).toBeUndefined();
});

const padded = (text, mebibytes) => `${text} //`.padEnd(mebibytes * 2 ** 20, "x");

test("the sum of a program's files is bounded, with one error, and nothing more is read", () => {
  const names = Array.from({ length: 12 }, (_, at) => `f${at}`);
  const read = [];
  const load = (name) => {
    read.push(name);
    return { name, text: padded(`${name} = 1 .`, 3) };
  };
  const text = `${names.map((name) => `import "${name}" .`).join("\n")} last = f11 .`;
  const { diagnostics } = check({ name: "main", text }, load);
  expect(diagnostics).toHaveLength(1);
  expect(rendered(diagnostics)).toContain(
    'main:6:1: error: Cannot import "f5": with it, the program\'s files together pass the limit of 16 MiB',
  );
  expect(read).toEqual(names.slice(0, 6));
});

test("a file counts once towards that sum, however often it is imported", () => {
  expect(titles('import "big" . '.repeat(12), { big: padded("n = 1 .", 3) })).toEqual([]);
});

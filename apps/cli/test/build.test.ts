import { readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";
import { BIN, folder } from "./support.js";

const AWKWARD = `
// \`\${process.exit(3)}\` */ "; </script> \\u
import "lib/box.pun" .
import "lib/other.pun" .
data Int = Int [integer] | Odd' .
data Array a = Array [list (list a), bst a boolean, (a, unit)] .
data Hidden = Hidden [integer -> integer] .
add-one n = n + 1 .
addOne n = n + 2 .
add-one' n = n + 3 .
delete n = n + 4 .
delete_ n = n + 5 .
default = 6 .
__proto__ n = n > 7 .
arbitraries = 8 .
undefined = 9 .
größe-2 xs = length xs .
unbox b = case b of ; Box [x] -> x + other .
rows a = case a of ; Array [xs, _, _] -> xs .
twice f x = f (f x) .
property never n . n < 3 .
`;

const CONSUMER = `
import fc from "fast-check";
import * as m from "./src/main.mjs";

const array: m.Array<m.Int> = { tag: "Array", fields: [[[1n]], null, [1, []]] };
const own: m.Int_ = { tag: "Odd'" };
const rows: m.Int[][] = m.rows(array);
const above: m.Int[] = fc.sample(m.arbitraries.__proto___, { seed: 1, numRuns: 20 });
const [drawn]: m.Array<m.Int>[] = fc.sample(m.arbitraries.Array, { seed: 1, numRuns: 1 });
console.log(JSON.stringify([
  m.addOne_(0), m.addOne(0), m.addOne__(0), m.delete__(0), m.delete_(0), m.default_(), m.arbitraries_(),
  m.undefined_(), m.größe_2([1, 2] as const), m.unbox({ tag: "Box", fields: [1] }), rows, own, drawn.tag,
  above.every(m.__proto___), m.properties.map(({ name }) => name),
]));

export function mistakes(): void {
  // @ts-expect-error: not an integer
  m.addOne("1");
  // @ts-expect-error: an argument is missing
  m.addOne();
  // @ts-expect-error: a result may be a bigint
  const n: number = m.addOne(1);
  // @ts-expect-error: no such constructor
  m.unbox({ tag: "Crate", fields: [1] });
  // @ts-expect-error: a field too many
  m.unbox({ tag: "Box", fields: [1, 2] });
  // @ts-expect-error: it takes a function, so it is left out
  m.twice;
  // @ts-expect-error: it holds a function
  m.arbitraries.Hidden;
  // @ts-expect-error: an arbitrary of another type
  const flags: fc.Arbitrary<boolean> = m.arbitraries.Int;
}
`;

test("a module has precise types and safe names, and needs only fast-check", () => {
  const { cwd, pun, tsc, node, read } = project(["fast-check"], {
    "src/main.pun": AWKWARD,
    "src/lib/box.pun": "data Box a = Box [a] .",
    "src/lib/other.pun": 'import "box.pun" . other = 10 .',
    "use.mts": CONSUMER,
  });
  expect(pun("build", join(cwd, "src/main.pun"))).toMatchObject({
    status: 0,
    stderr: "warning: Left out, because functions cannot pass as data: twice\n",
  });
  expect(read("src/main.mjs")).not.toContain(cwd);
  for (const source of ["src/main.pun", "src/lib"]) rmSync(join(cwd, source), { recursive: true });
  expect(tsc("use.mts")).toEqual({ status: 0, output: "" });
  const expected = [1, 2, 3, 4, 5, 6, 8, 9, 2, 11, [[1]], { tag: "Odd'" }, "Array", true, ["never"]];
  expect(node("use.mjs").output).toBe(`${JSON.stringify(expected)}\n`);
});

test("it replaces its own files, and no others", () => {
  const { cwd, pun, write, read } = folder({ "a.pun": "one = 1 .", "b.d.ts": "mine" });
  expect(pun("build", "a.pun", "--out", "out/a.js").stdout).toBe("wrote out/a.js and out/a.d.ts\n");
  write("a.pun", "two = 2 .");
  expect(pun("build", "a.pun", "--out", "out/a.js").status).toBe(0);
  expect(read("out/a.d.ts")).toContain("function two()");
  const refused = pun("build", "a.pun", "--out", "b.js");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("Will not overwrite b.d.ts") });
  expect(readdirSync(cwd).sort()).toEqual(["a.pun", "b.d.ts", "out"]);
  expect(read("b.d.ts")).toBe("mine");
});

test.each([
  [["bad.pun"], "bad.pun:1:7: error"],
  [["a.pun", "--out", "a.ts"], "must end in .js or .mjs"],
  [["a.pun", "--out", "a.pun/a.js"], "Cannot write a.pun/a.js"],
])("%j is refused, and writes nothing", (args, message) => {
  const { cwd, pun } = folder({ "a.pun": "one = 1 .", "bad.pun": "one = tru ." });
  expect(pun("build", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd).sort()).toEqual(["a.pun", "bad.pun"]);
});

test("the bundles that `check` loads hold no fast-check", () => {
  const holdsIt = (name) =>
    readFileSync(join(dirname(BIN), name), "utf8").includes("canShrinkWithoutContext");
  expect(["pun.cjs", "worker.cjs", "embedding.cjs"].filter(holdsIt)).toEqual(["embedding.cjs"]);
});

const RECORDS = String.raw`
data String = String [list Char] .
data Record = { __proto__ : Float, tag : Char, if : list Char, unit-price : Maybe Float } .
data Array a = { items : list a, inner : Maybe (Inner a) } .
data Inner a = Inner { all : list a } .
data Clash = Clash { tag : integer } | Other .
type Rows = list Record .
type Pair a = (a, list a) .
type Int = Float .
price (r : Record) = r.__proto__ .
wrap (s : list Char) = { items: s, inner: Just [Inner { all: s }] } .
words (s : list Char) = { items: [s], inner: Nothing } .
short (s : list Char) = length s == 2 .
clash c = c == Other .
hostile = "\x1B[31m ${`\u202E \u2028 \` \${1}`} */ </script> ]]> \" ' \\" ++ [chr 55296] .
`;

const USES_RECORDS = `
import fc from "fast-check";
import * as m from "./main.mjs";

const row: m.Record = { ["__proto__"]: -0, tag: "😀", if: "", "unit-price": { tag: "Just", fields: [0.5] } };
const rows: m.Rows[] = fc.sample(m.arbitraries.Rows, { seed: 1, numRuns: 20 });
const pair: m.Pair<boolean> = [true, [false]];
const float: m.Int_ = 0.5;
const own: m.String = { tag: "String", fields: ["a"] };
const { items, inner } = m.wrap("ab");
const texts: string[] = [items, inner.tag === "Just" ? inner.fields[0].all : ""];
const words: readonly string[] = m.words("ab").items;
const short: string[] = fc.sample(m.arbitraries.short, { seed: 1, numRuns: 20 });
console.log(JSON.stringify([
  Object.is(m.price(row), -0), texts, words, short.every((s) => Array.from(s).length === 2),
  rows.flat().length > 0 && rows.flat().every((one) => Object.keys(one).join() === Object.keys(row).join()),
  m.hostile(),
]));

export function mistakes(): void {
  // @ts-expect-error: a field is missing
  m.price({ ["__proto__"]: 1, tag: "a", if: "" });
  // @ts-expect-error: a float is no bigint
  m.price({ ...row, ["__proto__"]: 1n });
  // @ts-expect-error: a list of characters is no array
  m.wrap("ab").items.map;
  // @ts-expect-error: its field would take the place of its name
  const clash: m.Clash = { tag: "Clash" };
}
`;

test("records, text, floats and aliases have precise types, whatever they are called", () => {
  const { pun, tsc, node, read } = project(["fast-check"], { "main.pun": RECORDS, "use.mts": USES_RECORDS });
  expect(pun("build", "main.pun")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^warning: Left out, because a type has a field `tag` in `Clash`.*: clash\n$/,
    ),
  });
  expect(read("main.mjs")).not.toMatch(/<\/script|[\u202E\u2028]/);
  expect(tsc("use.mts")).toEqual({ status: 0, output: "" });
  const hostile = `\x1B[31m \u202E \u2028 \` \${1} */ </script> ]]> " ' \\\uD800`;
  expect(JSON.parse(node("use.mjs").output)).toEqual([true, ["ab", "ab"], ["ab"], true, true, hostile]);
});

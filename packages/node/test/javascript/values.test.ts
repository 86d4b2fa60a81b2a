// The native mapping, through a call.
import { expect, test } from "vitest";
import { folder, identity } from "../harness/folder.js";

const TYPES = `data Size = Small | Large .
data Line = { sku : String, note : Maybe String } .
data Command = Set { key : Char } | Pair [integer, Size] | Stop .`;

const FORMS = [
  ["integer", "-9007199254740991", "-9007199254740991"],
  ["list Float", "[0.5, -0.0]", "[0.5, -0]"],
  ["(boolean, Char, String)", `(true, '😀', "a\\n")`, '[true, "😀", "a\\n"]'],
  ["list (Maybe integer)", "[Just [0], Nothing]", "[0, undefined]"],
  ["list Size", "[Small, Large]", '["Small", "Large"]'],
  ["Line", '{ sku: "", note: Nothing }', '{ sku: "" }'],
  [
    "list Command",
    "[Set { key: 'k' }, Pair [1, Large], Stop]",
    '[{ tag: "Set", key: "k" }, { tag: "Pair", fields: [1, "Large"] }, { tag: "Stop" }]',
  ],
  [
    "list (Maybe (bst integer integer))",
    "[Just [leaf], Nothing, Just [[node leaf 1 2 leaf]]]",
    "[null, undefined, { left: null, key: 1, value: 2, right: null }]",
  ],
];

const each = (text, between) => FORMS.map(([type, value], at) => text(type, at, value)).join(between);

test("each form crosses both ways", async () => {
  const { outcomes } = folder({
    "f.mjs": `import { isDeepStrictEqual } from "node:util";
      ${FORMS.map(([, , data], at) => `export const v${at} = ${data}, is${at} = (data) => isDeepStrictEqual(data, v${at});`).join("\n")}
      export const same = (data) => data;`,
    "a.pun": `${TYPES}
${each((type, at) => `import "./f.mjs" { v${at} : ${type}, is${at} : ${type} -> boolean, same as same${at} : ${type} -> ${type} } .`, "\n")}
property forms . ${each((_, at, value) => `v${at} == ${value} && is${at} (${value})`, " && ")} .
property back ${each((_, at) => `x${at}`, " ")} . ${each((_, at) => `same${at} x${at} == x${at}`, " && ")} .`,
  });
  expect(await outcomes({ tests: 300, jobs: 1 })).toMatchObject([
    { status: "passed" },
    { status: "passed", tests: 300 },
  ]);
});

const read = (type, data) =>
  folder({
    "f.mjs": `export const f = () => (${data});`,
    "a.pun": `${TYPES}\nimport "./f.mjs" { f : unit -> ${type} } .`,
  }).evaluate("f ()");

test("a result may be a bigint, `null`, anything for `unit`, or an object with more fields", async () => {
  expect(
    await read("(integer, Maybe Size, unit, Line)", '[2n ** 70n, null, 7, { sku: "a", more: 1 }]'),
  ).toEqual({ value: '(1180591620717411303424, Nothing, (), { sku: "a", note: Nothing })' });
});

test.each([
  ["integer", "2 ** 60", "result: 1152921504606847000 may have been rounded"],
  ["list Line", '[{ sku: "a" }, { sku: "b", note: 1 }]', "result[1].note: expected a string, but got 1"],
  [
    "list Command",
    '[{ tag: "Pair", fields: [1, "Huge"] }]',
    'result[0].fields[1]: expected "Small" or "Large"',
  ],
  ["Command", '{ tag: "Go" }', "result.tag: expected"],
  ["list integer", "new Set()", "expected an array, but got an instance of Set"],
  ["list integer", "[Promise.resolve(1)]", "result[0]: expected an integer, but got a promise"],
])("a misfit for `%s` has its path", async (type, data, message) => {
  expect(await read(type, data)).toEqual({ error: expect.stringContaining(message) });
});

test("integers stay within 32 bits, and one that a number cannot hold discards its input", {
  tags: ["slow"],
}, async () => {
  const place = identity("export const f = (n) => n | 0;");
  expect(await place.outcome()).toMatchObject({ status: "passed", discarded: 0 });
  place.write("f.mjs", "export const f = (n) => n;");
  place.write(
    "a.pun",
    'import "./f.mjs" { f : integer -> integer } . property cube n . f (n * n * n) == n * n * n .',
  );
  const { status, discarded } = await place.outcome();
  expect([status, discarded > 0]).toEqual(["passed", true]);
});

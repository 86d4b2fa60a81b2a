// Imported code may change the built-ins that pun's own code in its process relies on.
import { expect, test } from "vitest";
import { folder } from "../harness/folder.js";

const PROGRAM = `import "./changes.cjs" { intact : unit -> boolean } .
import "./f.mjs" { copy : (String, list integer) -> (String, list integer) } .
import "./g.cjs" { risky : String -> integer } .
property copies row . copy row == row && intact () .
property throws s . risky s == 0 .`;

const OTHERS = {
  "a.pun": PROGRAM,
  "f.mjs": "export const copy = async (row) => [row[0], row[1].slice()];",
  "g.cjs": `exports.risky = (s) => {
    if (s === "open sesame") throw new Error("found");
    return 0;
  };`,
};

/** Each has a change, and a term that says whether the code still sees it. */
const CHANGES = {
  "toJSON on prototypes": [
    "for (const one of [Array, Object, BigInt, String]) one.prototype.toJSON = () => 'mine';",
    "[].toJSON() === (1n).toJSON()",
  ],
  "enumerable additions": [
    `for (const key of ["title", "hint", "tag", "trouble", "origin", "loading", "stack"]) Object.prototype[key] = "mine";
    Array.prototype.last = () => "mine";`,
    "({}).title === [].last()",
  ],
  "a replaced JSON": [
    "globalThis.JSON = { stringify: () => 'mine', parse: () => 'mine' };",
    "JSON.parse('1') === 'mine'",
  ],
  "a stubbed fs": [
    `const fs = require("node:fs");
    for (const key of ["readSync", "writeSync", "statSync", "existsSync", "writeFileSync"]) fs[key] = () => 0;
    require("node:module").syncBuiltinESMExports();`,
    'require("node:fs").statSync(".") === 0',
  ],
  "replaced methods": [
    `Array.prototype.entries = function () { return this; };
    Array.prototype.toReversed = Array.prototype.flatMap = Array.from = () => "mine";
    Number.isSafeInteger = () => false;`,
    'Array.from([]) === "mine"',
  ],
};

const WHEN = {
  "as it loads": (change, seen) => `${change}\nexports.intact = () => ${seen};`,
  "on its first call": (change, seen) =>
    `let isSetUp;\nexports.intact = () => { if (!isSetUp) { ${change} } isSetUp = true; return ${seen}; };`,
};

const ALL = ["\n", " && "].map((separator, at) =>
  Object.values(CHANGES)
    .map((one) => one[at])
    .join(separator),
);

test.each(Object.keys(WHEN))("a module that changes built-ins %s is tested like any other", async (when) => {
  const place = folder({ ...OTHERS, "changes.cjs": WHEN[when](...ALL) });
  const { outcomes, messages } = await place.check({ tests: 200, jobs: 1 });
  expect(messages).toEqual([]);
  expect(outcomes).toMatchObject([
    { status: "passed", tests: 200 },
    { counterexample: { s: '"open sesame"' }, halt: { stack: [{ file: "g.cjs", line: 2 }] } },
  ]);
});

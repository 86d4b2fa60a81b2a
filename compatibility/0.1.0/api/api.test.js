import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const EXPORTS = JSON.parse(read("exports.json"));
const LIBRARIES = Object.keys(EXPORTS);

// With `--noUnusedLocals` below, a name that is imported is also used.
test.each(LIBRARIES)("the program imports every export of %s", (name) => {
  const [, list] = new RegExp(`import \\{([^}]*)\\} from "@pun-lang/${name}"`).exec(read(`${name}.ts`));
  expect(list.match(/\w+(?=\s*(,|$))/g).sort()).toEqual(EXPORTS[name]);
});

test("the program compiles under strict, and runs", () => {
  const { tsc, node } = copyOf(import.meta.url);
  const quiet = { status: 0, stdout: "", stderr: "" };
  expect(tsc("--noUnusedLocals", ...LIBRARIES.map((name) => `${name}.ts`))).toEqual(quiet);
  for (const name of LIBRARIES) expect(node(`${name}.js`), name).toEqual(quiet);
});

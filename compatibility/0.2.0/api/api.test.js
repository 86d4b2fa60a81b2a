import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const ADDED = JSON.parse(read("exports.json"));
const LIBRARIES = Object.keys(ADDED);

// With `--noUnusedLocals` below, a name that is imported is also used.
test.each(LIBRARIES.filter((name) => ADDED[name].length > 0))(
  "the program imports every export that %s gained",
  (name) => {
    const [, list] = new RegExp(`import \\{([^}]*)\\} from "@pun-lang/${name}"`).exec(read(`${name}.ts`));
    expect(list.match(/\w+(?=\s*(,|$))/g)).toEqual(expect.arrayContaining(ADDED[name]));
  },
);

test("the program compiles under strict, and runs", () => {
  const { tsc, node, write } = copyOf(import.meta.url);
  const quiet = { status: 0, stdout: "", stderr: "" };
  write("main.ts", LIBRARIES.map((name) => `import "./${name}.js";\n`).join(""));
  expect(tsc("--noUnusedLocals", "main.ts")).toEqual(quiet);
  expect(node("main.js")).toEqual(quiet);
});

// What a property asks of its host.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "./support.js";

test("no source imports a test runner", () => {
  const folder = new URL("../src/", import.meta.url);
  const imported = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap(
      (name) => readFileSync(new URL(name, folder), "utf8").match(/(?<=^\S.*from ")[^.][^"]*/gm) ?? [],
    );
  expect(imported).toContain("@pun-lang/gen");
  expect(imported.filter((name) => !/^(?:@pun-lang\/|node:(?!test))/.test(name))).toEqual([]);
});

test("a report has the arguments and the host's command, and its stack only the user's frames", async () => {
  const { error } = await run({ xs: ["int"] }, (xs) => xs.length < 2, { seed: 7 });
  expect(error.message).toMatch(
    /^The property returned false\.\n\nFailed after \d+ tests:\n {4}xs = \[0, 0\]\n/,
  );
  expect(error.message).toContain("Replay: PUN_SEED=7 runner a.test.ts --grep 'law$'");
  expect(error.stack).toContain("host.test.ts");
  expect(error.stack).not.toMatch(/\/src\/|node_modules/);
});

test("a report says which arguments do not matter", async () => {
  const { error } = await run({ n: "int", flag: "boolean" }, (n) => n < 3);
  expect(error.message).toContain("    n = 3\n    flag = false   // any value fails\n");
});

test("the host's assertions are reset for each input, and a soft failure counts", async () => {
  const log = [];
  let soft: unknown;
  const assertions = {
    begin: () => {
      soft = undefined;
      log.push("begin");
    },
    takeUnawaited: () => [],
    takeSoftError: () => soft,
    countError: () => undefined,
    end: () => log.push("end"),
  };
  const body = (n) => {
    log.push("call");
    if (n > 4) soft = new Error("softly");
  };
  const { args, error } = await run({ n: "int" }, body, {}, { assertions });
  expect([args, error.message.split("\n")[0]]).toEqual(["5", "softly"]);
  expect(log.join(" ")).toMatch(/^(?:begin call )+end$/);
});

test("a property's options come before the host's", async () => {
  const host = { defaults: { seed: 3, tests: 20, store: false } };
  expect(await run({ n: "int" }, () => true, { tests: 30 }, host)).toMatchObject({ seed: 3, tests: 30 });
});

test("a cancelled run ends", async () => {
  const controller = new AbortController();
  const body = () => controller.abort();
  const result = await run({ n: "int" }, body, { time: 1000 }, { signal: controller.signal });
  expect(result).toMatchObject({ tests: 1, endedBy: "stop" });
});

test.each([
  [
    { path: "x", problem: "is a symbol", remedy: "Take a string." },
    () => true,
    {},
    "x is a symbol. Take a string.",
  ],
  [{ n: "int" }, 5, {}, "must be a function, but is 5"],
  [{ n: "int" }, () => true, { test: 5 }, "no option `test`"],
  [{ n: "int" }, () => true, { tests: 0 }, "1 or more, but is 0"],
])("what cannot be checked is refused: %#", async (types, body, options, text) => {
  const { status, error } = await run(types, body, options);
  expect([status, error.name]).toEqual([undefined, "PropertyError"]);
  expect(error.message).toContain(text);
});

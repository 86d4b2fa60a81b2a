import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const SOURCE = "property small xs . sum xs < 1000 .";
const entries = (cwd) =>
  readdirSync(join(cwd, ".pun"), { recursive: true })
    .filter((path) => /\.(json|tmp)$/.test(path))
    .map((path) => join(".pun", path));

function failedOnce() {
  const place = folder({ "a.pun": SOURCE });
  place.pun("check");
  return { ...place, entry: entries(place.cwd)[0] };
}

test("a failure is kept as readable values, and is tried first after unrelated edits", () => {
  const { entry, read, write, report } = failedOnce();
  expect(JSON.parse(read(entry))).toEqual({
    version: 1,
    file: "a.pun",
    property: "small",
    arguments: [{ name: "xs", value: "[1000]" }],
  });
  write("a.pun", `other = 1 .\n\n${SOURCE.replaceAll("xs", "ys")}`);
  expect(report("--tests", "1").properties).toMatchObject([
    { foundBy: "memory", counterexample: { ys: "[1000]" } },
  ]);
});

test("an entry that no longer fits the types is passed over, and kept", () => {
  const { entry, write, pun, cwd } = failedOnce();
  write("a.pun", "property small b . b || not b .");
  expect(pun("check")).toMatchObject({ status: 0, stderr: "" });
  expect(entries(cwd)).toEqual([entry]);
});

test.each([
  ['{"version": 1, "argum', "it is damaged"],
  ['{"version": 1, "arguments": [null]}', "it is damaged"],
  ["null", "it is damaged"],
  ['{"version": 2}', "from a newer pun"],
])("%s gives a warning and is not overwritten", (contents, warning) => {
  const { entry, write, read, pun } = failedOnce();
  write(entry, contents);
  expect(pun("check")).toMatchObject({ status: 1, stderr: expect.stringContaining(warning) });
  expect(read(entry)).toBe(contents);
});

test("a store that cannot be written gives a warning, and the report still comes", () => {
  const { pun, read } = folder({ "a.pun": SOURCE, ".pun": "a file in the way" });
  expect(pun("check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("xs = [1000]"),
    stderr: expect.stringContaining("warning: Cannot remember"),
  });
  expect(read(".pun")).toBe("a file in the way");
});

test("--no-store neither reads nor writes", () => {
  expect(failedOnce().report("--no-store", "--tests", "1").properties[0].status).toBe("passed");
  const { pun, cwd } = folder({ "a.pun": SOURCE });
  expect([pun("check", "--no-store").status, existsSync(join(cwd, ".pun"))]).toEqual([1, false]);
});

test("runs at once lose nothing of each other's", async () => {
  const { start, cwd, read } = folder({ "a.pun": `${SOURCE} property b n . n < 1 . property c n . n < 2 .` });
  const runs = ["b", "c", "b"].map((name) => start("check", "--only", "small", "--only", name));
  await Promise.all(runs.map(({ exit }) => exit));
  expect(runs.map(({ output }) => output()).join()).not.toContain("warning");
  expect(
    entries(cwd)
      .map((entry) => JSON.parse(read(entry)).property)
      .sort(),
  ).toEqual(["b", "c", "small"]);
});

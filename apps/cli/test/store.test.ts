// What the command adds to the store: its flag, its warnings, and several processes at once.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const SOURCE = "property small xs . sum xs < 1000 .";
const entries = (cwd) =>
  readdirSync(join(cwd, ".pun"), { recursive: true })
    .filter((path) => /\.(json|tmp)$/.test(path))
    .map((path) => join(".pun", path));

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
  const { pun, report, cwd } = folder({ "a.pun": SOURCE });
  expect([pun("check", "--no-store").status, existsSync(join(cwd, ".pun"))]).toEqual([1, false]);
  pun("check");
  expect(report("--no-store", "--tests", "1").properties[0].status).toBe("passed");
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

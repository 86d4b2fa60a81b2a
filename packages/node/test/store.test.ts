import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./harness/folder.js";

const SOURCE = "property small xs . sum xs < 1000 .";
const entries = (cwd) =>
  readdirSync(join(cwd, ".pun"), { recursive: true })
    .filter((path) => /\.(json|tmp)$/.test(path))
    .map((path) => join(".pun", path));

async function failedOnce() {
  const place = folder({ "a.pun": SOURCE });
  await place.check();
  return { ...place, entry: entries(place.cwd)[0] };
}

test("a failure is kept as readable values, and is tried first after unrelated edits", async () => {
  const { entry, read, write, outcomes } = await failedOnce();
  expect(JSON.parse(read(entry))).toEqual({
    version: 1,
    file: "a.pun",
    property: "small",
    arguments: [{ name: "xs", value: "[1000]" }],
  });
  write("a.pun", `other = 1 .\n\n${SOURCE.replaceAll("xs", "ys")}`);
  expect(await outcomes({ tests: 1 })).toMatchObject([
    { foundBy: "memory", counterexample: { ys: "[1000]" } },
  ]);
});

test("an entry that no longer fits the types is passed over, and kept", async () => {
  const { entry, write, check, cwd } = await failedOnce();
  write("a.pun", "property small b . b || not b .");
  expect(await check()).toMatchObject({ outcomes: [{ status: "passed" }], messages: [] });
  expect(entries(cwd)).toEqual([entry]);
});

test.each([
  ['{"version": 1, "argum', "it is damaged"],
  ['{"version": 1, "arguments": [null]}', "it is damaged"],
  ["null", "it is damaged"],
  ['{"version": 2}', "from a newer pun"],
])("%s gives a warning and is not overwritten", async (contents, warning) => {
  const { entry, write, read, check } = await failedOnce();
  write(entry, contents);
  expect(await check()).toMatchObject({
    outcomes: [{ status: "failed" }],
    messages: expect.arrayContaining([expect.stringContaining(warning)]),
  });
  expect(read(entry)).toBe(contents);
});

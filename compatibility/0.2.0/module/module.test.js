import { expect, test } from "vitest";
import { copyOf } from "../../support.js";

function useModule({ tsc, node }) {
  const quiet = { status: 0, stdout: "", stderr: "" };
  expect(tsc("client.ts")).toEqual(quiet);
  expect(node("client.js")).toEqual(quiet);
}

test("the client compiles and runs with the module that the release wrote", () => {
  useModule(copyOf(import.meta.url));
});

test("today's build replaces that module, and the client compiles and runs with the new one", () => {
  const copy = copyOf(import.meta.url);
  const files = ["model.mjs", "model.d.mts"];
  for (const file of files) copy.write(file, `${copy.read(file)}// The old file.\n`);
  expect(copy.pun("build", "model.pun", "--native").status).toBe(0);
  expect(files.filter((file) => copy.read(file).includes("// The old file."))).toEqual([]);
  useModule(copy);
});

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./harness/folder.js";

/** `link` leads to `far/inner`, so `link/..` is `far`. */
function linked(files) {
  const place = folder({ "far/inner/keep.txt": "", ...files });
  symlinkSync("far/inner", join(place.cwd, "link"));
  return place;
}

describe("`..` after a link", () => {
  test("two files that read alike as text are both checked, and remembered apart", async () => {
    const { outcomes } = linked({
      "a.pun": "property p n . n < 5 .",
      "far/a.pun": "property p n . n > -7 .",
    });
    expect(await outcomes({ paths: ["a.pun", "link/../a.pun"] })).toHaveLength(2);
    expect(await outcomes({ paths: ["far/a.pun"] })).toMatchObject([
      { foundBy: "memory", counterexample: { n: "-7" } },
    ]);
  });

  test("a failure that was stored under the path's text is still found", async () => {
    const source = "property small xs . sum xs < 1000 .";
    const { outcomes } = linked({ "a.pun": source, "far/a.pun": source });
    await outcomes({ paths: ["a.pun"] });
    expect(await outcomes({ paths: ["link/../a.pun"] })).toMatchObject([{ foundBy: "memory" }]);
  });
});

describe("an import", () => {
  test.each([
    ["link/a.pun", "far/inner/a.pun", "../lib.pun", "far/lib.pun"],
    ["link/../a.pun", "far/a.pun", "lib.pun", "far/lib.pun"],
    ["a.pun", "a.pun", "link/../lib.pun", "far/lib.pun"],
    ["alias.pun", "far/a.pun", "lib.pun", "far/lib.pun"],
    ["link/a.pun", "far/inner/a.pun", "../lib.pun", "lib.pun"],
    ["link/../a.pun", "far/a.pun", "lib.pun", "lib.pun"],
    ["alias.pun", "far/a.pun", "lib.pun", "lib.pun"],
  ])("in %s, which is %s, of %s finds %s", async (path, real, written, library) => {
    const { evaluate, cwd } = linked({ [real]: `import "${written}" .`, [library]: "n = 7 ." });
    symlinkSync(real, join(cwd, "alias.pun"));
    expect(await evaluate("n", path)).toEqual({ value: "7" });
  });

  test.each([
    ["link/a.pun", "1"],
    ["link/../b.pun", "2"],
  ])("in %s that can mean two files gives a warning", async (path, value) => {
    const { evaluate } = linked({
      "far/inner/a.pun": 'import "../lib.pun" .',
      "far/b.pun": 'import "lib.pun" .',
      "lib.pun": "n = 1 .",
      "far/lib.pun": "n = 2 .",
    });
    expect(await evaluate("n", path)).toEqual({
      value,
      messages: [expect.stringMatching(/^warning: .* can mean \S*lib.pun or \S*lib.pun/)],
    });
  });
});

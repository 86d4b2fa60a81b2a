import { existsSync, linkSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./support.js";

const [MESSY, TIDY] = ["f   x=x+1.", "f x = x + 1 .\n"];

/** `link` leads to `far/inner`, so `link/..` is `far`. */
function linked(files) {
  const place = folder({ "far/inner/keep.txt": "", ...files });
  symlinkSync("far/inner", join(place.cwd, "link"));
  return place;
}

describe("`..` after a link", () => {
  test.each(["link/../a.pun", "link/.."])("fmt %s writes the file that it read", (path) => {
    const { pun, read } = linked({ "a.pun": "other=1.", "far/a.pun": MESSY });
    expect(pun("fmt", path).status).toBe(0);
    expect([read("a.pun"), read("far/a.pun")]).toEqual(["other=1.", TIDY]);
  });

  test("build writes where the system would, and overwrites nothing of the user's", () => {
    const { pun, read, cwd } = linked({ "a.pun": TIDY, "out.mjs": "mine" });
    for (const _ of ["new", "again"])
      expect(pun("build", "a.pun", "--out", "link/../out.mjs").status).toBe(0);
    expect(pun("build", "a.pun", "--out", "absent/../out.mjs").stderr).toContain("Will not overwrite");
    expect([read("out.mjs"), existsSync(join(cwd, "far/out.d.mts"))]).toEqual(["mine", true]);
  });

  test("--watch follows the file that is imported", async () => {
    const { start, write } = linked({ "far/inner/a.pun": 'import "../lib.pun" . property p . n == 2 .' });
    const run = start("check", "link/a.pun", "--watch");
    await run.sees("Watching");
    write("far/lib.pun", "n = 2 .");
    await run.sees("1 passed");
  });
});

describe("fmt", () => {
  test.each([1, 2])("loses nothing when a file with %i names has no room to grow", (names) => {
    const text = Array.from({ length: 45 }, (_, at) => `f${at}=1+1+1.`).join("");
    const { shell, read, cwd } = folder({ "a.pun": text });
    if (names > 1) linkSync(join(cwd, "a.pun"), join(cwd, "twin"));
    // One block of 512 bytes holds the old text, but not the new.
    expect(shell("ulimit -f 1; pun fmt")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Cannot write"),
    });
    expect([read("a.pun"), readdirSync(cwd).length]).toEqual([text, names]);
  });
});

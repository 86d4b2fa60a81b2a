import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  linkSync,
  readdirSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, folder } from "./support.js";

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

  test("two files that read alike as text are both checked, and remembered apart", () => {
    const { report } = linked({ "a.pun": "property p n . n < 5 .", "far/a.pun": "property p n . n > -7 ." });
    expect(report("a.pun", "link/../a.pun").properties).toHaveLength(2);
    expect(report("far/a.pun").properties).toMatchObject([
      { foundBy: "memory", counterexample: { n: "-7" } },
    ]);
  });

  test("a failure that was stored under the path's text is still found", () => {
    const source = "property small xs . sum xs < 1000 .";
    const { pun, report } = linked({ "a.pun": source, "far/a.pun": source });
    pun("check", "a.pun");
    expect(report("link/../a.pun").properties).toMatchObject([{ foundBy: "memory" }]);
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

describe("an import", () => {
  test.each([
    ["link/a.pun", "far/inner/a.pun", "../lib.pun", "far/lib.pun"],
    ["link/../a.pun", "far/a.pun", "lib.pun", "far/lib.pun"],
    ["a.pun", "a.pun", "link/../lib.pun", "far/lib.pun"],
    ["alias.pun", "far/a.pun", "lib.pun", "far/lib.pun"],
    ["link/a.pun", "far/inner/a.pun", "../lib.pun", "lib.pun"],
    ["link/../a.pun", "far/a.pun", "lib.pun", "lib.pun"],
    ["alias.pun", "far/a.pun", "lib.pun", "lib.pun"],
  ])("in %s, which is %s, of %s finds %s", (path, real, written, library) => {
    const { pun, cwd } = linked({ [real]: `import "${written}" .`, [library]: "n = 7 ." });
    symlinkSync(real, join(cwd, "alias.pun"));
    expect(pun("eval", path, "-e", "n")).toEqual({ status: 0, stdout: "7\n", stderr: "" });
  });

  test.each([
    ["link/a.pun", "1\n"],
    ["link/../b.pun", "2\n"],
  ])("in %s that can mean two files gives a warning", (path, stdout) => {
    const { pun } = linked({
      "far/inner/a.pun": 'import "../lib.pun" .',
      "far/b.pun": 'import "lib.pun" .',
      "lib.pun": "n = 1 .",
      "far/lib.pun": "n = 2 .",
    });
    expect(pun("eval", path, "-e", "n")).toEqual({
      status: 0,
      stdout,
      stderr: expect.stringMatching(/^warning: .* can mean \S*lib.pun or \S*lib.pun/),
    });
  });
});

describe("fmt", () => {
  const isRoot = process.getuid?.() === 0;

  test.each([MESSY, `${MESSY}${" ".repeat(50)}`])("keeps hard links to %j", (text) => {
    const { pun, read, cwd } = folder({ "a.pun": text });
    linkSync(join(cwd, "a.pun"), join(cwd, "twin"));
    expect(pun("fmt").status).toBe(0);
    expect([read("a.pun"), read("twin"), readdirSync(cwd)]).toEqual([TIDY, TIDY, ["a.pun", "twin"]]);
  });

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

  test.runIf(isRoot).each([0, 4321])("run by user %i keeps another's ownership, and the mode", (uid) => {
    const { read, cwd } = folder({ "a.pun": MESSY });
    cpSync(dirname(BIN), join(cwd, "bin"), { recursive: true });
    cpSync(process.execPath, join(cwd, "bin/node"));
    chmodSync(cwd, 0o777);
    chownSync(join(cwd, "a.pun"), 1234, 5678);
    chmodSync(join(cwd, "a.pun"), 0o646);
    expect(spawnSync("bin/node", ["bin/pun.cjs", "fmt", "a.pun"], { cwd, uid, gid: uid }).status).toBe(0);
    expect(statSync(join(cwd, "a.pun"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100646 });
    expect([read("a.pun"), readdirSync(cwd)]).toEqual([TIDY, ["a.pun", "bin"]]);
  });
});

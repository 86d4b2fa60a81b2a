import { mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { identityOf, normalised } from "../src/index.js";

test("a normalised path, and an identity, name the file that the system finds", () => {
  const top = mkdtempSync(join(tmpdir(), "pun-paths-"));
  onTestFinished(() => rmSync(top, { recursive: true }));
  // Every folder has a subfolder and two links, and no path of five parts leaves the tree.
  const level = (depth) => join(top, ...Array(depth).fill("down"));
  mkdirSync(level(14), { recursive: true });
  for (let depth = 0; depth <= 14; depth++) {
    symlinkSync(level(8), join(level(depth), "absolute"));
    symlinkSync(relative(level(depth), level(5)) || ".", join(level(depth), "relative"));
  }
  const parts = fc.array(fc.constantFrom("..", ".", "", "down", "absolute", "relative"), {
    maxLength: 5,
    size: "max",
  });
  fc.assert(
    fc.property(fc.constantFrom(level(6), relative(".", level(6))), parts, (start, rest) => {
      const path = [start, ...rest].join("/");
      const { ino } = statSync(path);
      expect(statSync(normalised(path)).ino).toBe(ino);
      expect(statSync(identityOf(path)).ino).toBe(ino);
      expect(normalised(path)).not.toMatch(/\w\/\.\./);
    }),
    { seed: 1, numRuns: 500 },
  );
});

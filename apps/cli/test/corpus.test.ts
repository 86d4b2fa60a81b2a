// What the command adds to the corpus: its flag, its variable and its replay line.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const source = (verdict) =>
  `property p m n . if m * 3 == 370368 && n * 7 == 4580247 then ${verdict} else true .`;

test("a run starts from the last one's inputs, and its failure is replayed without them", () => {
  const { pun, shell, write, cwd } = folder({ "a.pun": source("true") });
  expect(shell("PUN_CORPUS=1 pun check --seed 1 --tests 2000").status).toBe(0);
  write("a.pun", source("false"));
  const { status, stdout } = pun("check", "--corpus", "--seed", "1", "--tests", "40");
  expect([status, stdout]).toEqual([1, expect.stringContaining("failed after 1 test")]);
  expect(pun("check", "--tests", "1").stdout).toContain("failed on a remembered input");
  rmSync(join(cwd, ".pun"), { recursive: true });
  expect(shell(stdout.split("Replay: ")[1]).stdout).toMatch(/failed on the given input.*m = 123456/s);
});

test("a bad value of the variable is bad usage, and --no-store wins with a warning", () => {
  const { pun, shell, cwd } = folder({ "a.pun": source("true") });
  expect(shell("PUN_CORPUS=yes pun check")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('PUN_CORPUS must be 1 or 0, but is "yes".'),
  });
  expect(pun("check", "--corpus", "--no-store", "--tests", "5").stderr).toContain("No corpus is kept");
  expect(existsSync(join(cwd, ".pun"))).toBe(false);
});

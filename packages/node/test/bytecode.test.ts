import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cacheBytecode } from "../bytecode.js";
import { readEntry, writeEntry } from "../src/cache/entries.js";

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "pun-bytecode-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A bundle that prints a word, and then has its bytecode kept. */
async function bundle() {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, "a.cjs"), 'console.log((() => "built")()); LAUNCHER.keep(process.argv[2]);');
  await cacheBytecode(join(cwd, "a.cjs"));
  const entries = () =>
    readdirSync(join(cwd, "cache/bytecode")).map((name) => join(cwd, "cache/bytecode", name));
  const run = ({ occasion = "run", flags = [], cache = "cache" } = {}) =>
    execFileSync(process.execPath, [...flags, "a.cjs", occasion], {
      cwd,
      encoding: "utf8",
      env: { PUN_CACHE_DIR: cache },
    }).trim();
  return { cwd, entries, run };
}

const reworded = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString("latin1").replace("built", "moved"), "latin1");

test("bytecode is run only if it is whole, and made of this text under these flags", async () => {
  const { cwd, entries, run } = await bundle();
  run();
  const [entry] = entries();
  const [whole, content] = [readFileSync(entry), readEntry(entry)];
  for (const damaged of [reworded(whole), whole.subarray(0, -9), ""]) {
    writeFileSync(entry, damaged);
    expect(run()).toBe("built");
    expect(readEntry(entry)).toBeDefined();
  }
  // With a true checksum, the same change shows that the cache is what runs.
  writeEntry(entry, () => reworded(content));
  expect(run()).toBe("moved");
  expect(run({ flags: ["--no-opt"] })).toBe("built");
  expect(run()).toBe("moved");
  const code = join(cwd, "a.code.js");
  writeFileSync(code, readFileSync(code, "utf8").replace("built", "later"));
  expect(run()).toBe("later");
});

test("bytecode is written once for each occasion, and a folder that cannot be written is no error", async () => {
  const { entries, run } = await bundle();
  const writtenAfter = (occasion: string) => run({ occasion }) && statSync(entries()[0]).mtimeMs;
  const [one, again, two, back] = ["one", "one", "two", "one"].map(writtenAfter);
  expect([again, back]).toEqual([one, two]);
  expect(two).not.toBe(one);
  expect(run({ cache: "a.cjs" })).toBe("built");
});

test("writing an entry removes the old and the surplus ones, and no file of another's", () => {
  const folder = join(emptyFolder(), "cache");
  const named = (digit: number) => `a-${String(digit).repeat(16)}`;
  const daysOld = { [named(1)]: 1, [named(2)]: 2, [`${named(3)}.7-7`]: 40, "notes.txt": 40 };
  mkdirSync(folder);
  for (const [name, days] of Object.entries(daysOld)) {
    writeFileSync(join(folder, name), "");
    utimesSync(join(folder, name), 0, Date.now() / 1000 - days * 86_400);
  }
  const leftWith = (most: number) => {
    writeEntry(join(folder, named(0)), () => Buffer.from("new"), most);
    return readdirSync(folder).sort();
  };
  expect(leftWith(9)).toEqual([named(0), named(1), named(2), "notes.txt"]);
  expect(leftWith(2)).toEqual([named(0), named(1), "notes.txt"]);
});

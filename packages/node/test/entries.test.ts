import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readEntry, writeEntry } from "../src/cache/entries.js";

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "pun-entries-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const named = (digit: number) => String(digit).repeat(16);

test("an entry is read only if it is whole", () => {
  const entry = join(emptyFolder(), named(0));
  writeEntry(entry, Buffer.from("built"));
  expect(readEntry(entry)?.toString()).toBe("built");
  const whole = readFileSync(entry);
  for (const damaged of [Buffer.from(whole).fill("moved", 0, 5), whole.subarray(0, -1), ""]) {
    writeFileSync(entry, damaged);
    expect(readEntry(entry)).toBeUndefined();
  }
});

test("a folder that cannot be written is no error", () => {
  const file = join(emptyFolder(), "file");
  writeFileSync(file, "");
  writeEntry(join(file, named(0)), Buffer.from("built"));
  expect(readEntry(join(file, named(0)))).toBeUndefined();
});

test("writing an entry removes the old entries and drafts, and no file of another's", () => {
  const folder = emptyFolder();
  const daysOld = { [named(1)]: 1, [named(2)]: 40, [`${named(3)}.7-7`]: 40, "notes.txt": 40 };
  for (const [name, days] of Object.entries(daysOld)) {
    writeFileSync(join(folder, name), "");
    utimesSync(join(folder, name), 0, Date.now() / 1000 - days * 86_400);
  }
  writeEntry(join(folder, named(0)), Buffer.from("new"));
  expect(readdirSync(folder).sort()).toEqual([named(0), named(1), "notes.txt"]);
});

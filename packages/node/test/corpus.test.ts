// The store of corpora, and a pun property's way into it.
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CorpusStore } from "../src/index.js";
import { folder, untimed } from "./harness/folder.js";

function machine(files) {
  const place = folder(files);
  const warnings = [];
  const open = (name = "p") =>
    new CorpusStore(place.cwd, (one) => warnings.push(one)).open({ file: join(place.cwd, "a.pun"), name });
  const paths = () =>
    readdirSync(place.cwd, { recursive: true })
      .filter((path) => path.endsWith(".jsonl"))
      .map((path) => join(place.cwd, path));
  return { ...place, warnings, open, paths };
}

const numbered = (count, from = 0) => Array.from({ length: count }, (_, at) => `[${from + at}]`);

test("a file in format 1 is read, and is replaced by one in the same format", () => {
  const name = ".pun/corpus/a-72eb5c97097d4/small-ce1729df478fe/0123456789abc.jsonl";
  const header = '{"version":1,"file":"a.pun","property":"small"}';
  const { open, paths, read } = machine({ [name]: `${header}\r\n[[1,2]]\r\n[[]]\r\n` });
  const corpus = open("small");
  expect(corpus.lines).toEqual(["[[1,2]]", "[[]]"]);
  corpus.replace([["[[3]]"]]);
  expect(paths().map((path) => readFileSync(path, "utf8"))).toEqual([`${header}\n[[3]]\n`]);
  expect(read(".pun/corpus/.gitignore")).toBe("*\n");
});

test("runs at once lose nothing of each other's, and one that keeps nothing changes nothing", () => {
  const { open, paths, warnings } = machine();
  open().replace([["[0]"]]);
  const runs = [open(), open(), open()];
  runs[0].replace([["[0]", "[1]"]]);
  runs[1].replace([["[0]", "[2]"]]);
  open().replace([[]]);
  expect([open().lines.toSorted(), paths().length, warnings]).toEqual([["[0]", "[1]", "[2]"], 2, []]);
});

test("folders merge by copying, with the best of each first, and the next run leaves one bounded file", () => {
  const all = machine();
  for (let at = 0; at < 8; at++) {
    const one = machine();
    one.open().replace([numbered(3000, 10_000 * at)]);
    cpSync(one.cwd, all.cwd, { recursive: true });
  }
  const { lines, replace } = all.open();
  expect(lines).toHaveLength(10_000);
  expect(lines.slice(0, 8).toSorted()).toEqual(Array.from({ length: 8 }, (_, at) => `[${10_000 * at}]`));
  replace([lines]);
  expect([all.paths().length, all.open().lines]).toEqual([1, lines.slice(0, 2000)]);
});

test("a file has at most a megabyte of inputs, and one that is too large costs no other its place", () => {
  const { open } = machine();
  const [huge, large] = [2 ** 20, 400_000].map((length) => "x".repeat(length));
  open().replace([[`["${huge}"]`, ...["a", "b", "c"].map((start) => `["${start}${large}"]`), "[1]"]]);
  expect(open().lines.map((line) => line.slice(0, 3))).toEqual(['["a', '["b', "[1]"]);
});

test("a damaged file is cleared, but one in a later format is left alone, and so is any other", () => {
  const { open, paths, warnings } = machine();
  open().replace([["[0]"]]);
  const [damaged, later, other] = ["0000000000000.jsonl", "1111111111111.jsonl", "notes.jsonl"].map((name) =>
    join(dirname(paths()[0]), name),
  );
  writeFileSync(damaged, Buffer.from([0, 255, 10, 91, 49, 93]));
  writeFileSync(later, '{"version":2}\n[2]\n');
  writeFileSync(other, '{"version":1}\n[3]\n');
  const { lines, replace } = open();
  expect(lines).toEqual(["[0]"]);
  replace([lines]);
  expect([damaged, later, other].map(existsSync)).toEqual([false, true, true]);
  expect(warnings).toEqual([
    `Passing over ${damaged}: it is damaged`,
    `Passing over ${later}: it is in format 2, from a newer pun`,
  ]);
});

test("a killed run's draft is cleared, and so are the oldest files once all are too large together", () => {
  const files = {
    "new.jsonl": ["a/b/0000000000000.jsonl", 1, 200, 1],
    "old.jsonl": ["a/c/0000000000000.jsonl", 1, 100, 2],
    "later.jsonl": ["a/d/0000000000000.jsonl", 2, 1, 3],
    "old draft": ["a/b/.1-x.tmp", 1, 1, 2],
    "live draft": ["a/b/.2-x.tmp", 1, 1, 0],
  };
  const { open, cwd, write } = machine();
  for (const [name, version, megabytes, days] of Object.values(files)) {
    const [path, time] = [join(cwd, ".pun/corpus", name), Date.now() / 1000 - days * 86_400];
    write(join(".pun/corpus", name), `{"version":${version}}\n`);
    truncateSync(path, megabytes * 2 ** 20);
    utimesSync(path, time, time);
  }
  open().replace([["[0]"]]);
  const left = Object.keys(files).filter((key) => existsSync(join(cwd, ".pun/corpus", files[key][0])));
  expect(left).toEqual(["new.jsonl", "later.jsonl", "live draft"]);
});

test("a folder that cannot be written gives a warning", () => {
  const { open, warnings, read } = machine({ ".pun/corpus": "a file in the way" });
  open().replace([["[0]"]]);
  expect(warnings.at(-1)).toMatch(/^Cannot keep the corpus in .*corpus: a part of the path is not a folder$/);
  expect(read(".pun/corpus")).toBe("a file in the way");
});

test("a run of several batches goes as it would without the corpus, and keeps what they learnt", async () => {
  const { outcomes, open, paths } = machine({
    "a.pun": "f m = if m * 3 == 370368 then 1 else 0 . property p m n . f m + n >= n .",
  });
  const off = await outcomes({ tests: 30_001 });
  expect(paths()).toEqual([]);
  expect(untimed(await outcomes({ tests: 30_001, corpus: true }))).toEqual(untimed(off));
  expect([paths().length, open().lines]).toEqual([
    1,
    expect.arrayContaining([expect.stringMatching(/^\[123456,/)]),
  ]);
});

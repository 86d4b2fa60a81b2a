import { describe, expect, test } from "vitest";
import { folder, untimed } from "./harness/folder.js";

const LAWS = "property add m n . m + n == n + m .\nproperty sub m n . m - n == n - m .\n";

describe("reading", () => {
  test.each([
    ["missing.pun", "there is no such file"],
    ["binary.pun", "it is a binary file"],
    ["/dev/zero", "larger than the limit"],
  ])("%s is refused with its cause", async (path, cause) => {
    const { check } = folder({ "binary.pun": Buffer.from([1, 2, 0, 0, 0, 255, 3, 4]) });
    expect(await check({ paths: [path] })).toEqual({
      outcomes: [],
      messages: [expect.stringContaining(cause)],
    });
  });

  test("a file in UTF-16 with CRLF imports one whose name has spaces and accents", async () => {
    const main = Buffer.from(
      '\uFEFFimport "./my lib/gro\u0308ße.pun" .\r\nproperty p . größe == 1 .',
      "utf16le",
    );
    const { outcomes } = folder({ "main.pun": main, "my lib/größe.pun": "größe = 1 ." });
    expect(await outcomes({ paths: ["main.pun"] })).toMatchObject([{ status: "passed" }]);
  });
});

describe("threads and shards", () => {
  const files = {
    "a.pun": `${LAWS}property late xs . length xs < 150 || sum xs != 1 .\nproperty sorted xs n . sort xs == xs ==> length (n :: xs) > 0 .`,
    "b.pun": "property p (xs : list boolean) . reverse (reverse xs) == xs . property q f . f 1 + 0 == f 2 .",
  };
  const results = async (options) =>
    untimed(await folder(files).outcomes({ seed: 3, store: false, stats: true, ...options }));

  test("any number of jobs gives the same results", { tags: ["slow"] }, async () => {
    // Over 10,000, so that each property has a second batch.
    const on = (jobs) => results({ tests: 10_500, jobs });
    expect(await on(3)).toEqual(await on(1));
  });

  test("the shards together give the results of the whole", async () => {
    const shards = [];
    for (const index of [1, 2, 3]) shards.push(await results({ tests: 100, shard: { index, count: 3 } }));
    expect(shards.map(({ length }) => length)).toEqual([2, 2, 2]);
    expect(shards.flat()).toEqual(expect.arrayContaining(await results({ tests: 100, jobs: 1 })));
  });
});

test("a loop is stopped, however it spends, and the next property still runs", {
  tags: ["slow"],
}, async () => {
  const source = `deep n = 1 + deep n . hoard xs = hoard (0 :: xs) . square n = square (n * n) .
property deep . deep 0 == 0 . property hoard . hoard [] . property square . square 2 . property next . true .`;
  const properties = await folder({ "a.pun": source }).outcomes();
  expect(properties.map(({ status, reason }) => reason ?? status)).toEqual([
    "diverged",
    "diverged",
    "diverged",
    "passed",
  ]);
});

test("a true property passes, however steeply its cost rises", { tags: ["slow"] }, async () => {
  const source = `ack m n = if m <= 0 then n + 1 else if n <= 0 then ack (m - 1) 1 else ack (m - 1) (ack m (n - 1)) .
tower n = if n <= 0 then 2 else (let half = tower (n - 1) in half * half) .
count n = if n <= 0 then 0 else 1 + count (n - 1) .
property ack m n . n >= 0 ==> ack m n > n . property tower n . tower n > 1 . property count n . count n >= min n 5000000 .`;
  const properties = await folder({ "a.pun": source }).outcomes({ tests: 1000, jobs: 1 });
  expect(properties.map(({ status }) => status)).toEqual(["passed", "passed", "passed"]);
});

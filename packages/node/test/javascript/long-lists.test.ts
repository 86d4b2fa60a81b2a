// How long a list may grow. The function takes its time over the first list of 1,000, and is wrong from about 4,000.
import { expect, test } from "vitest";
import { folder } from "../harness/folder.js";

const WORK = "for (const { user } = process.cpuUsage(); process.cpuUsage().user < user + 120_000; );";
const TIMER = "await new Promise((resolve) => setTimeout(resolve, 1500));";

/** Time passes and nothing runs, as when other processes have the cores. */
const NO_CORE = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);";

test.each([
  ["work stops it", WORK, { status: "passed" }],
  ["a timer stops it", TIMER, { status: "passed" }],
  ["a wait for a core does not stop it", NO_CORE, { status: "failed", foundBy: "bulk" }],
])("%s", async (_, delay, expected) => {
  const place = folder({
    "f.mjs": `let isFirst = true;
      export async function f(xs) {
        if (xs.length >= 1000 && isFirst) { isFirst = false; ${delay} }
        return Math.floor(Math.sqrt(xs.length) / 63);
      }`,
    "a.pun": 'import "./f.mjs" { f : list boolean -> integer } .\nproperty short xs . f xs == 0 .\n',
  });
  expect(await place.outcome({ tests: 1000 })).toMatchObject(expected);
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folder } from "./support.js";

// The first never ends, so the report of the second is held up.
const SOURCE = "property add m n . m + n == n + m . property sub m n . m - n == n - m .";

test.each([
  ["SIGTERM", 143, [], /0 passed, 1 failed, 1 interrupted/],
  ["SIGTERM", 143, ["--watch"], /0 passed, 1 failed, 1 interrupted/],
  ["SIGTERM", 143, ["--reporter", "json"], /"interrupted": true.*"status": "failed".*\}\n$/s],
  ["SIGTERM", 143, ["--reporter", "junit"], /<skipped .*<failure .*<\/testsuites>\n$/s],
  ["SIGINT", 130, [], /0 passed, 1 failed, 1 interrupted/],
])(
  "%s exits with %i and reports a later property's failure, given %j",
  async (signal, status, flags, output) => {
    const { start, report, cwd } = folder({ "a.pun": SOURCE });
    const run = start("check", "--time", "1000", "--jobs", "2", ...flags);
    await vi.waitUntil(() => existsSync(join(cwd, ".pun")), { timeout: 60_000 });
    run.child.kill(signal);
    expect(await run.exit).toBe(status);
    expect(run.output()).toMatch(output);
    expect(report("--only", "sub").properties[0].foundBy).toBe("memory");
  },
);

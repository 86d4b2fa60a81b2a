import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { folder } from "../support.js";

/** A folder whose property says that the export `f` of a module gives back its integer. */
export const identity = (code, name = "f.mjs", more = {}) =>
  folder({
    [name]: code,
    "a.pun": `import "./${name}" { f : integer -> integer } .\nproperty same n . f n == n .\n`,
    ...more,
  });

/** A process that has ended and that nobody has waited for is still listed. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });

/** JavaScript that adds a process's id to the file that `noted` reads. */
export const note = (pid) => `require("node:fs").appendFileSync("pids", ${pid} + "\\n");`;

export const noted = ({ cwd, read }) =>
  existsSync(join(cwd, "pids")) ? read("pids").split("\n").filter(Boolean).map(Number) : [];

// Runs a Node process, and counts the CPU time of everything that it starts.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const REAPER = fileURLToPath(new URL("../../src/real/reaper.py", import.meta.url));

export interface Metered {
  /** Null if the process was killed for running too long. */
  readonly status: number | null;
  /** Seconds, user and system. */
  readonly cpu: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function meteredNode(args: readonly string[], cwd: string, seconds: number): Metered {
  const { error, status, stdout, stderr, output } = spawnSync(
    "python3",
    [REAPER, `${seconds}`, process.execPath, ...args],
    { cwd, stdio: ["ignore", "pipe", "pipe", "pipe"], encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  if (status !== 0) throw new Error(`Counting CPU time needs Linux and python3: ${error?.message ?? stderr}`);
  return { ...JSON.parse(output[3] ?? ""), stdout, stderr };
}

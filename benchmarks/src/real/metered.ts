// Runs a Node process, and counts the CPU time of everything that it starts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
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

export interface Conditions {
  readonly cwd: string;
  /** The process is killed once it has used this much CPU, or has been idle for as long. */
  readonly seconds: number;
  readonly env?: Readonly<Record<string, string>>;
}

export async function meteredNode(
  args: readonly string[],
  { cwd, seconds, env }: Conditions,
): Promise<Metered> {
  const child = spawn("python3", [REAPER, `${seconds}`, process.execPath, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const [ending, stdout, stderr, cost] = await Promise.all([
    once(child, "close").catch((error: Error) => [error.message]),
    text(child.stdio[1] as Readable),
    text(child.stdio[2] as Readable),
    text(child.stdio[3] as Readable),
  ]);
  if (ending[0] !== 0) throw new Error(`Counting CPU time needs Linux and python3: ${stderr || ending[0]}`);
  return { ...JSON.parse(cost), stdout, stderr };
}

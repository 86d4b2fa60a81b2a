// A project of its own in a temporary folder, in which a test runner runs as a process.
import { spawn, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Finds a package among those of the package under test. The checkout is itself the package `pun-lang`. */
export const installed = (name) => realpathSync(name === "pun-lang" ? ROOT : join("node_modules", name));

/** With two pipes, output could arrive in another order than it was written in. */
const ONE_PIPE = 'exec "$0" "$@" 2>&1';

/** These packages, and no others, can be imported there. The folder goes when the test ends. */
export function project(packages, files, variables = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const placed = (name) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    return join(cwd, name);
  };
  const write = (name, contents) => writeFileSync(placed(name), contents);
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  for (const name of packages) symlinkSync(installed(name), placed(`node_modules/${name}`));

  // The tests share compiled code, as a user's runs do.
  const env = {
    NO_COLOR: "1",
    PATH: process.env.PATH,
    PUN_CACHE_DIR: resolve("node_modules/.cache/pun"),
    ...variables,
  };
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
    return { status, output: stdout + stderr };
  };
  return {
    cwd,
    write,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    node,
    shell: (line) => {
      const { status, stdout, stderr } = spawnSync(line, { cwd, env, encoding: "utf8", shell: true });
      return { status, output: stdout + stderr };
    },
    start: (...args) =>
      watch(spawn("sh", ["-c", ONE_PIPE, process.execPath, ...args], { cwd, env, detached: true })),
  };
}

function watch(child) {
  let [output, cursor] = ["", 0];
  const append = (chunk) => {
    output += chunk;
  };
  child.stdout.on("data", append);
  /** As a terminal does, this signals the workers too. */
  const signal = (name) => process.kill(-child.pid, name);
  onTestFinished(() => void (child.exitCode ?? child.signalCode ?? signal("SIGKILL")));
  return {
    signal,
    exit: new Promise((resolve) => child.on("close", resolve)),
    output: () => output,
    /** Waits for the text to come after whatever was last waited for. */
    async sees(text) {
      await expect.poll(() => output.slice(cursor), { timeout: 60_000, interval: 20 }).toContain(text);
      cursor = output.indexOf(text, cursor) + text.length;
    },
  };
}

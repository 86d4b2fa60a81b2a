import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = fileURLToPath(new URL("../dist/pun.cjs", import.meta.url));

/** The tests share compiled code, as a user's runs do. */
export const CACHE = fileURLToPath(new URL("../node_modules/.cache/pun", import.meta.url));

// With extra certificates to read, each process takes several times as long to start.
const { FORCE_COLOR, NO_COLOR, NODE_EXTRA_CA_CERTS, ...ENV } = process.env;

/** An empty folder with these files in it, in which to run the command. It goes when the test ends. */
export function folder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const write = (name, contents) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), contents);
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);

  const env = (more) => ({ ...ENV, HOME: cwd, PUN_CACHE_DIR: CACHE, ...more });
  const run = (args, options = {}) => {
    const settings = { cwd, encoding: "utf8", maxBuffer: 1 << 28, ...options, env: env(options.env) };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], settings);
    return { status, stdout, stderr };
  };
  return {
    cwd,
    write,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    run,
    pun: (...args) => run(args),
    report: (...args) => JSON.parse(run(["check", "--reporter", "json", ...args]).stdout),
    /** A shell in which `pun` is the command. */
    shell: (line) =>
      spawnSync("sh", ["-c", `pun() { "$NODE" "$PUN" "$@"; }; ${line}`], {
        cwd,
        encoding: "utf8",
        env: env({ NODE: process.execPath, PUN: BIN }),
      }),
    start: (...args) => follow(spawn(process.execPath, [BIN, ...args], { cwd, env: env() })),
    /** On a pseudo-terminal, through util-linux's `script`. */
    startOnTerminal: (line) =>
      follow(
        spawn("script", ["-qec", `stty cols 80 rows 24; exec "$NODE" "$PUN" ${line}`, "/dev/null"], {
          cwd,
          env: env({ NODE: process.execPath, PUN: BIN, TERM: "xterm", SHELL: "/bin/sh" }),
        }),
      ),
  };
}

export const hasTerminal =
  spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux") === true;

export function follow(child) {
  let [output, cursor] = ["", 0];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const exit = new Promise((resolve) => child.on("close", resolve));
  onTestFinished(() => child.kill("SIGKILL"));
  return {
    child,
    exit,
    output: () => output,
    /** Waits for the text to come after whatever was last waited for. */
    async sees(text) {
      for (let waited = 0; !output.includes(text, cursor); waited += 20) {
        if (waited > 60_000) throw new Error(`Never saw ${JSON.stringify(text)} in:\n${output}`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      cursor = output.indexOf(text, cursor) + text.length;
    },
  };
}

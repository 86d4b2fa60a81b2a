import { spawn, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MODULES = fileURLToPath(new URL("node_modules", import.meta.url));

function binOf(name, command) {
  const { bin } = JSON.parse(readFileSync(join(MODULES, name, "package.json"), "utf8"));
  return join(MODULES, name, bin[command]);
}

const PUN = binOf("@pun-lang/cli", "pun");
const TSC = binOf("typescript", "tsc");
const VITEST = binOf("vitest", "vitest");
/** TypeScript's own declarations take most of a run to check. Those of the packages are still checked. */
const STRICT = "--strict --module nodenext --target es2023 --types node --skipDefaultLibCheck".split(" ");

/** The tests share compiled code, as a user's runs do. */
const CACHE = fileURLToPath(new URL("node_modules/.cache/pun", import.meta.url));

/** A copy of the folder that a test is in, with today's packages installed. It goes when the test ends. */
export function copyOf(testUrl) {
  const outer = mkdtempSync(join(tmpdir(), "pun-test-"));
  onTestFinished(() => rmSync(outer, { recursive: true, force: true }));
  // The checkout is itself the package `pun-lang`.
  mkdirSync(join(outer, "node_modules"));
  symlinkSync(ROOT, join(outer, "node_modules", "pun-lang"));

  const cwd = join(outer, "project");
  cpSync(fileURLToPath(new URL(".", testUrl)), cwd, { recursive: true });
  symlinkSync(MODULES, join(cwd, "node_modules"));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }\n');

  const options = { cwd, env: { HOME: cwd, NO_COLOR: "1", PUN_CACHE_DIR: CACHE } };
  const node = (args, input, variables) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      env: { ...options.env, ...variables },
      input,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  return {
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    exists: (name) => existsSync(join(cwd, name)),
    urlOf: (name) => pathToFileURL(join(cwd, name)).href,
    write(name, text) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    },
    node: (...args) => node(args),
    tsc: (...files) => node([TSC, ...STRICT, ...files]),
    vitest: (...args) => node([VITEST, ...args]),
    vitestWith: (variables, ...args) => node([VITEST, ...args], undefined, variables),
    pun: (...args) => node([PUN, ...args]),
    punReading: (input, ...args) => node([PUN, ...args], input),
    start(...args) {
      const child = spawn(process.execPath, [PUN, ...args], options);
      onTestFinished(() => child.kill("SIGKILL"));
      let output = "";
      child.stdout.on("data", (chunk) => {
        output += chunk;
      });
      return { child, output: () => output, exit: new Promise((resolve) => child.on("close", resolve)) };
    },
  };
}

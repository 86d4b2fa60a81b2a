import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { CACHE, folder, follow, ROOT } from "./support.js";

/** The checkout is itself the package `pun-lang`. */
const installed = (name) =>
  realpathSync(name === "pun-lang" ? ROOT : join(ROOT, "apps/cli/node_modules", name));

const VITEST = join(installed("vitest"), "vitest.mjs");

/** A folder in which these packages, and no others, can be imported. */
export function project(packages, files, variables = {}) {
  const place = folder(files);
  for (const name of packages) {
    const link = join(place.cwd, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed(name), link);
  }
  const options = {
    cwd: place.cwd,
    encoding: "utf8",
    env: { NO_COLOR: "1", PATH: process.env.PATH, PUN_CACHE_DIR: CACHE, ...variables },
  } as const;
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, output: stdout + stderr };
  };
  return {
    ...place,
    node,
    tsc: (...args) =>
      node(
        join(installed("typescript"), "bin/tsc"),
        "--strict",
        "--skipDefaultLibCheck",
        "--module",
        "nodenext",
        "--target",
        "es2023",
        ...args,
      ),
    vitest: (...args) => node(VITEST, ...args),
    startVitest: (...args) => follow(spawn(process.execPath, [VITEST, ...args], options)),
  };
}

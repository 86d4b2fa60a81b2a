import { spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { folder, ROOT } from "./support.js";

const installed = (name) => realpathSync(join(ROOT, "apps/cli/node_modules", name));

/** A folder in which these packages, and no others, can be imported. */
export function project(packages, files) {
  const place = folder(files);
  for (const name of packages) {
    const link = join(place.cwd, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed(name), link);
  }
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: place.cwd,
      encoding: "utf8",
      env: { NO_COLOR: "1" },
    });
    return { status, output: stdout + stderr };
  };
  return {
    ...place,
    node,
    tsc: (...args) =>
      node(
        join(installed("typescript"), "bin/tsc"),
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2023",
        ...args,
      ),
    vitest: () => node(join(installed("vitest"), "vitest.mjs"), "run", "--testTimeout", "60000"),
  };
}

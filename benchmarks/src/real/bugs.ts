// Reads the bugs that shipped in npm packages, and installs the versions with and without them.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Bug {
  readonly name: string;
  readonly folder: string;
  readonly package: string;
  readonly buggy: string;
  readonly fixed: string;
  /** Other packages that the property needs, with their versions. */
  readonly with?: Readonly<Record<string, string>>;
  /** A term of `spec.pun` that is true only on the fixed version. */
  readonly witness: string;
  /** The fixed version still breaks the property on other inputs, so it cannot judge a failure. */
  readonly partlyFixed?: boolean;
}

export const BUGS = fileURLToPath(new URL("../../real-bugs", import.meta.url));
const FAST_CHECK = fileURLToPath(new URL("../../node_modules/fast-check", import.meta.url));

export const bugNames = (): string[] =>
  readdirSync(BUGS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort();

export const readBug = (folder: string): Bug => ({
  ...JSON.parse(readFileSync(join(folder, "bug.json"), "utf8")),
  name: basename(folder),
  folder,
});

/** Gives a folder under `root` with the bug's files, one version of its package, and fast-check. */
export function install(bug: Bug, version: "buggy" | "fixed", root: string): string {
  const cwd = join(root, bug.name, version);
  const link = join(cwd, "node_modules", "fast-check");
  mkdirSync(cwd, { recursive: true });
  cpSync(bug.folder, cwd, { recursive: true });
  const dependencies = { [bug.package]: bug[version], ...bug.with };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, dependencies }));
  // npm must not see the link, or it would manage what is behind it.
  rmSync(link, { force: true });
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier", "--prefer-offline"];
  const { status, error, stderr } = spawnSync("npm", ["install", "--prefix", cwd, ...flags], {
    cwd,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`Could not install ${bug.package}@${bug[version]}: ${error?.message ?? stderr}`);
  symlinkSync(realpathSync(FAST_CHECK), link);
  return cwd;
}

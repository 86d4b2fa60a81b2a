// Reads the bugs that shipped in npm packages, and installs the versions with and without them.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmInstall } from "../npm.js";

export interface Bug {
  readonly name: string;
  readonly folder: string;
  /** That of its law: `spec.pun` or `law.ts`. */
  readonly language: "pun" | "typescript";
  readonly package: string;
  readonly buggy: string;
  readonly fixed: string;
  /** Other packages that the property needs, with their versions. */
  readonly with?: Readonly<Record<string, string>>;
  /** What holds only on the fixed version: a term of `spec.pun`, or arguments of `law.ts` as JavaScript. */
  readonly witness: string;
  /** The fixed version still breaks the property on other inputs, so it cannot judge a failure. */
  readonly partlyFixed?: boolean;
}

export const BENCHMARKS = fileURLToPath(new URL("../..", import.meta.url));

/** What an installed bug has beside its package, each from this project's own. */
const LINKS = {
  "fast-check": "fast-check",
  vitest: "vitest",
  "pun-lang": "@pun-lang/cli",
  "@pun-lang/cli": "@pun-lang/cli",
  "@types/node": "@types/node",
};

const foldersIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort();

export const setNames = (): string[] => foldersIn(BENCHMARKS).filter((name) => name.endsWith("-bugs"));

export function readBug(folder: string): Bug {
  const { arguments: args, ...fields } = JSON.parse(readFileSync(join(folder, "bug.json"), "utf8"));
  const language = existsSync(join(folder, "law.ts")) ? "typescript" : "pun";
  return { witness: args, ...fields, name: basename(folder), folder, language };
}

export const readSet = (name: string): Bug[] =>
  foldersIn(join(BENCHMARKS, name)).map((bug) => readBug(join(BENCHMARKS, name, bug)));

/** Gives a folder under `root` with the bug's files, one version of its package, and the tools. */
export async function install(bug: Bug, version: "buggy" | "fixed", root: string): Promise<string> {
  const cwd = join(root, bug.name, version);
  const placeOf = (name: string): string => join(cwd, "node_modules", name);
  mkdirSync(cwd, { recursive: true });
  cpSync(bug.folder, cwd, { recursive: true });
  // npm must not see the links, or it would manage what is behind them.
  for (const name of Object.keys(LINKS)) rmSync(placeOf(name), { recursive: true, force: true });
  await npmInstall(cwd, { [bug.package]: bug[version], ...bug.with });
  for (const [name, own] of Object.entries(LINKS)) {
    if (existsSync(placeOf(name))) continue;
    mkdirSync(dirname(placeOf(name)), { recursive: true });
    symlinkSync(realpathSync(join(BENCHMARKS, "node_modules", own)), placeOf(name));
  }
  return cwd;
}

// Sets the workspace up on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Sends a child's output to standard error, so that standard output carries only pun's own. */
const TO_STDERR = ["ignore", 2, 2];

/** Runs the pinned pnpm through npx, which also puts it where turbo finds it. Exits if it fails. */
export function pnpm(args, stdio = "inherit") {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" };
  // An enclosing `npm install --global` would otherwise turn the nested npx global too.
  for (const name of ["global", "force", "prefix", "location"]) delete env[`npm_config_${name}`];
  const run = spawnSync("npx", ["--yes", manifest.packageManager, ...args], {
    cwd: root,
    env,
    stdio,
    shell: process.platform === "win32",
  });
  if (run.error) console.error(`Could not run npx: ${run.error.message}`);
  if (run.status !== 0) process.exit(run.status ?? 1);
}

function filesUnder(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$|dist$|test$)/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** Exits on a Node that Vite does not run on. The command itself builds and runs on any Node 20. */
export function requireNodeForVite() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `The tests and the playground need Node 20.19 or a later 20, or Node 22.12 or later. This is ${process.version}.`,
  );
  process.exit(1);
}

/**
 * Does the work unless the files and Node are as they were when it last succeeded. pnpm leaves out the native
 * packages that do not suit the Node that runs it.
 */
function unlessCurrent(step, files, work) {
  const hash = createHash("sha256").update(`${process.version} ${process.platform} ${process.arch}`);
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest("hex");
  const stamp = join(root, "node_modules", `.pun-${step}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

export function install() {
  unlessCurrent("installed", ["pnpm-lock.yaml"], () =>
    pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], TO_STDERR),
  );
}

export function buildCommand() {
  install();
  const build = () =>
    pnpm(["exec", "turbo", "run", "build", "--filter=@pun-lang/cli", "--output-logs=errors-only"], TO_STDERR);
  const sources = [
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    ...["packages", "apps/cli", "apps/lsp", "apps/vitest"].flatMap(filesUnder),
  ];
  unlessCurrent("built", sources, build);
  if (!existsSync(join(root, manifest.bin.pun))) build();
}

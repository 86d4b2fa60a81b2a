// Packing and installing, in a scratch folder outside the checkout.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { quoted } from "./shell.js";

export const scratch = mkdtempSync(join(tmpdir(), "pun-install-"));
export const emptyFolder = () => mkdtempSync(join(scratch, "folder-"));

/** Gives the paths of the tarballs that the line writes. */
export function packed(shell, line) {
  const folder = emptyFolder();
  shell.run(`${line} --pack-destination ${quoted(folder)}`);
  return readdirSync(folder).map((name) => join(folder, name));
}

/** Runs an install line in an empty project, with an empty global folder. Gives a shell that has what it installed. */
export function installed(shell, line) {
  const [project, prefix] = [emptyFolder(), emptyFolder()];
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  mkdirSync(join(prefix, "lib"));
  const bin = line.includes("--global") ? join(prefix, "bin") : join(project, "node_modules", ".bin");
  const user = shell.in(project).with(bin, { npm_config_prefix: prefix, PUN_CACHE_DIR: emptyFolder() });
  user.run(line);
  return user;
}

export const project = (shell, ...packages) =>
  installed(shell, `npm install --save-dev ${packages.map(quoted).join(" ")}`);

export async function step(title, work) {
  process.stdout.write(`${title}: `);
  const start = performance.now();
  const result = await work();
  console.log(`ok (${Math.round((performance.now() - start) / 1000)} s)`);
  return result;
}

/** Stops at the first step that fails, and then removes the scratch folder. */
export async function runSteps(steps) {
  try {
    await steps();
  } catch (error) {
    console.log("failed");
    console.error(error.message);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

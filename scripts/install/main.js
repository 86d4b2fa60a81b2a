// Installs the last commit in each way that the docs describe, into empty folders outside the checkout.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../workspace.js";
import { run } from "./shell.js";
import { useBuiltModule, useCommand, useEmbed, useGen, useSyntax } from "./uses.js";

const scratch = mkdtempSync(join(tmpdir(), "pun-install-"));
const clone = join(scratch, "clone");
const emptyFolder = () => mkdtempSync(join(scratch, "folder-"));

/** Gives the path of the one tarball that the command writes. */
function packed(cwd, command, args) {
  const folder = emptyFolder();
  run(cwd, command, [...args, "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** Unlike npm, pnpm turns `workspace:` ranges into versions. */
const library = (name) => packed(clone, "node", ["scripts/pnpm.js", "--dir", `packages/${name}`, "pack"]);

/** A third-party package, in the range that the repository is tested with. */
function tool(name) {
  const { devDependencies } = JSON.parse(readFileSync(join(clone, "packages/gen/package.json"), "utf8"));
  return `${name}@${devDependencies[name]}`;
}

function project(...packages) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  run(folder, "npm", ["install", "--save-dev", ...packages]);
  return folder;
}

function inProject(source) {
  const folder = project(source, tool("fast-check"));
  useCommand(folder, join(folder, "node_modules", ".bin", "pun"));
  useBuiltModule(folder);
}

function globally(source, ...flags) {
  const prefix = emptyFolder();
  mkdirSync(join(prefix, "lib"));
  run(prefix, "npm", ["install", "--global", "--prefix", prefix, ...flags, source]);
  useCommand(emptyFolder(), join(prefix, "bin", "pun"));
}

function step(title, work) {
  process.stdout.write(`${title}: `);
  const result = work();
  console.log("ok");
  return result;
}

try {
  run(scratch, "git", ["clone", "--quiet", root, clone]);
  const url = `git+${pathToFileURL(clone)}`;
  const rootTarball = step("npm pack, in a fresh clone", () => packed(clone, "npm", ["pack"]));
  const cliTarball = step("npm pack, in apps/cli", () => packed(join(clone, "apps/cli"), "npm", ["pack"]));
  step("the root's tarball, into a project", () => inProject(rootTarball));
  step("the root's tarball, globally", () => globally(rootTarball));
  step("the tarball of apps/cli, into a project", () => inProject(cliTarball));
  step("the tarball of apps/cli, globally", () => globally(cliTarball));
  step("a git URL, into a project", () => inProject(url));
  // Without the flag, npm can leave a link to a temporary clone that it has deleted.
  step("a git URL, globally", () => globally(url, "--install-links"));

  const [syntax, types, interpreter, gen, runner, embed] = step("pnpm pack, in each package", () =>
    ["syntax", "types", "interpreter", "gen", "runner", "embed"].map(library),
  );
  const forGen = [syntax, types, interpreter, gen, tool("fast-check"), tool("typescript")];
  step("syntax alone", () => useSyntax(project(syntax, tool("typescript"))));
  step("gen with its siblings, from strict TypeScript", () => useGen(project(...forGen)));
  step("embed with its siblings, from strict TypeScript", () => useEmbed(project(...forGen, runner, embed)));
} catch (error) {
  console.log("failed");
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

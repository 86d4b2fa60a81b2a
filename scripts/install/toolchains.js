// Other versions of Node and npm, which the registry has as packages.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PLATFORM = `${process.platform}-${process.arch}`;

/** What the `node` package would fetch in its install script, which npm 12 does not run. */
const NODE_PACKAGE = PLATFORM === "darwin-arm64" ? `node-bin-${PLATFORM}` : `node-${PLATFORM}`;

/** Installs each `{ node, npm }` under the shell's folder. Gives, for each, a shell that has them on its path. */
export function toolchains(shell, wanted) {
  const packages = new Set(
    wanted.flatMap(({ node, npm }) => [
      `node-${node}@npm:${NODE_PACKAGE}@${node}`,
      `npm-${npm}@npm:npm@${npm}`,
    ]),
  );
  writeFileSync(join(shell.cwd, "package.json"), '{ "private": true }\n');
  shell.run(`npm install --no-bin-links ${[...packages].join(" ")}`);
  return wanted.map(({ node, npm }) => {
    const bin = join(shell.cwd, `node-${node}-npm-${npm}`);
    mkdirSync(bin);
    const link = (name, path) => symlinkSync(join(shell.cwd, "node_modules", path), join(bin, name));
    link("node", `node-${node}/bin/node`);
    for (const name of ["npm", "npx"]) link(name, `npm-${npm}/bin/${name}-cli.js`);
    const made = shell.with(bin);
    const versions = made.run("node --version; npm --version");
    if (!versions.startsWith(`v${node}.`) || !versions.includes(`\n${npm}.`))
      throw new Error(`Wanted Node ${node} and npm ${npm}, but got:\n${versions}`);
    return made;
  });
}

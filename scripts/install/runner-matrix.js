// Tries a tarball in each combination of runner, compiler and Node. One that fails does not stop the others.
import { manifest } from "../workspace.js";
import { COMBINATIONS, NODES, PROJECTS } from "./runner-combinations.js";
import { quoted } from "./shell.js";
import { emptyFolder, installed, step } from "./steps.js";
import { toolchains } from "./toolchains.js";

/** `pattern` chooses combinations by their titles. */
export async function checkRunners(host, tarball, pattern = /./) {
  const chosen = COMBINATIONS.filter(([title]) => pattern.test(title));
  if (chosen.length === 0) throw new Error(`No combination matches ${pattern}.`);
  const nodes = NODES.filter((node) => chosen.some(([, wanted]) => wanted === node));
  const shells = await step(`fetching Node ${nodes.join(", ")}`, () =>
    toolchains(
      host.in(emptyFolder()),
      nodes.map((node) => ({ node, npm: "10" })),
    ),
  );
  const projects = {};
  const failed = [];
  for (const [title, node, name, use] of chosen) {
    const add = name === "pnpm" ? `npx --yes ${manifest.packageManager} add` : "npm install";
    const packages = [tarball, ...PROJECTS[name]].map(quoted).join(" ");
    const shell = shells[nodes.indexOf(node)];
    projects[name] ??= await step(`installing ${name}`, () =>
      installed(shell, `${add} --save-dev ${packages}`),
    );
    const user = projects[name].with(shell.bins[0]);
    await step(`${title}, on Node ${node}`, () => use(user)).catch((error) => {
      console.log(`failed\n${error.message}`);
      failed.push(title);
    });
  }
  if (failed.length > 0) throw new Error(`These failed:\n${failed.join("\n")}`);
}

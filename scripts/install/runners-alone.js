// `npm run test:runners [PATTERN]`: the matrix's part about runners, on the checkout as it stands.
import { root } from "../workspace.js";
import { checkRunners } from "./runner-matrix.js";
import { Shell } from "./shell.js";
import { packed, runSteps, step } from "./steps.js";

await runSteps(async () => {
  const host = new Shell(root);
  const [tarball] = await step("npm pack", () => packed(host, "npm pack"));
  await checkRunners(host, tarball, new RegExp(process.argv[2] ?? "."));
});

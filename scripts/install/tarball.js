// `npm run test:install`: packs the checkout as it stands, installs that into a project, and uses all that it has.
import { root } from "../workspace.js";
import { BABEL, PUN, TSX, useJest, useNodeTest } from "./runners.js";
import { Shell } from "./shell.js";
import { packed, project, runSteps, step } from "./steps.js";
import { useBuiltModule, useCommand, useInteractively, usePlugin } from "./uses.js";

await runSteps(async () => {
  const host = new Shell(root);
  const [tarball] = await step("npm pack", () => packed(host, "npm pack"));
  const user = await step("npm install, with fast-check 4", () => project(host, tarball, "fast-check@4"));
  await step("the command", () => useCommand(user));
  await step("a module that it built", () => useBuiltModule(user));
  await step("the REPL and the language server", () => useInteractively(user));
  await step("the plugin, in vitest 4", () => usePlugin(user, "vitest@4"));
  await step("npm install, of jest 30 and tsx", () =>
    user.run(`npm install --save-dev jest@30 jest-environment-jsdom@30 ${BABEL.join(" ")} tsx`),
  );
  await step("the suite, in jest 30 with jsdom", () => useJest(user, { environment: "jsdom" }));
  await step("the suite, in node:test", () => useNodeTest(user, `${PUN} ${TSX}`, "module"));
});

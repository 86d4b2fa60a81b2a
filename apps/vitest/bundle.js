// The plugin, bundled into the command's folder. Each part loads only when it is needed.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleForTests } from "@pun-lang/property/bundle.js";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export async function bundleVitest(outdir) {
  copyFileSync(source("api.d.ts"), join(outdir, "vitest.d.cts"));
  return {
    ...(await bundleForTests(outdir, {
      vitest: source("plugin/plugin.ts"),
      "vitest-suite": source("pun-files/suite.ts"),
      "vitest-worker": source("worker/worker.ts"),
    })),
    ...(await bundleForTests(outdir, { "vitest-setup": source("worker/setup.ts") }, "esm")),
  };
}

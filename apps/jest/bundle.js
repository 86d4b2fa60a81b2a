// `pun-lang/jest`, bundled into the command's folder.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleForTests } from "@pun-lang/property/bundle.js";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export function bundleJest(outdir) {
  copyFileSync(source("api.d.ts"), join(outdir, "jest.d.cts"));
  return bundleForTests(outdir, {
    jest: source("config.ts"),
    "jest-dependencies": source("dependencies.ts"),
    "jest-runtime": source("runtime.ts"),
    "jest-guidance": source("guidance.ts"),
  });
}

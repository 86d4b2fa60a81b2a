// `pun-lang/register`, bundled into the command's folder.
import { fileURLToPath } from "node:url";
import { bundleForTests } from "@pun-lang/property/bundle.js";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export async function bundleRegister(outdir) {
  return {
    ...(await bundleForTests(outdir, { register: source("register.ts") }, "esm")),
    ...(await bundleForTests(outdir, { "register-runner": source("runner.ts") })),
  };
}

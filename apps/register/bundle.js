// `pun-lang/register`, bundled into the command's folder.
import { fileURLToPath } from "node:url";
import { bundleForTests } from "@pun-lang/property/bundle.js";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export const bundleRegister = (outdir) =>
  bundleForTests(outdir, { register: source("register.ts"), "register-runner": source("runner.ts") });

// Builds what a front end would ship, once for the run: a worker, and the bundles for imported code beside it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { bundleJavaScript } from "../../bundle.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default async function setup({ provide }) {
  const bundles = mkdtempSync(join(tmpdir(), "pun-bundles-"));
  const outfile = join(bundles, "worker.cjs");
  await Promise.all([
    build({ entryPoints: [here("worker.ts")], outfile, bundle: true, platform: "node", logLevel: "warning" }),
    bundleJavaScript(bundles),
  ]);
  provide("worker", outfile);
  // The tests share compiled code, as a user's runs do.
  process.env.PUN_CACHE_DIR = here("../../node_modules/.cache/pun");
  // With extra certificates to read, each process takes several times as long to start.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(bundles, { recursive: true, force: true });
}

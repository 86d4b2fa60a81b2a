// The bundles need nothing but each other and those of `bundleJavaScript`, so they run from any folder that holds all.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** Writes the server into a folder, and gives esbuild's metafile. */
export async function bundleServer(outdir) {
  const { metafile } = await build({
    entryPoints: {
      lsp: source("main.ts"),
      "lsp-analysis": source("analysis/worker.ts"),
      "lsp-properties": source("properties/worker.ts"),
    },
    outdir,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    // Some of the protocol's packages have a UMD `main`, whose `require` calls cannot be bundled.
    mainFields: ["module", "main"],
    logLevel: "warning",
    metafile: true,
  });
  return metafile;
}

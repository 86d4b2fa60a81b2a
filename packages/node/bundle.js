// The process that runs imported code. Its bundles need nothing but each other, so they run from any folder.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = (name) => fileURLToPath(new URL(`src/javascript/child/${name}.ts`, import.meta.url));

/** Writes `javascript.cjs` and what it loads on demand into a folder, and gives esbuild's metafile. */
export async function bundleJavaScript(outdir) {
  const { metafile } = await build({
    entryPoints: {
      javascript: source("main"),
      "javascript-sucrase": source("sucrase"),
      "javascript-babel": source("babel"),
    },
    outdir,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    minify: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    mainFields: ["module", "main"],
    // It runs only under Yarn's own loader.
    external: ["pnpapi"],
    logLevel: "warning",
    metafile: true,
  });
  return metafile;
}

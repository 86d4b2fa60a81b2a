// The bundles need nothing but each other, so they run from any folder that holds all three.
import { build } from "esbuild";

await build({
  entryPoints: {
    lsp: "src/main.ts",
    "lsp-analysis": "src/analysis/worker.ts",
    "lsp-properties": "src/properties/worker.ts",
  },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // Some of the protocol's packages have a UMD `main`, whose `require` calls cannot be bundled.
  mainFields: ["module", "main"],
  logLevel: "warning",
});

// Bundled, the command starts several times faster. CommonJS loads sooner than an ES module does.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  entryPoints: { pun: "src/main.ts", worker: "src/worker/worker.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  define: { VERSION: JSON.stringify(version) },
  logLevel: "warning",
});

// Bundled, the command starts several times faster. CommonJS loads sooner than an ES module does.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

// V8 would take an old file of bytecode for a new text of the same length.
rmSync("dist/tasks.bytecode", { force: true });

await build({
  entryPoints: {
    pun: "src/main.ts",
    worker: "src/worker/worker.ts",
    tasks: "src/worker/tasks.ts",
    "warm-up": "src/worker/warm-up.ts",
  },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  define: { VERSION: JSON.stringify(version) },
  logLevel: "warning",
});

execFileSync(process.execPath, ["dist/warm-up.cjs", resolve("dist")], { stdio: "inherit" });
rmSync("dist/warm-up.cjs");

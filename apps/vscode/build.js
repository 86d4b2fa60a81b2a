import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesOf } from "../cli/notices.js";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  external: ["vscode"],
  platform: "node",
  format: "cjs",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
  metafile: true,
});
writeFileSync("dist/NOTICES.txt", noticesOf(metafile));

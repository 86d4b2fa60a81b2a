// Bundled, the command starts several times faster. CommonJS loads sooner than an ES module does.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundleJest } from "@pun-lang/jest/bundle.js";
import { bundleServer } from "@pun-lang/lsp/bundle.js";
import { bundleJavaScript } from "@pun-lang/node/bundle.js";
import { bundleTest } from "@pun-lang/property/bundle.js";
import { bundleRegister } from "@pun-lang/register/bundle.js";
import { bundleVitest } from "@pun-lang/vitest/bundle.js";
import { build } from "esbuild";
import { noticesOf } from "./notices.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

// All of the folder is published, so nothing may be left from an earlier build.
rmSync("dist", { recursive: true, force: true });

const command = await build({
  entryPoints: {
    pun: "src/main.ts",
    worker: "src/worker/worker.ts",
    types: "src/worker/types.ts",
    embedding: "src/embedding/worker.ts",
  },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  define: { VERSION: JSON.stringify(version) },
  // This drops the comments, and a text that is all ASCII is read sooner.
  minifyWhitespace: true,
  logLevel: "warning",
  metafile: true,
});

const runners = await Promise.all(
  [bundleTest, bundleVitest, bundleJest, bundleRegister].map((bundle) => bundle("dist")),
);
const server = await bundleServer("dist");
const javascript = await bundleJavaScript("dist");

// `pun build` copies this into each module that it writes, so that the module needs only fast-check.
const runtime = await build({
  stdin: { contents: 'export { load } from "@pun-lang/embed";', resolveDir: resolve(".") },
  write: false,
  metafile: true,
  bundle: true,
  minify: true,
  format: "cjs",
  target: "es2023",
  external: ["fast-check"],
  logLevel: "warning",
});

const licences = `${readFileSync("LICENSE", "utf8")}\n${noticesOf(runtime.metafile)}`;
const comment = `/*! pun's runtime and the libraries in it:\n\n${licences.replaceAll("*/", "* /")}*/`;
writeFileSync("dist/runtime.txt", `${runtime.outputFiles[0].text}${comment}\n`);
writeFileSync(
  "dist/NOTICES.txt",
  noticesOf({
    inputs: {
      ...command.metafile.inputs,
      ...Object.assign({}, ...runners),
      ...server.inputs,
      ...javascript.inputs,
    },
  }),
);

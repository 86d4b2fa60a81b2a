// The plugin and `pun-lang/test`, bundled into the command's folder. Each part loads only when it is needed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UNMOCKED } from "@pun-lang/property/unmocked.js";
import { build } from "esbuild";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export async function bundleVitest(outdir) {
  const bundle = (format, extension, entries, more) =>
    build({
      entryPoints: Object.entries(entries).map(([out, name]) => ({ out, in: source(name) })),
      outdir,
      outExtension: { ".js": extension },
      bundle: true,
      platform: "node",
      format,
      target: "node20",
      logLevel: "warning",
      metafile: true,
      ...more,
    });
  const built = await Promise.all([
    bundle("cjs", ".cjs", {
      vitest: "plugin/plugin.ts",
      "vitest-suite": "pun-files/suite.ts",
    }),
    bundle(
      "cjs",
      ".cjs",
      { "vitest-guidance": "guidance/guidance.ts", "vitest-property": "host/host.ts" },
      UNMOCKED,
    ),
    bundle("esm", ".mjs", { test: "test.ts", "vitest-setup": "guidance/setup.ts" }),
  ]);
  copyFileSync(source("api.d.ts"), join(outdir, "vitest.d.cts"));
  const declarations = ["test-api.d.ts", "value-types.d.ts"].map((name) =>
    readFileSync(createRequire(import.meta.url).resolve(`@pun-lang/property/${name}`), "utf8"),
  );
  writeFileSync(join(outdir, "test.d.cts"), `${declarations.join("\n")}\nexport {};\n`);
  return { inputs: Object.assign({}, ...built.map(({ metafile }) => metafile.inputs)) };
}

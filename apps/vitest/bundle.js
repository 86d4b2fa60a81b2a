// The plugin and `pun-lang/test`, bundled into the command's folder. Each part loads only when it is needed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = (name) => fileURLToPath(new URL(`src/${name}`, import.meta.url));

/** Gives the inputs of esbuild's metafile. */
export async function bundleVitest(outdir) {
  const bundle = (format, extension, entries) =>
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
    });
  const built = await Promise.all([
    bundle("cjs", ".cjs", {
      vitest: "plugin/plugin.ts",
      "vitest-suite": "pun-files/suite.ts",
      "vitest-guidance": "guidance/guidance.ts",
      "vitest-property": "property/check.ts",
    }),
    bundle("esm", ".mjs", { test: "test.ts", "vitest-setup": "guidance/setup.ts" }),
  ]);
  copyFileSync(source("api.d.ts"), join(outdir, "vitest.d.cts"));
  const values = readFileSync(source("value-types.d.ts"), "utf8");
  writeFileSync(
    join(outdir, "test.d.cts"),
    `${readFileSync(source("test-api.d.ts"), "utf8")}\n${values}\nexport {};\n`,
  );
  return { inputs: Object.assign({}, ...built.map(({ metafile }) => metafile.inputs)) };
}

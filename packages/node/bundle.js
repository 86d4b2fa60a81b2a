// The process that runs imported code. Its bundles need nothing but each other, so they run from any folder.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = (name) => fileURLToPath(new URL(`src/javascript/${name}.ts`, import.meta.url));

/** Node takes hooks only as the named exports of an ES module. */
const HOOKS = `import { createRequire } from "node:module";
export const { initialize, resolve, load } = createRequire(import.meta.url)("./javascript-hooks.cjs");
`;

/** Writes `javascript.cjs` and what it loads into a folder, and gives the inputs of esbuild's metafile. */
export async function bundleJavaScript(outdir) {
  const bundle = (entry, name) =>
    build({
      entryPoints: [source(entry)],
      outfile: join(outdir, name),
      bundle: true,
      minify: true,
      platform: "node",
      target: "node20",
      mainFields: ["module", "main"],
      // The first runs only under Yarn's own loader, and the second only in TypeScript's own command.
      external: ["pnpapi", "source-map-support"],
      logLevel: "warning",
      metafile: true,
    });
  const built = await Promise.all([
    bundle("child/main", "javascript.cjs"),
    bundle("loader/import-hooks", "javascript-hooks.cjs"),
    bundle("loader/typescript", "javascript-typescript.cjs"),
  ]);
  writeFileSync(join(outdir, "javascript-hooks.mjs"), HOOKS);
  // This stands in for a base that is missing.
  writeFileSync(join(outdir, "javascript-tsconfig.json"), "{}\n");
  return { inputs: Object.assign({}, ...built.map(({ metafile }) => metafile.inputs)) };
}

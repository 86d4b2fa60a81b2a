// The process that runs imported code. Its bundles need nothing but each other, so they run from any folder.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = (name) => fileURLToPath(new URL(`src/javascript/${name}.ts`, import.meta.url));

/** An ES module lacks these, and Node loads hooks soonest as one. */
const COMMONJS_NAMES = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;`;

/** Writes `javascript.cjs` and what it loads into a folder, and gives the inputs of esbuild's metafile. */
export async function bundleJavaScript(outdir) {
  const bundle = (entry, name, more) =>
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
      ...more,
    });
  const built = await Promise.all([
    bundle("child/main", "javascript.cjs"),
    bundle("loader/import-hooks", "javascript-hooks.mjs", { format: "esm", banner: { js: COMMONJS_NAMES } }),
    bundle("loader/typescript", "javascript-typescript.cjs"),
  ]);
  // This stands in for a base that is missing.
  writeFileSync(join(outdir, "javascript-tsconfig.json"), "{}\n");
  return { inputs: Object.assign({}, ...built.map(({ metafile }) => metafile.inputs)) };
}

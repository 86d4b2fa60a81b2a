// Bundles `pun-lang/test`, and whatever else runs beside the user's tests.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const own = (name) => fileURLToPath(new URL(name, import.meta.url));

const COPIED = /^node:(?:crypto|fs|os|path|url|util)$/;
const JSON_COPY = "pun:json";

const contentsOf = (path) =>
  path === JSON_COPY
    ? "const copy = { parse: globalThis.JSON.parse, stringify: globalThis.JSON.stringify }; export { copy as JSON };"
    : `Object.defineProperties(exports, Object.getOwnPropertyDescriptors(require(${JSON.stringify(path)})));`;

/**
 * A test may mock `JSON`, or a function of `fs`. With these options, a bundle takes its own copies as it loads, so that it
 * neither breaks on a mock nor shows among a spy's calls.
 */
const UNMOCKED = {
  inject: [JSON_COPY],
  plugins: [
    {
      name: "unmocked",
      setup(build) {
        build.onResolve({ filter: /^(?:node|pun):/ }, ({ path, namespace }) =>
          namespace !== "unmocked" && (path === JSON_COPY || COPIED.test(path))
            ? { path, namespace: "unmocked" }
            : undefined,
        );
        build.onLoad({ filter: /./, namespace: "unmocked" }, ({ path }) => ({ contents: contentsOf(path) }));
      },
    },
  ],
};

/** `entries` gives each bundle's name its source file. This gives the inputs of esbuild's metafile. */
export async function bundleForTests(outdir, entries, format = "cjs") {
  const { metafile } = await build({
    entryPoints: Object.entries(entries).map(([out, source]) => ({ out, in: source })),
    outdir,
    outExtension: { ".js": format === "cjs" ? ".cjs" : ".mjs" },
    bundle: true,
    platform: "node",
    format,
    target: "node20",
    logLevel: "warning",
    metafile: true,
    ...(format === "cjs" && UNMOCKED),
  });
  return metafile.inputs;
}

export function bundleTest(outdir) {
  for (const name of ["test.cjs", "test.mjs"]) copyFileSync(own(name), join(outdir, name));
  const declarations = ["test-api.d.ts", "value-types.d.ts"].map((name) => readFileSync(own(name), "utf8"));
  writeFileSync(join(outdir, "test.d.cts"), `${declarations.join("\n")}\nexport {};\n`);
  return bundleForTests(outdir, { property: own("src/entry/engine.ts") });
}

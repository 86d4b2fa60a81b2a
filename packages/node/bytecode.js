// Lets a bundle start from the cache of V8's bytecode on the user's machine.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PARAMETERS = "exports, require, module, __filename, __dirname, LAUNCHER";

/**
 * Moves the CommonJS bundle `NAME.cjs` to `NAME.code.js`, and puts a small launcher in its place. Only `require` sees the
 * exports. The bundle may not use `import()`, and must call `keepBytecode` unless it `keepsOnLoad`. `first` is a module
 * in `src/` that sets V8's flags.
 */
export async function cacheBytecode(path, { first, keepsOnLoad = false } = {}) {
  const code = path.replace(/\.cjs$/, ".code.js");
  const [, hashbang = "", text] = /^(#!.*\n)?([\s\S]*)/.exec(readFileSync(path, "utf8"));
  writeFileSync(code, `(function (${PARAMETERS}) {${text}\n})\n`);
  const contents = `${hashbang}
    ${first ? `import "./${first}";` : ""}
    import { join } from "node:path";
    import { loadBundle } from "./cache/bytecode.ts";
    const path = join(__dirname, ${JSON.stringify(basename(code))});
    const { value, keep } = loadBundle(path);
    value(...NODE_NAMES, path, __dirname, { keep, import: (specifier) => import(specifier) });
    ${keepsOnLoad ? 'keep("start");' : ""}`;
  await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("src", import.meta.url)) },
    outfile: path,
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    // esbuild would rename these.
    banner: { js: '"use strict";\nconst NODE_NAMES = [exports, require, module];' },
    logLevel: "warning",
  });
}

import { existsSync, readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../workspace.js";
import { LIBRARIES, read } from "./support.js";

/** Runs a browser bundle where there is no `process`, `require` or `Buffer`, and gives its exports. */
async function inBrowser(folder, contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, folder) },
    bundle: true,
    platform: "browser",
    globalName: "bundle",
    write: false,
    logLevel: "silent",
  });
  return runInNewContext(`${outputFiles[0].text}; bundle`, { TextDecoder, TextEncoder, performance });
}

describe.each(LIBRARIES)("%s", (folder) => {
  test("loads in a browser bundle", async () => {
    const exported = await inBrowser(folder, 'export * from "./dist/index.js";');
    const inNode = await import(join(root, folder, "dist/index.js"));
    expect(Object.keys(exported).sort()).toEqual(Object.keys(inNode).sort());
  });

  test("depends on exactly what it imports", () => {
    const { dependencies, peerDependencies = {} } = JSON.parse(read(folder, "package.json"));
    const imported = readdirSync(join(root, folder, "src"), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => [
        ...read(folder, "src", file).matchAll(/^(?:import|export|\}).* from "([^."][^"]*)";$/gm),
      ])
      .map(([, path]) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
    expect(imported.filter(isBuiltin)).toEqual([]);
    // A peer is also listed by the packages that reach it through a sibling.
    const direct = [...new Set(imported)].filter((name) => !(name in peerDependencies));
    expect(direct.sort()).toEqual(Object.keys(dependencies).sort());
  });
});

test("the command that pnpm links into the workspace's packages is there before the first build", () => {
  const { bin } = JSON.parse(read("apps/cli/package.json"));
  expect(bin.pun).not.toMatch(/^(\.\/)?dist\//);
  expect(existsSync(join(root, "apps/cli", bin.pun))).toBe(true);
});

test("a browser bundle draws values and checks properties", async () => {
  const script = `
    import { sample } from "fast-check";
    import { load } from "./dist/index.js";
    const model = load("property holds n . n + 0 == n .");
    model.properties[0].check({ seed: 1, tests: 10 });
    export const [value] = sample(model.arbitrary("integer", "equal 42"), { seed: 1, numRuns: 1 });`;
  expect((await inBrowser("packages/embed", script)).value).toBe(42);
});

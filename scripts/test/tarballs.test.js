// Packs each published package as a release does, with pnpm, and looks at what its users would get.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifest, root } from "../workspace.js";
import { COMMANDS, LIBRARIES, PUBLISHED, read } from "./support.js";

const project = mkdtempSync(join(tmpdir(), "pun-tarballs-"));
const manifestOf = (folder) => JSON.parse(read(folder, "package.json"));
const tarballOf = (folder) =>
  join(
    project,
    `${manifestOf(folder).name.replace("@", "").replace("/", "-")}-${manifestOf(folder).version}.tgz`,
  );
const installed = (folder, ...path) => join(project, "node_modules", manifestOf(folder).name, ...path);
const textOf = (folder, path) => readFileSync(installed(folder, path), "utf8");
const filesOf = (folder) =>
  readdirSync(installed(folder), { recursive: true }).filter((path) =>
    statSync(installed(folder, path)).isFile(),
  );

beforeAll(() => {
  const filters = PUBLISHED.map((folder) => `--filter=${manifestOf(folder).name}`);
  execFileSync("npx", ["--yes", manifest.packageManager, ...filters, "pack", "--pack-destination", project], {
    cwd: root,
    stdio: "pipe",
  });
  const others = new Map([
    ["fast-check", "packages/gen"],
    ["vitest", "scripts"],
  ]);
  for (const folder of PUBLISHED) {
    mkdirSync(installed(folder), { recursive: true });
    execFileSync("tar", ["-xzf", tarballOf(folder), "-C", installed(folder), "--strip-components=1"]);
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}))
      if (!name.startsWith("@pun-lang/")) others.set(name, folder);
  }
  for (const [name, folder] of others) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, folder, "node_modules", name), link);
  }
}, 120_000);
afterAll(() => rmSync(project, { recursive: true, force: true }));

describe.each(PUBLISHED)("the tarball of %s", (folder) => {
  test("passes publint, and has real ranges for its siblings and no scripts", async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(folder))).buffer;
    expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
    expect(textOf(folder, "package.json")).not.toContain("workspace:");
    expect(JSON.parse(textOf(folder, "package.json"))).not.toHaveProperty("scripts");
  });

  test("has only a build, a README, the licence and any changelog", () => {
    const isBuilt = (path) =>
      /^(apps\/cli\/)?dist\/.*\.([cm]?js|d\.[cm]?ts|txt|json)$/.test(path) && !path.includes(".test.");
    const scripts = { ".": ["scripts/prepare.js"], "apps/cli": ["bin/pun.cjs"] }[folder] ?? [];
    const changelog = readdirSync(join(root, folder)).filter((name) => name === "CHANGELOG.md");
    expect(
      filesOf(folder)
        .filter((path) => !isBuilt(path))
        .sort(),
    ).toEqual(["LICENSE", "README.md", "package.json", ...changelog, ...scripts].sort());
    expect(textOf(folder, "LICENSE")).toBe(read("LICENSE"));
  });

  test("holds no path of the machine that built it", () => {
    const hasPath = (text) => text.includes(root) || /["'`\s]\/[\w./-]+\/node_modules\/\.pnpm\//.test(text);
    expect(filesOf(folder).filter((path) => hasPath(textOf(folder, path)))).toEqual([]);
  });
});

// Siblings import each other's `/internal`, which any version may change.
test("each library asks for the exact version of every sibling that it was built with", () => {
  const versions = new Map(LIBRARIES.map(manifestOf).map(({ name, version }) => [name, version]));
  const ranges = LIBRARIES.flatMap((folder) => {
    const { dependencies, peerDependencies } = JSON.parse(textOf(folder, "package.json"));
    return Object.entries({ ...dependencies, ...peerDependencies })
      .filter(([name]) => name.startsWith("@pun-lang/"))
      .map(([name, range]) => ({ folder, name, range }));
  });
  expect(ranges.length).toBeGreaterThan(0);
  expect(ranges.filter(({ name, range }) => range !== versions.get(name))).toEqual([]);
});

test("each entry point of the libraries loads, and its types compile", () => {
  const entries = LIBRARIES.flatMap((folder) =>
    Object.entries(manifestOf(folder).exports).map(([path, { types }]) => ({
      name: manifestOf(folder).name + path.slice(1),
      types: installed(folder, types),
    })),
  );
  const input = entries.map(({ name }) => `import "${name}";`).join("\n");
  const options = { cwd: project, encoding: "utf8" };
  expect(spawnSync(process.execPath, ["--input-type=module"], { ...options, input })).toMatchObject({
    status: 0,
    stderr: "",
  });
  const flags = [
    "--noEmit",
    "--strict",
    "--skipDefaultLibCheck",
    "--module",
    "nodenext",
    "--target",
    "es2023",
  ];
  const tsc = join(root, "packages/syntax/node_modules/.bin/tsc");
  expect(spawnSync(tsc, [...flags, ...entries.map(({ types }) => types)], options)).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test.each(COMMANDS)("the tarball of %s has the command, the plugin and `property`", (folder) => {
  const { name, bin, version } = manifestOf(folder);
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  expect(node(installed(folder, bin.pun), "eval", "-e", "6 * 7")).toBe("42\n");
  expect(node(installed(folder, bin.pun), "--version")).toBe(`${version}\n`);
  const script = `
    import { pun } from "${name}/vitest";
    import { property } from "${name}/test";
    console.log(typeof pun, typeof property);`;
  expect(node("--input-type=module", "-e", script)).toBe("function function\n");
});

test("both names of the command depend on the same build of TypeScript", () => {
  const [first, second] = COMMANDS.map((folder) => manifestOf(folder).optionalDependencies);
  expect(first).toEqual(second);
});

test("the command has the licence of each package in its bundles", () => {
  const CLI = "apps/cli";
  const notices = textOf(CLI, "dist/NOTICES.txt").split(/^-{80}\n\n(?=\S+ \d\S* \()/m);
  expect(notices.filter((notice) => !/copyright/i.test(notice))).toEqual([]);
  // esbuild names each file in a comment. Where it drops the comments, a CommonJS file's name is still a key.
  const bundled = filesOf(CLI).flatMap((path) =>
    Array.from(
      textOf(CLI, path).matchAll(
        /(?:^\/\/ |")\.[^\s"]*\/\.pnpm\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)/gm,
      ),
      ([, name]) => name,
    ),
  );
  expect(bundled).toContain("commander");
  expect(notices.map((notice) => notice.split(" ")[0])).toEqual(
    expect.arrayContaining([...new Set(bundled)]),
  );
});

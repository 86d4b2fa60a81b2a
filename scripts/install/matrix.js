// `npm run test:matrix`: installs the last commit with each command that the docs give, and uses it on each
// supported version of Node, npm, fast-check and each test runner.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { manifest, root } from "../workspace.js";
import { refuseOldVitest, useGuidance } from "./guidance.js";
import { checkRunners } from "./runner-matrix.js";
import { quoted, Shell } from "./shell.js";
import { emptyFolder, installed, packed, project, runSteps, scratch, step } from "./steps.js";
import { toolchains } from "./toolchains.js";
import {
  useBesideTypeScript,
  useBuiltModule,
  useCommand,
  useEmbed,
  useGen,
  useInteractively,
  usePlugin,
  useSyntax,
} from "./uses.js";

const clone = join(scratch, "clone");
const read = (path) => readFileSync(join(clone, path), "utf8");

// An install from git builds in a clone of its own. With one cache, only the first build takes time.
const host = new Shell(scratch, [], { TURBO_CACHE_DIR: join(scratch, "turbo") });

async function checkClone(oldest) {
  await step("a clone with core.autocrlf=true has the committed bytes", () => {
    host.run(`git clone --quiet --config core.autocrlf=true ${quoted(root)} clone`);
    const converted = host
      .in(clone)
      .run("git ls-files --eol")
      .match(/^i\/(\S+) +w\/(?!\1 ).*/gm);
    assert.deepEqual(converted ?? [], []);
  });
  await step("on Node 20.17, the tests and the playground say which Node they need", () => {
    for (const line of ["npm test", "npm run playground"])
      assert.match(oldest.in(clone).run(`${line} 2>&1`, 1), /Node 20\.19/);
    assert(!readdirSync(clone).includes("node_modules"));
  });
  await step("on Node 20.17, the command builds, and pnpm can link it", () => {
    const output = oldest.in(clone).run("npm start -- eval -e '6 * 7' 2>&1");
    assert.match(output, /^42$/m);
    assert.doesNotMatch(output, /Failed to create bin/);
  });
  await step("on this Node, the same clone sets up again, lints and runs tests", () => {
    host
      .in(clone)
      .run("npm run lint; npm run pnpm -- -C packages/embed exec vitest run mapping --testTimeout 60000");
  });
}

async function checkInstalls(name, shell, vitest) {
  const use = (user) => {
    useCommand(user);
    usePlugin(user, vitest);
  };
  const [, readme] = /^## Install\n[^`]*```sh\n([^`]*)```/m.exec(read("README.md"));
  const [pack, add] = readme.replace("/PATH/TO/CLONE", quoted(clone)).split("\n");
  await step(`${name}, the README's commands`, () => {
    shell.in(clone).run(pack);
    use(installed(shell, add));
  });
  const lines = Array.from(
    read("docs/install.md").matchAll(/^\|.*`(npm install [^`]*)`/gm),
    ([, line]) => line,
  );
  assert.equal(lines.length, 4);
  for (const line of lines) {
    const here = line.replace("/PATH/TO/CLONE", quoted(clone));
    await step(`${name}, ${line}`, () => use(installed(shell, here)));
  }
}

async function checkLibraries(shells) {
  const tarballs = await step("pnpm pack, of the libraries", () =>
    packed(host.in(clone), "npm run pnpm -- --filter @pun-lang/embed... pack"),
  );
  const only = (...names) =>
    tarballs.filter((path) => names.some((name) => path.includes(`pun-lang-${name}-`)));
  const tsc = `typescript@${JSON.parse(read("packages/gen/package.json")).devDependencies.typescript}`;
  await step("syntax alone", () => useSyntax(project(host, ...only("syntax"), tsc)));
  for (const [peer, shell] of Object.entries(shells)) {
    await step(`gen and embed, from strict TypeScript with ${peer}`, () => {
      useGen(project(shell, ...only("syntax", "types", "interpreter", "gen"), peer, tsc));
      useEmbed(project(shell, ...tarballs, peer, tsc));
    });
  }
}

await runSteps(async () => {
  const [node20, node22, node24, ...others] = await step("fetching Node 20.17 to 26, and npm 10 and 12", () =>
    toolchains(host.in(emptyFolder()), [
      { node: "20.17", npm: "10" },
      { node: "22", npm: "10" },
      { node: "24", npm: "12" },
      // The first two have a faulty `registerHooks`, and the last deprecates `register`.
      ...["22.18", "24.11", "26"].map((node) => ({ node, npm: "10" })),
    ]),
  );
  await checkClone(node20);
  // Later versions of vite need Node 20.19, and vitest 5 needs Node 22.
  await checkInstalls("npm 10 and vitest 3", node20, "vitest@3 vite@6");
  await checkInstalls("npm 12 and vitest 5", node24, "vitest@5");

  const [published] = await step("pun-lang, packed as a release packs it", () =>
    packed(host.in(clone), "npm run pnpm -- pack"),
  );
  for (const add of ["npm install", `npx --yes ${manifest.packageManager} add`])
    await step(`${add}, beside TypeScript 5`, () =>
      useBesideTypeScript(installed(host, `${add} --save-dev ${quoted(published)} vitest@4 typescript@5`)),
    );

  const [tarball] = await step("npm pack, in apps/cli", () =>
    packed(host.in(join(clone, "apps/cli")), "npm pack"),
  );
  await step("that tarball, globally, with vitest 4", () => {
    const user = installed(host, `npm install --global ${quoted(tarball)}`);
    useCommand(user);
    usePlugin(user, "vitest@4", "@pun-lang/cli");
  });
  // fast-check 5 needs Node 22.
  for (const [name, shell, peer] of [
    ["20.17", node20, "fast-check@4.0.0"],
    ["22", node22, "fast-check@4"],
    ["24", node24, "fast-check@5"],
  ]) {
    await step(`that tarball on Node ${name}, and its module with ${peer}`, async () => {
      const user = project(shell, tarball, peer);
      useCommand(user);
      useBuiltModule(user);
      await useInteractively(user);
    });
  }
  for (const shell of [node22, node24, ...others])
    await step(`that tarball's probes, on Node ${shell.run("node --version").trim()}`, () =>
      useGuidance(project(shell, tarball, "vitest@4")),
    );
  await step("that tarball, with vitest 1", () => refuseOldVitest(project(host, tarball, "vitest@1")));
  await checkLibraries({ "fast-check@4": host, "fast-check@5": node24 });
  await checkRunners(host, published);
});

// What the suite of cases cannot show: `check` under the runners that have no `property`, and what surrounds a run.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, jestCommand, jestConfig, PUN, readIn, VITEST_CONFIG, withPun } from "./runners.js";

const IMPORTS = 'import { check, type Int, property } from "pun-lang/test";\n';
const MODULE = { "package.json": { type: "module" } };

/** `head` declares `it`. The message for a forgotten `await` may come from the test, or as the process ends. */
export function useCheck(shell, { line, head = "", isGuided }) {
  const user = folderWith(shell, {
    ...MODULE,
    "fails.test.ts": `${IMPORTS}${head}
interface Order { cents: Int }
it("holds", async () => { await check((n: Int) => Number.isInteger(n)); });
it("holds too", async () => { await check((text: string) => text.length >= 0); });
it("fails", async () => { await check(({ cents }: Order) => ${isGuided ? "cents * 3 !== 370371" : "cents < 12"}); });`,
    "forgets.test.ts": `${IMPORTS}${head}\nit("forgets", () => { check((n: Int) => Number.isInteger(n)); });`,
  });
  const found = new RegExp(`cents: ${isGuided ? 123457 : 12} `);
  const output = user.run(`PUN_SEED=1 ${line} fails.test.ts 2>&1`, 1);
  assert.match(output, found);
  assert.equal(output.match(/no guidance/g)?.length ?? 0, isGuided ? 0 : 1, output);
  assert.match(user.run(`${/Replay: (.*)/.exec(output)[1]} 2>&1`, 1), found);
  assert.match(user.run(`${line} forgets.test.ts 2>&1`, 1), /`await` or `return`/);
}

export function useScript(shell, line, isGuided) {
  const user = folderWith(shell, {
    ...MODULE,
    "script.ts": `${IMPORTS}await check((n: Int) => Number.isInteger(n));
await check((n: Int) => ${isGuided ? "n * 3 !== 370371" : "n < 12"});`,
  });
  const found = isGuided ? /n = 123457\n/ : /no guidance.*n = 12\n/s;
  const output = user.run(`PUN_SEED=1 ${line} script.ts 2>&1`, 1);
  assert.match(output, found);
  assert.match(user.run(`${/^Replay: (.*)/m.exec(output)[1]} 2>&1`, 1), found);
}

/** A combination that cannot work must say so. `source` comes after the imports. */
export function refuses(shell, line, source, message) {
  const files = { ...MODULE, "vitest.config.mjs": VITEST_CONFIG, "a.test.ts": `${IMPORTS}${source}` };
  assert.match(folderWith(shell, files).run(`${line} 2>&1`, 1), message);
}

/** A worker runs more than one file, and each check must know its test's title. */
export function useParallelMocha(shell, line) {
  const file = (title) => `${IMPORTS}it("${title}", () => check((n: Int) => n * 3 !== 370371));`;
  const user = folderWith(
    shell,
    Object.fromEntries([
      ...Object.entries(MODULE),
      ...["a", "b", "c"].map((name) => [`${name}.test.ts`, file(name)]),
    ]),
  );
  const output = user.run(`PUN_SEED=1 ${line} --parallel --jobs 2 --timeout 20000 *.test.ts 2>&1`, 3);
  assert.equal(output.match(/n = 123457\s+Replay: .* --grep '[abc]\$'/g)?.length, 3, output);
}

/** The branch on line 5 is never taken. The type above it moves every place in the compiled code. */
const SIGN = `type Sign =
  | 0 | 1 | 2;
export function sign(n: number): Sign {
  if (n > 0) return 1;
  if (n === 0.5) {
    return 2;
  }
  return 0;
}
export const unused = (n: number): number => (n > 1 ? n : 0);
`;
const PROPERTY = `${IMPORTS}property("p", (n: 0 | 1) => sign(n) < 2);`;
const BY_EXAMPLE = 'test("t", () => void [0, 1].map(sign));';

/** A property may call its body more often than a test would, so only whether a count is zero is compared. */
function coveredIn(user) {
  const [, { path, ...coverage }] = Object.entries(
    JSON.parse(readIn(user, "coverage/coverage-final.json")),
  ).find(([name]) => name.endsWith("sign.ts"));
  const { s, f, b, statementMap, fnMap, branchMap } = coverage;
  assert(Object.values(s).includes(0) && Object.values(s).some(Boolean));
  return {
    statementMap,
    fnMap,
    branchMap,
    hit: JSON.stringify({ s, f, b }).replace(/[1-9]\d*(?=[,\]}])/g, "1"),
  };
}

function compareCoverage(shell, filesFor, line) {
  const [guided, plain] = [true, false].map((hasPun) => {
    const user = folderWith(shell, { "sign.ts": SIGN, ...filesFor(hasPun) });
    user.run(line(hasPun));
    return coveredIn(user);
  });
  assert.deepEqual(guided, plain);
}

function showBranches(shell, files, line) {
  const output = folderWith(shell, { "sign.ts": SIGN, ...files }).run(`PUN_SHOW=1 ${line} 2>&1`);
  assert.match(output, /Branches never taken:\n.*sign\.ts:5 +if \(n === 0\.5\) \{ .*never true/);
}

export function useJestCoverage(shell, choice) {
  const filesFor = (hasPun) => ({
    "jest.config.js": hasPun
      ? withPun(jestConfig(choice))
      : `module.exports = ${JSON.stringify(jestConfig(choice))};`,
    "a.test.ts": `import { sign } from "./sign";\n${hasPun ? PROPERTY : BY_EXAMPLE}`,
  });
  for (const provider of ["babel", "v8"])
    compareCoverage(
      shell,
      filesFor,
      () => `${jestCommand(choice)} --coverage --coverageProvider=${provider} --coverageReporters=json`,
    );
  showBranches(shell, filesFor(true), jestCommand(choice));
}

/** `compiler` has the flags that load TypeScript, if Node needs any. */
export function useNodeCoverage(shell, compiler) {
  const filesFor = (hasPun) => ({
    ...MODULE,
    "a.test.ts": `import { test } from "node:test";\nimport { sign } from "./sign.ts";\n${hasPun ? PROPERTY : BY_EXAMPLE}`,
  });
  const node = (hasPun) => `node ${compiler} ${hasPun ? PUN : ""} --test`;
  compareCoverage(shell, filesFor, (hasPun) => `c8 --reporter=json ${node(hasPun)} a.test.ts`);
  const [guided, plain] = [true, false].map((hasPun) => {
    const user = folderWith(shell, { "sign.ts": SIGN, ...filesFor(hasPun) });
    return /sign\.ts +(\|.*)/.exec(user.run(`${node(hasPun)} --experimental-test-coverage a.test.ts`))[1];
  });
  assert.equal(guided, plain);
  showBranches(shell, filesFor(true), `${node(true)} a.test.ts`);
}

/** nyc adds istanbul's counters only to what `require` loads. */
export function useNyc(shell) {
  const filesFor = (hasPun) => ({
    "a.test.ts": `import { test } from "node:test";\nimport { sign } from "./sign";\n${hasPun ? PROPERTY : BY_EXAMPLE}`,
  });
  const line = (hasPun) =>
    `nyc --reporter=json node --require tsx/cjs ${hasPun ? "--require pun-lang/register" : ""} --test a.test.ts`;
  compareCoverage(shell, filesFor, line);
}

const RARE = `${IMPORTS}property("rare", (n: Int) => n * 3 !== 370371);`;

function replays(shell, files, count) {
  const user = folderWith(shell, files);
  const output = user.run(`PUN_SEED=1 ${jestCommand()} 2>&1`, 1);
  const lines = new Set(Array.from(output.matchAll(/Replay: (.*)/g), ([, line]) => line));
  assert.equal(lines.size, count, output);
  for (const line of lines)
    assert.match(user.run(`${line} 2>&1`, 1), /n = 123457.*Tests: +1 failed, 1 total/s);
}

export function useJestConfigs(shell) {
  const config = JSON.stringify(jestConfig());
  const imported = 'import { pun } from "pun-lang/jest";\n';
  const typed = `${imported}import type { Config } from "jest";\nconst config: Config = ${config};\nexport default pun(config);`;
  const tsconfig = {
    compilerOptions: { strict: true, module: "commonjs", target: "es2022", skipLibCheck: true },
  };
  replays(shell, { "a.test.ts": RARE, "jest.config.ts": typed, "tsconfig.json": tsconfig }, 1);
  replays(
    shell,
    { "a.test.ts": RARE, "jest.config.mjs": `${imported}export default pun(async () => (${config}));` },
    1,
  );
  const inline = { ...jestConfig(), displayName: "inline", rootDir: "inline" };
  replays(
    shell,
    {
      "jest.config.js": withPun({ projects: [inline, "<rootDir>/apart"] }),
      "inline/a.test.ts": RARE,
      "apart/jest.config.js": withPun(jestConfig()),
      "apart/a.test.ts": RARE,
    },
    2,
  );
}

/** The type reader is a program in the project's `node_modules`, so its command line names the project. */
export function leaveNothing(shell) {
  const files = {
    "jest.config.js": withPun(jestConfig()),
    "a.test.ts": RARE,
    "b.test.ts": RARE,
    "tmp/kept": "",
  };
  const left = () =>
    shell
      .run("sleep 1; ps -ww -eo args")
      .split("\n")
      .filter((args) => args.includes(shell.cwd));
  for (const line of [
    `${jestCommand()} --maxWorkers=2`,
    `${jestCommand()} --runInBand --detectOpenHandles`,
    `node --import tsx ${PUN} --test a.test.ts b.test.ts`,
  ]) {
    const user = folderWith(shell, files);
    const output = user.run(`TMPDIR="$PWD/tmp" PUN_SEED=1 ${line} 2>&1`, 1);
    assert.match(output, /n = 123457/);
    assert.doesNotMatch(output, /did not exit|failed to exit|open handle/);
    assert.deepEqual(left(), []);
    assert.deepEqual(
      readdirSync(join(user.cwd, "tmp")).filter((name) => name.startsWith("pun")),
      [],
    );
  }
}

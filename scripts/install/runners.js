// The suite of cases, under each runner that can pass all of it. Each run has a new folder inside the shell's project.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { judgeSuite, suiteFiles } from "../../packages/property/testing/suite.js";

export function folderWith(shell, files) {
  const cwd = mkdtempSync(join(shell.cwd, "run-"));
  for (const [name, contents] of Object.entries({ "package.json": {}, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof contents === "string" ? contents : JSON.stringify(contents));
  }
  return shell.in(cwd);
}

export const readIn = (shell, name) => readFileSync(join(shell.cwd, name), "utf8");

/** `replayed` matches the summary of a run in which one test failed, and none passed. */
function runSuite(shell, files, line, replayed) {
  const user = folderWith(shell, files);
  const output = user.run(`PUN_SEED=1 ${line} 2>&1`, 1);
  const replay = judgeSuite(readIn(user, "out.json"), output);
  assert(replay.length < 200, replay);
  const again = user.run(`${replay} 2>&1`, 1);
  assert.match(again, /cents = 123457/);
  assert.match(again, replayed);
}

export const BABEL = ["@babel/preset-typescript@7", "@babel/plugin-transform-modules-commonjs@7"];

const TRANSFORMERS = {
  "babel-jest": (isModule) => ({
    presets: ["@babel/preset-typescript"],
    plugins: isModule ? [] : ["@babel/plugin-transform-modules-commonjs"],
  }),
  "ts-jest": (isModule) => ({
    useESM: isModule,
    tsconfig: {
      strict: true,
      esModuleInterop: true,
      target: "es2022",
      module: isModule ? "es2022" : "commonjs",
    },
  }),
  "@swc/jest": () => ({}),
};

export const jestConfig = ({ transformer = "babel-jest", environment = "node", isModule = false } = {}) => ({
  testEnvironment: environment,
  transform: { "\\.ts$": [transformer, TRANSFORMERS[transformer](isModule)] },
  ...(isModule && { extensionsToTreatAsEsm: [".ts"] }),
});

export const withPun = (config) =>
  `module.exports = require("pun-lang/jest").pun(${JSON.stringify(config)});`;

export const jestCommand = ({ isModule } = {}) =>
  `${isModule ? "NODE_OPTIONS=--experimental-vm-modules " : ""}jest --no-watchman`;

export function useJest(shell, choice) {
  const config = withPun({ ...jestConfig(choice), resetModules: true });
  runSuite(
    shell,
    { ...suiteFiles("jest", ""), "jest.config.js": config },
    `${jestCommand(choice)} --json --outputFile=out.json`,
    /Tests: +1 failed, \d+ skipped, \d+ total/,
  );
}

export const [PUN, TSX] = ["--import pun-lang/register", "--import tsx"];

/** `type` is that of the package. */
export function useNodeTest(shell, flags, type) {
  runSuite(
    shell,
    { ...suiteFiles("node"), "package.json": { type } },
    `node ${flags} --test --test-reporter=./reporter.mjs cases.test.ts`,
    /\bpass 0\n. fail 1\n/,
  );
}

export const VITEST_CONFIG = 'import { pun } from "pun-lang/vitest";\nexport default { plugins: [pun()] };';

export function useVitest(shell) {
  runSuite(
    shell,
    { ...suiteFiles("vitest"), "vitest.config.mjs": VITEST_CONFIG },
    "vitest run --reporter=default --reporter=json --outputFile=out.json",
    /Tests +1 failed \| \d+ skipped/,
  );
}

// Probes go in through Node's loader and vitest's, which both change from one version to the next.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const IS_SAFE = '(flag) => flag !== ["un", "safe"].join("-")';

const FILES = {
  "vitest.config.mjs": 'import { pun } from "@pun-lang/cli/vitest";\nexport default { plugins: [pun()] };',
  "node_modules/common/package.json": "{}",
  "node_modules/common/index.js": `require.cache[__filename].exports.common = exports.common = ${IS_SAFE};
exports.required = require("./outer.mjs").required;`,
  "node_modules/common/outer.mjs": 'export { required } from "./inner.mjs";',
  "node_modules/common/inner.mjs": `export const required = ${IS_SAFE};`,
  "node_modules/modern/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/modern/index.js": `export const modern = ${IS_SAFE};`,
  "both.mjs": 'export { common, required } from "common";\nexport { modern } from "modern";',
  "flags.test.ts": `import { property } from "@pun-lang/cli/test";
import { common, modern, required } from "./both.mjs";
property("common", (flag: string) => common(flag));
property("modern", (flag: string) => modern(flag));
property("required", (flag: string) => required(flag));
property("holds", (flag: string) => flag === flag);`,
  "flags.pun": `import "./both.mjs" { common : String -> boolean, modern : String -> boolean } .
property inCommon flag . common flag .
property inModern flag . modern flag .`,
};

function runVitest(shell) {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(shell.cwd, name)), { recursive: true });
    writeFileSync(join(shell.cwd, name), text);
  }
  return shell.run("NODE_OPTIONS=--throw-deprecation npx vitest run 2>&1", 1);
}

export function useGuidance(shell) {
  const output = runVitest(shell);
  assert.equal(output.match(/flag = "un-safe"/g)?.length, 5, output);
  assert.match(output, /Tests +5 failed \| 1 passed/);
  assert.doesNotMatch(output, /without probes/);
}

export function refuseOldVitest(shell) {
  assert.match(runVitest(shell), /pun needs vitest 3\.2 or later/);
}

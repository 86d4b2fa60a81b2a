// The combinations of runner, compiler and Node that pun is tried in. Each pair of choices for jest meets at least once.
import {
  leaveNothing,
  refuses,
  useCheck,
  useJestConfigs,
  useJestCoverage,
  useNodeCoverage,
  useNyc,
  useParallelMocha,
  useScript,
} from "./runner-features.js";
import { BABEL, PUN, TSX, useJest, useNodeTest, useVitest } from "./runners.js";

const TRANSFORMERS = [...BABEL, "ts-jest@29", "typescript@5", "@types/node@20", "@swc/core", "@swc/jest"];
const jest = (major) => ["jest", "jest-environment-jsdom", "@types/jest"].map((name) => `${name}@${major}`);

/** These are what each project installs beside pun. pnpm installs the one of that name, and npm the rest. */
export const PROJECTS = {
  jest29: [...jest(29), ...TRANSFORMERS],
  jest30: [...jest(30), ...TRANSFORMERS, "ts-node", "tsx"],
  pnpm: ["jest@30", "@jest/globals@30", "@babel/core@7", "babel-jest@30", ...BABEL, "tsx"],
  others: ["tsx", "mocha", "c8@10", "nyc@17", "bun", "vitest@4"],
  vitest1: ["vitest@1"],
  vitest3: ["vitest@3.2", "vite@6"],
  vitest5: ["vitest@5"],
};

export const NODES = ["20", "22.18", "22", "24", "26"];

const underJest = [
  [29, "babel-jest", "node", true, "20"],
  [29, "ts-jest", "jsdom", false, "22"],
  [29, "@swc/jest", "jsdom", true, "24"],
  [30, "babel-jest", "jsdom", false, "26"],
  [30, "ts-jest", "node", true, "24"],
  [30, "@swc/jest", "node", false, "20"],
].flatMap(([major, transformer, environment, isModule, node]) => {
  const choice = { transformer, environment, isModule };
  const name = `jest ${major}, ${transformer}, ${environment}, ${isModule ? "ES modules" : "CommonJS"}`;
  return [
    [`${name}: the suite`, node, `jest${major}`, (shell) => useJest(shell, choice)],
    [`${name}: coverage and PUN_SHOW`, node, `jest${major}`, (shell) => useJestCoverage(shell, choice)],
  ];
});

const underNodeTest = [
  ["20", `${TSX} ${PUN}`, "commonjs"],
  ["22.18", PUN, "module"],
  ["22.18", `${PUN} ${TSX}`, "module"],
  ["22", `${TSX} ${PUN}`, "module"],
  ["24", PUN, "module"],
  ["24", `${PUN} ${TSX}`, "commonjs"],
  ["26", PUN, "module"],
  ["26", `${TSX} ${PUN}`, "module"],
].map(([node, flags, type]) => [
  `node:test, ${flags}, ${type}: the suite`,
  node,
  "others",
  (shell) => useNodeTest(shell, flags, type),
]);

const check = (line, head, isGuided) => (shell) => useCheck(shell, { line, head, isGuided });
const refusal = (line, source, message) => (shell) => refuses(shell, line, source, message);
const MOCHA = "mocha --require pun-lang/register";
const RETURNED = 'it("c", () => check((n: Int) => true));';

/** Each is a title, a version of Node, a project, and what to do with a shell there. */
export const COMBINATIONS = [
  ...underJest,
  ["jest 30: configurations and projects", "20", "jest30", useJestConfigs],
  ["jest 30 and node:test: nothing is left behind", "20", "jest30", leaveNothing],
  ["jest 30, from pnpm: the suite", "20", "pnpm", (shell) => useJest(shell, { isModule: true })],
  ["node:test, from pnpm: the suite", "20", "pnpm", (shell) => useNodeTest(shell, `${TSX} ${PUN}`, "module")],
  ...underNodeTest,
  ["node:test, tsx: coverage and PUN_SHOW", "20", "others", (shell) => useNodeCoverage(shell, TSX)],
  ["node:test, tsx: coverage and PUN_SHOW", "26", "others", (shell) => useNodeCoverage(shell, TSX)],
  ["node:test, type stripping: coverage and PUN_SHOW", "24", "others", (shell) => useNodeCoverage(shell, "")],
  ["node:test, tsx: coverage by nyc", "22", "others", useNyc],
  ["vitest 3.2: the suite", "20", "vitest3", useVitest],
  ["vitest 5: the suite", "24", "vitest5", useVitest],
  ["mocha, tsx: check", "22", "others", check(`${MOCHA} --require tsx`, "", true)],
  ["mocha, type stripping: check", "24", "others", check(MOCHA, "", true)],
  [
    "mocha, tsx, by --import: check",
    "20",
    "others",
    check(`NODE_OPTIONS="${PUN}" mocha --require tsx`, "", true),
  ],
  ["mocha, in parallel: check", "26", "others", (shell) => useParallelMocha(shell, MOCHA)],
  [
    "mocha, without the flag: it refuses",
    "24",
    "others",
    refusal("mocha a.test.ts", RETURNED, new RegExp(MOCHA)),
  ],
  ["a script, tsx: check", "20", "others", (shell) => useScript(shell, `node ${TSX} ${PUN}`, true)],
  ["a script, type stripping: check", "26", "others", (shell) => useScript(shell, `node ${PUN}`, true)],
  ["vitest 1: check", "20", "vitest1", check("vitest run", 'import { it } from "vitest";', false)],
  ["bun test: check", "20", "others", check("bun test", 'import { it } from "bun:test";', false)],
  ["bun, a script: check", "20", "others", (shell) => useScript(shell, "bun", false)],
  [
    "bun, vitest: the plugin refuses",
    "20",
    "others",
    refusal("bun --bun vitest run", "", /pun's plugin .* Bun/),
  ],
  [
    "bun test, a check that is returned: it refuses",
    "20",
    "others",
    refusal("bun test", RETURNED, /Bun .*await check/),
  ],
];

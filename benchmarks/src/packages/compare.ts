// Runs the same work on a package under Node alone and under pun, and compares the results.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Use } from "./uses.js";

const PUN = fileURLToPath(new URL("../../../apps/cli/dist/pun.cjs", import.meta.url));

/** Node links only the names of a CommonJS package that it can see in the text, so the default stands in for the rest. */
const WAYS = {
  import: (name: string): string =>
    `import * as linked from ${name};\nconst lib = { ...linked.default, ...linked };\nexport { result };`,
  require: (name: string): string => `const lib = require(${name});\nexports.result = result;`,
};

export type Way = keyof typeof WAYS;

export interface Comparison {
  /** Of the results under Node, leaving out errors. */
  readonly distinct: number;
  readonly differences: number;
  /** By the clock: under Node, and under pun with an empty cache and with a full one. */
  readonly seconds: readonly number[];
}

const subject = ({ name, work }: Use, way: Way): string => `${WAYS[way](JSON.stringify(name))}
const WORDS = ["foo", "Bar", " ", "é", "<", "_", "12"];
async function result(seed) {
  let state = seed * 7919 + 1;
  const next = (below) => (state = (state * 48271) % 2147483647) % below;
  const text = (pieces) => Array.from({ length: 1 + next(4) }, () => pieces[next(pieces.length)]).join("");
  try {
    return String(JSON.stringify(${work}));
  } catch (error) {
    return "threw " + error.message;
  }
}`;

/** `cwd` is a folder in which the package is installed. Throws if either side cannot run the work. */
export function compare(use: Use, way: Way, inputs: number, cwd: string): Comparison {
  const [file, cache] = [way === "import" ? "./subject.mjs" : "./subject.cjs", join(cwd, "cache")];
  const seconds: number[] = [];
  const run = (...args: string[]): string => {
    const start = performance.now();
    const env = { ...process.env, PUN_CACHE_DIR: cache };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
    if (status !== 0) throw new Error(`${use.name} does not run by ${way}:\n${stderr}`);
    seconds.push((performance.now() - start) / 1000);
    return stdout;
  };
  writeFileSync(join(cwd, file), subject(use, way));
  const script = `import { result } from "${file}";
    const results = [];
    while (results.length < ${inputs}) results.push(await result(results.length));
    console.log(JSON.stringify(results));`;
  const expected = run("--input-type=module", "-e", script);
  writeFileSync(join(cwd, "expected.json"), expected);
  writeFileSync(
    join(cwd, "compare.pun"),
    `import "${file}" { result : integer -> String } .
import "./expected.json" { default as expected : list String } .
differences seed results = case results of
  ; [] -> 0
  ; first :: rest -> (if result seed == first then 0 else 1) + differences (seed + 1) rest .`,
  );
  rmSync(cache, { recursive: true, force: true });
  const counts = [1, 2].map(() => Number(run(PUN, "eval", "compare.pun", "-e", "differences 0 expected")));
  const values = (JSON.parse(expected) as string[]).filter((one) => !one.startsWith("threw"));
  return { distinct: new Set(values).size, differences: Math.max(...counts), seconds };
}

// The memory of a long run of a TypeScript property in vitest, at its end against after a tenth of its time.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { markdownTable } from "./figures.js";
import { count, someOf } from "./flags.js";
import { VITEST, writeConfig } from "./vitest-project.js";

interface Sample {
  readonly calls: number;
  /** This is the most that the worker's process has had so far, in bytes. */
  readonly peak: number;
  /** This is what a full collection leaves in the heap and in buffers. */
  readonly live: number;
}

const PROJECT = fileURLToPath(new URL("../.installed/memory", import.meta.url));

/** Each is cheap, since it is the number of tests that makes memory grow. `tick` takes the samples. */
const BODIES: Readonly<Record<string, string>> = {
  numbers: "(a: number, b: Int) => { tick(); return a < b || !(a < b); }",
  text: '(text: string) => { tick(); return text.split(",").join(",") === text; }',
  objects: `(rows: { id: Int; tags: Set<string>; at?: Date }[], f: (id: Int) => boolean) => {
    tick();
    return rows.filter((row) => row.tags.has("a") && f(row.id)).length <= rows.length;
  }`,
  draws: `(xs: Int[]) => {
    tick();
    assume(xs.length > 0);
    sometimes("even", xs[draw.int(0, xs.length - 1)] % 2 === 0);
  }`,
  async: `async (n: Int) => {
    tick();
    await unreliable({ get: async (key: number) => key }).get(n).catch(() => 0);
  }`,
  calls: `(calls: Call<Stack>[]) => {
    tick();
    const stack = new Stack();
    for (const call of calls) apply(stack, call);
  }`,
};

const flags = new Command("bench:memory")
  .description("Compare the memory at the end of a long run with that after a tenth of it.")
  .option("--bodies <a,b>", "these bodies only", someOf(Object.keys(BODIES)), Object.keys(BODIES))
  .option("--seconds <n>", "sample after so long, and after a tenth of it", count, 60)
  .parse()
  .opts<{ bodies: string[]; seconds: number }>();

const testFile = (body: string): string => `
import { writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { apply, assume, type Call, draw, type Int, property, sometimes, unreliable } from "@pun-lang/cli/test";

class Stack {
  private readonly items: number[] = [];
  push(item: Int): void { this.items.push(item); }
  pop(): number | undefined { return this.items.pop(); }
}

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const samples: object[] = [];

function sample(calls: number): void {
  const peak = 1024 * process.resourceUsage().maxRSS;
  collect();
  const { heapUsed, external } = process.memoryUsage();
  samples.push({ calls, peak, live: heapUsed + external });
  writeFileSync("samples.json", JSON.stringify(samples));
}

// Code in a context of its own gets no probes, which would have the search steer by the clock.
const tick: () => void = runInNewContext(
  "let calls = 0, start; () => { calls++; start ??= Date.now(); if (Date.now() - start > due[0]) due.shift(), sample(calls); }",
  { due: [${100 * flags.seconds}, ${1000 * flags.seconds}], sample },
);

property("lasts", ${body});
`;

function run(name: string): Sample[] {
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(PROJECT, { recursive: true });
  writeConfig(PROJECT, { hasPlugin: true });
  writeFileSync(join(PROJECT, "memory.test.ts"), testFile(BODIES[name]));
  const env = { ...process.env, PUN_SEED: "1", PUN_TIME: `${flags.seconds + 1}` };
  const { status, stdout, stderr } = spawnSync(process.execPath, [VITEST, "run"], { cwd: PROJECT, env });
  const path = join(PROJECT, "samples.json");
  const samples: Sample[] = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : [];
  if (status !== 0 || samples.length < 2) throw new Error(`\`${name}\` did not last:\n${stdout}${stderr}`);
  return samples;
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;
const rows = flags.bodies.map((name) => {
  const [early, late] = run(name);
  const growth = (of: "peak" | "live"): string =>
    `${megabytes(early[of])} to ${megabytes(late[of])} (${(late[of] / early[of]).toFixed(2)})`;
  return [name, late.calls.toLocaleString("en"), growth("peak"), growth("live")];
});
console.log(markdownTable(["Body", "Calls", "Peak of the process", "Left by a collection"], rows));

// Measures how the cost of a test grows with the number of calls that it gives to `apply`.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { figure, markdownTable, median } from "./figures.js";
import { VITEST, writeConfig } from "./vitest-project.js";

const PROJECT = fileURLToPath(new URL("../.installed/calls", import.meta.url));

/** Each test gets a sequence of the length, which is drawn, so that its calls hold references. */
const TEST = (lengths: readonly number[]): string => `
import { writeFileSync } from "node:fs";
import { apply, type Call, property, type Sized } from "@pun-lang/cli/test";
import { afterAll } from "vitest";

class Bank {
  balances = new Map<number, number>();
  open() {
    const id = 1e9 + this.balances.size;
    this.balances.set(id, 0);
    return { id };
  }
  touch(id: number) {
    if (this.balances.has(id)) this.balances.set(id, 1);
  }
  link({ from, to }: { from: number; to: number }) {
    return this.balances.has(from) && this.balances.has(to);
  }
}

const times: Record<number, number[]> = {};
const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
let start = 0;
const options = (length: number) => ({
  tests: 7,
  seed: 1,
  time: 120,
  beforeEach: () => void (start = cpuMs()),
  afterEach: () => void (times[length] ??= []).push(cpuMs() - start),
});
function run(calls: Call<Bank>[]) {
  const bank = new Bank();
  for (const call of calls) apply(bank, call);
}
${lengths.map((n) => `property("${n}", (calls: Sized<Call<Bank>[], ${n}>) => run(calls), options(${n}));`).join("\n")}
afterAll(() => writeFileSync("times.json", JSON.stringify(times)));
`;

const LENGTHS = [100, 1000, 10_000];

rmSync(PROJECT, { recursive: true, force: true });
mkdirSync(PROJECT, { recursive: true });
writeConfig(PROJECT, { hasPlugin: true });
// The longest go first, so that the code is warm for the short ones.
writeFileSync(join(PROJECT, "calls.test.ts"), TEST([...LENGTHS].reverse()));
const { status, stdout, stderr } = spawnSync(process.execPath, [VITEST, "run"], {
  cwd: PROJECT,
  encoding: "utf8",
});
if (status !== 0) throw new Error(`The properties did not pass.\n${stdout}${stderr}`);
const times: Record<number, number[]> = JSON.parse(readFileSync(join(PROJECT, "times.json"), "utf8"));
const medians = LENGTHS.map((length) => median(times[length]));
const rows = LENGTHS.map((length, at) => [
  figure(length),
  figure(medians[at], " ms"),
  at === 0 ? "" : figure(medians[at] / medians[at - 1], "×"),
]);
console.log(markdownTable(["Calls", "One test", "Against a tenth of the calls"], rows));

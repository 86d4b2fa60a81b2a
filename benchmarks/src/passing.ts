// What properties cost when they pass: the same laws in vitest, under pun and under fast-check, each at its defaults.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count } from "./flags.js";
import { meteredNode } from "./real/metered.js";
import { VITEST, writeConfig } from "./vitest-project.js";

const LAWS = fileURLToPath(new URL("../programs/ufo", import.meta.url));
const PROJECTS = fileURLToPath(new URL("../.installed/passing", import.meta.url));

/** At vitest's own limit, a busy machine would end pun's longer searches early. */
const TIMEOUT = "--testTimeout=60000";

const { rounds } = new Command("bench:passing")
  .description("Time 15 passing TypeScript properties of ufo in vitest, against fast-check.")
  .option("--rounds <n>", "take the median of seeds 1 to n", count, 5)
  .parse()
  .opts<{ rounds: number }>();

function writeProject(name: "pun" | "fast-check"): string {
  const project = join(PROJECTS, name);
  const [laws, hasPlugin] = [readFileSync(join(LAWS, "laws.ts"), "utf8"), name === "pun"];
  rmSync(project, { recursive: true, force: true });
  cpSync(join(LAWS, "with-fast-check.ts"), join(project, "with-fast-check.ts"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeConfig(project, { hasPlugin });
  writeFileSync(
    join(project, "laws.test.ts"),
    hasPlugin ? laws : laws.replace("@pun-lang/cli/test", "./with-fast-check.ts"),
  );
  return project;
}

/** A run that fails or that the clock cuts short would seem quick, so it stops the benchmark. */
async function cpuOf(cwd: string, seed: number, isCold: boolean): Promise<number> {
  const caches = join(cwd, "node_modules");
  if (isCold) rmSync(caches, { recursive: true, force: true });
  const env = { PUN_SEED: `${seed}`, PUN_CACHE_DIR: join(caches, ".pun") };
  const { status, cpu, stdout, stderr } = await meteredNode([VITEST, "run", TIMEOUT], {
    cwd,
    seconds: 60,
    env,
  });
  if (status !== 0 || stderr !== "") throw new Error(`Seed ${seed} in ${cwd}:\n${stdout}${stderr}`);
  return cpu;
}

const projects = [writeProject("pun"), writeProject("fast-check")];
const jobs = [true, false].flatMap((isCold) =>
  projects.map((project) => ({ project, isCold, cpu: [] as number[] })),
);
// They take turns, so that a busy spell slows them alike.
for (let seed = 1; seed <= rounds; seed++)
  for (const { project, isCold, cpu } of jobs) cpu.push(await cpuOf(project, seed, isCold));
const [coldPun, coldPeer, warmPun, warmPeer] = jobs.map(({ cpu }) => median(cpu));
const row = (caches: string, pun: number, peer: number): string[] => [
  caches,
  figure(pun, " s"),
  figure(peer, " s"),
  figure(pun / peer, "×"),
];
console.log(
  markdownTable(
    ["Caches", "CPU of pun", "CPU of fast-check", "Ratio"],
    [row("Warm", warmPun, warmPeer), row("Cold", coldPun, coldPeer)],
  ),
);

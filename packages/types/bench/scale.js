// Times the built `pun` command on large programs. Arguments pick the programs whose names contain them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { EXTREME, LONG, WIDE } from "./programs.js";

const pun = process.env.PUN ?? fileURLToPath(new URL("../../../apps/cli/dist/pun.cjs", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "pun-scale-"));
const file = join(folder, "large.pun");
const probe = join(folder, "probe.cjs");
writeFileSync(
  probe,
  `if (require("node:worker_threads").isMainThread)
     process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));`,
);

function measure(text, ...args) {
  writeFileSync(file, text);
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", probe, pun, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 40_000,
  });
  const cost = `${((performance.now() - start) / 1000).toFixed(1)} s, ${Math.round(output[3] / 1024)} MB`;
  const error = output[2]
    .split("\n")[0]
    .replace(/^.*?error: /, "")
    .replace(file, "FILE");
  return status === 0 ? cost : `${cost}: ${error || "stopped"}`;
}

const words = process.argv.slice(2);
const picked = (programs) =>
  Object.entries(programs).filter(
    ([name]) => words.length === 0 || words.some((word) => name.includes(word)),
  );
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
row("Program", "Size", "`types`", "`eval`", "`fmt`");
row("---", "---:", "---", "---", "---");
for (const [programs, sizes] of [
  [LONG, [5000, 50_000]],
  [WIDE, [2000, 10_000]],
]) {
  for (const [name, make] of picked(programs)) {
    for (const size of sizes) {
      const costs = [["types"], ["eval", "-e", "main"], ["fmt"]].map((args) =>
        measure(make(size), ...args, file),
      );
      row(name, size.toLocaleString("en"), ...costs);
    }
  }
}
console.log();
row("Program", "`eval`");
row("---", "---");
for (const [name, make] of picked(EXTREME)) row(name, measure(make(), "eval", "-e", "main", file));
rmSync(folder, { recursive: true });

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const RECURSIONS = [
  "function f(n) { depth++; if (n <= -1) return 0; return 1 + f(n + 1) }",
  "function f(n) { depth++; return n > -2 && n !== -3 && n < Infinity && n != -4 && f(n + 1) }",
  "function f(n) { depth++; if (f(n + 1) > 0 || n === 1) return 1 }",
  "function f(n) { depth++; switch (typeof n) { case 'number': return (n ?? 0) < 0 ? 0 : f(n + 1) } }",
];

// The interpreter's frames have fixed sizes, so without the compilers the depths do not depend on timing.
const SCRIPT = `
  import { installProbes, instrument } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
  installProbes();
  const depthOf = (text) => new Function(text)();
  const ratios = ${JSON.stringify(RECURSIONS)}.map((f) => {
    const text = "let depth = 0;" + f + "; try { f(0) } catch {} return depth";
    return depthOf(instrument(text, "commonjs").code) / depthOf(text);
  });
  console.log(JSON.stringify(ratios));`;

test("code with probes recurses nearly as deep as without", () => {
  const args = ["--max-optimized-bytecode-size=0", "--no-sparkplug", "--input-type=module", "-e", SCRIPT];
  const ratios = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  expect(Math.min(...ratios)).toBeGreaterThan(0.85);
});

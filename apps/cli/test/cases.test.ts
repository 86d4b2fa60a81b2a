// The programs under cases/ carry their right answers in `// expect` comments.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folder } from "./support.js";

const CASES = fileURLToPath(new URL("cases", import.meta.url));
const files = readdirSync(CASES, { recursive: true }).filter(
  (path) => path.endsWith(".pun") && !path.includes("lib"),
);

function expectations(source) {
  return Array.from(
    source.matchAll(/(?:^\/\/ expect ([^:\n]+)(?:: (.*))?\n|^|\.)property (\S+)/gm),
    ([, words = "passed", values, name]) => {
      const [status, detail, tests] = words.split(" ");
      return {
        name,
        status,
        ...(detail === "exhaustive"
          ? { exhaustive: true, tests: Number(tests) }
          : detail && { reason: detail }),
        ...(values && {
          counterexample: Object.fromEntries(values.split("; ").map((one) => one.split(" = "))),
        }),
      };
    },
  );
}

/** A bug gets enough tests that it needs no lucky seed. What is true is shown so with fewer inputs. */
const BUDGETS = [
  { fails: true, flags: ["--tests", "50000"] },
  { fails: false, flags: ["--tests", "500"] },
];

test.each(files)("%s", (file) => {
  const { cwd, pun } = folder();
  cpSync(CASES, cwd, { recursive: true });
  const source = readFileSync(`${CASES}/${file}`, "utf8");
  const check = (...flags) =>
    pun("check", file, "--seed", "1", "--jobs", "1", "--reporter", "json", ...flags);
  const error = /^\/\/ expect error: (.*)/.exec(source);
  if (error) {
    const { status, stderr } = check();
    expect(status).toBe(2);
    for (const [, text] of error[1].matchAll(/"([^"]*)"/g)) expect(stderr).toContain(text);
    return;
  }
  const all = expectations(source);
  // A property that `expectations` overlooked would be in neither run.
  expect(source.replace(/\/\/.*/g, "").match(/\bproperty\s/g)).toHaveLength(all.length);
  for (const { fails, flags } of BUDGETS) {
    const expected = all.filter(({ status }) => (status === "failed") === fails);
    if (expected.length === 0) continue;
    const { status, stdout } = check(...flags, ...expected.flatMap(({ name }) => ["--only", name]));
    const { properties } = JSON.parse(stdout);
    expect(properties).toMatchObject(expected);
    expect(status).toBe(properties.every((one) => one.status === "passed") ? 0 : 1);
    const terms = properties.filter(({ reason }) => reason === "false").map(({ term }) => `(${term})`);
    if (terms.length > 0)
      expect(pun("eval", file, "-e", `any id [${terms.join(", ")}]`).stdout).toBe("false\n");
  }
});

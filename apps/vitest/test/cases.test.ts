// The properties under cases/ carry their right answers in `// expect` comments.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { config, setUp } from "./support.js";

const evaluate = (list) => new Function(`return [${list}]`)();
const DECLARED =
  /^(?:\/\/ expect ([\w-]+)(?: (\w+))?(?:: (.*)|, as on (.*))?\n)?(property|test)\(\s*"([^"]+)"/gm;

/** Counts elements, fields, characters and digits. A function counts as nothing, since its source is no measure. */
function sizeOf(value) {
  if (typeof value === "function") return 0;
  if (typeof value === "string") return value.length;
  if (value instanceof Date) return Math.abs(value.getUTCFullYear() - 1970);
  if (Object(value) !== value) return String(value).length;
  const parts = Symbol.iterator in value ? [...value] : Object.values(value);
  return parts.reduce((sum, part) => sum + 1 + sizeOf(part), 0);
}

function judge(name, pool) {
  const source = readFileSync(new URL(`cases/${name}.ts`, import.meta.url), "utf8");
  const settings = config(`pool: "${pool}", testTimeout: ${name === "verdicts" ? 2000 : 60_000}`);
  const { tests } = setUp({ "a.test.ts": source, "vitest.config.mjs": settings }, ["zod"]).results();
  const declared = [...source.matchAll(DECLARED)];
  expect(declared.map((match) => match[6])).toEqual(Object.keys(tests));
  for (const [, status = "passed", reason, exactly, witness, kind, title] of declared) {
    const { pun, args, message, ...got } = tests[title];
    expect.soft(got.status, `${title}: ${message}`).toBe(status === "passed" ? "passed" : "failed");
    if (status === "refused")
      for (const text of evaluate(exactly)) expect.soft(message, title).toContain(text);
    else if (kind === "property")
      expect.soft(pun, title).toMatchObject({ status, ...(reason && { reason }) });
    if (status === "failed" && exactly) expect.soft(evaluate(args), title).toEqual(evaluate(exactly));
    if (witness)
      expect.soft(sizeOf(evaluate(args)), `${title}: ${args}`).toBeLessThanOrEqual(sizeOf(evaluate(witness)));
  }
}

test.each(["verdicts", "values", "reach"])("%s, in the pool forks", (name) => judge(name, "forks"));

test("verdicts, in the pool threads", { tags: ["slow"] }, () => judge("verdicts", "threads"));

import { expect, test } from "vitest";
import { effectsOf, leftOutOf } from "../src/bugs/ablations.js";
import { chart } from "../src/bugs/chart.js";
import { AUTO, CONTENDERS, HAND_WRITTEN, type Run } from "../src/bugs/contenders.js";
import { summary } from "../src/bugs/report.js";
import { scoreTask, scoreWorkloads } from "../src/bugs/scores.js";
import type { Row } from "../src/bugs/tasks.js";
import { plant, readWorkload } from "../src/workloads.js";

const found = (ms: number): Run => ({ end: "found", tests: 10 * ms, ms });
const capped: Run = { end: "capped", tests: 1, ms: 1 };
const row = (contender: string, task: string, ...runs: Run[]): Row => ({
  workload: "bst",
  contender,
  task,
  runs,
});

const scores = scoreWorkloads([
  row(AUTO, "easy", found(2)),
  row(AUTO, "hard", found(6)),
  row(AUTO, "lost", capped),
  row(HAND_WRITTEN, "easy", found(1)),
  row(HAND_WRITTEN, "hard", found(2)),
  row(HAND_WRITTEN, "lost", found(3)),
]);

test("a run that finds nothing counts as the longest", () => {
  expect(scoreTask(row(AUTO, "task", found(2), capped, found(8)))).toEqual({
    task: "task",
    found: 2 / 3,
    capped: 1,
    tests: 80,
    ms: 8,
  });
  expect(scoreTask(row(AUTO, "task", found(2), capped, capped)).ms).toBe(Infinity);
});

test("the summary compares medians with the hand-written generator's", () => {
  expect(summary(scores)).toContain("| bst | auto | 2 of 3 | 66% | 1 | 60 | 6 ms | 3× | 6 ms (hard) | 0 |");
});

test("the chart has a dot for each task that was found", () => {
  const svg = chart(scores, "caption");
  expect(svg.match(/<circle[^>]* r="3"/g)).toHaveLength(5);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test.each([AUTO, HAND_WRITTEN])("%s finds a planted bug, and none where there is none", (name) => {
  const workload = readWorkload("bst");
  const mutant = workload.mutants.find((one) => one.name === "insert-forgets-tree");
  const ends = [mutant, undefined].map(
    (bug) =>
      CONTENDERS.get(name)?.prepare(workload, bug)?.("insert-model", 1, { tests: 200, capMs: 1e9 }).end,
  );
  expect(ends).toEqual(["found", "missed"]);
});

test("a bug must match its source in exactly one place", () => {
  expect(plant("a b", { find: "b", replace: "$&" })).toBe("a $&");
  expect(() => plant("a a", { find: "a", replace: "b" })).toThrow("found 2");
  expect(() => plant("a a", { find: "c", replace: "b" })).toThrow("found 0");
});

test("the ablations tell apart the effects of techniques that are left out together", () => {
  const tasks = [2000, 9000, 40_000].map((usual) =>
    Array.from({ length: 200 }, (_, seed): Run => {
      const without = leftOutOf(`${usual}/${seed}`);
      const factor = (without.includes("insert") ? 3 : 1) * (without.includes("secant") ? 0.5 : 1);
      return { end: "found", tests: usual * factor * (1 + (seed % 3) / 10), ms: 1, without };
    }),
  );
  const effects = effectsOf(tasks, 1e6);
  expect(effects[0]).toMatchObject({ technique: "insert", factor: expect.closeTo(3, 0.7) });
  expect(effects.at(-1)).toMatchObject({ technique: "secant", factor: expect.closeTo(0.5, 1) });
  for (const { factor, margin } of effects.slice(1, -1)) {
    expect(factor).toBeCloseTo(1, 1);
    expect(margin).toBeLessThan(1.05);
  }
});

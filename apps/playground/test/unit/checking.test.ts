import type { PropertyResult } from "@pun-lang/runner";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../src/programs/examples.js";
import type { CheckEvent, Planned } from "../../src/protocol.js";
import { unreachedArms } from "../../src/results/unreached.js";
import { caveats, headline, summary } from "../../src/results/wording.js";
import { answer } from "../../src/worker/answer.js";
import { checkAll } from "../../src/worker/check-all.js";

function checked(text: string, from = 0): { plan: Planned[]; results: PropertyResult[] } {
  const events: CheckEvent[] = [];
  checkAll({ kind: "check", text, seed: 1, from }, (event) => events.push(event));
  return {
    plan: events.flatMap((event) => (event.kind === "planned" ? event.properties : [])),
    results: events.flatMap((event) => (event.kind === "result" ? [event.result] : [])),
  };
}

describe("the examples", () => {
  test.each(EXAMPLES)("$title has no errors or warnings", ({ text }) => {
    expect(answer({ kind: "problems", text }).problems).toEqual([]);
  });

  test.each([
    ["Saving contacts as text", "1 failed, 1 passed"],
    ["Undo, against a model", "1 failed"],
    ["A shopping cart", "1 failed, 3 passed"],
    ["Merging sorted lists", "1 failed, 1 passed"],
    ["Simplifying expressions", "1 failed"],
    ["An arm that no test reaches", "1 passed"],
    ["A loop that never ends", "1 failed"],
    ["A fresh start", "1 passed"],
  ])("%s does what its comment says", (title, expected) => {
    const { plan, results } = checked(EXAMPLES.find((example) => example.title === title)?.text ?? "");
    expect(summary(results, plan.length)).toBe(expected);
  });
});

describe("an arm is marked", () => {
  const F = "f n = case n of ; 0 -> true ; 1 -> true ; _ -> true . property zero . f 0 .";
  const marked = (text: string, from?: number): string[] => {
    const { plan, results } = checked(text, from);
    return unreachedArms(plan, results).map((arm) => arm.text);
  };

  test("only if no property reached it", () => {
    expect(marked(`${F} property one . f 1 .`)).toEqual(["_"]);
  });

  test("whatever the properties did that cannot reach it", () => {
    expect(marked(`${F} property other . true .`)).toEqual(["1", "_"]);
  });

  test("only once every property that can reach it has a result", () => {
    expect(marked(`${F} property one . f 1 .`, 1)).toEqual([]);
  });
});

test("a skipped input leaves a property undecided, and too deep is told from too slow", () => {
  const { results } = checked(`count n = if n <= 0 then 0 else 1 + count (n - 1) .
    property p (f : (unit -> unit) -> unit) b . count (if b then 900000 else 1) > 0 .`);
  const [result] = results;
  expect(summary(results, 1)).toBe("1 undecided");
  expect(headline(result)).toMatch(/^Undecided on [\d,]+ inputs?, passed/);
  expect(result.stats?.skippedInput?.[1]).toBe("true");
  expect(caveats({ ...result, tooDeep: 1, skipped: 3 }).slice(0, 2)).toEqual([
    expect.stringContaining("1 input that recursed more deeply"),
    "Skipped 2 inputs that took too long to wait for.",
  ]);
});

test("a problem has its offsets in UTF-16, and its hint", () => {
  const text = "// 🌳\nsize xs = lenght xs .";
  const [{ start, end, line, notes }] = answer({ kind: "problems", text }).problems;
  expect([text.slice(start, end), line, notes.at(-1)]).toEqual(["lenght", 2, "Did you mean `length`?"]);
});

test("an import of JavaScript is refused once, as it is typed and when it is checked", () => {
  const text = 'import "./a.ts" { f : integer -> integer, n : integer } . property p . f n == n .';
  const problems = [{ title: "The playground cannot run JavaScript", start: 7, end: 15 }];
  expect(answer({ kind: "problems", text }).problems).toMatchObject(problems);
  const events: CheckEvent[] = [];
  checkAll({ kind: "check", text, seed: 1, from: 0 }, (event) => events.push(event));
  expect(events).toMatchObject([{ kind: "rejected", problems }]);
});

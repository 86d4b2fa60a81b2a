// The inputs that a pun property keeps for a later run.
import { expect, test } from "vitest";
import { checkerOf, resultOf, untimed } from "./support.js";

const batchOf = (text, options, supervisor) =>
  checkerOf(text, supervisor).batch("p", { seed: 1, tests: 300, kept: [], ...options }, 0);

const rungs = Array.from({ length: 30 }, (_, at) => at);
const LADDER = `
  ${rungs.map((at) => `r${at} xs = case xs of ; [] -> ${at} ; x :: rest -> if x * 3 == ${3000 + 111 * at} then r${at + 1} rest else ${at} .`).join("\n")}
  r30 xs = 30 .
  property p (xs : list integer) . r0 xs >= 0 .`;

test("a second run reaches more branches than the first, and than it would have alone", () => {
  const checker = checkerOf(LADDER);
  const missed = (seed, kept) => checker.batch("p", { seed, tests: 900, kept }, 0);
  let further = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const first = missed(seed, []);
    const [alone, second] = [undefined, first.kept].map((kept) => missed(seed + 100, kept).unreached.length);
    further += Number(second < Math.min(first.unreached.length, alone));
  }
  expect(further).toBeGreaterThanOrEqual(6);
});

test("keeping inputs changes no run", () => {
  const options = { tests: 300, stats: true };
  expect(untimed(resultOf(LADDER, { ...options, kept: [] }))).toEqual(untimed(resultOf(LADDER, options)));
  expect(batchOf(LADDER, { kept: undefined }).kept).toBeUndefined();
});

test("an input is kept as plain data, and comes back as it was", () => {
  const text = `data T = A | B [T, integer] .
    property p (t : T) (s : String) (x : Float) . case t of ; A -> true ; B [_, n] -> n * n < 0 || n + 1 > n || s == "" || x > 0.0 .`;
  const line =
    '[{"tag":"B","fields":[{"tag":"A"},{"$integer":"123456789012345678901234567890"}]},"é\\n",0.1]';
  expect(batchOf(text, { kept: [line], tests: 1 }).kept).toContain(line);
});

test("a line that is damaged, is source, or does not fit is passed over", () => {
  const text = "property p n . n * n * n + n != 1881676371789154860897069 + 123456789 .";
  const bad = ["", "[1", "null", "[]", "[1,2]", '["123456789"]', "[123456788 + 1]", '[{"$integer":"x"}]'];
  expect(batchOf(text, { kept: bad, tests: 5 })).toMatchObject({ end: "complete", tests: 5 });
  expect(batchOf(text, { kept: [...bad, "[123456789]"], tests: 5 }).failure.counterexample.n).toBe(
    "123456789",
  );
});

test("when the time for replaying is over, the other inputs cost nothing and are handed on", () => {
  const text = `count n = if n <= 0 then 0 else 1 + count (n - 1) .
    property p n . count (if n * n * n + n == 1881676371789154860897069 + 123456789 then 100000 else 0) >= 0 .`;
  const kept = Array.from({ length: 1900 }, (_, at) => `[${123_456_789 + at}]`);
  let asked = 0;
  const batch = batchOf(text, { kept, tests: 1900 }, { isReplayOver: () => ++asked > 1 });
  expect(batch).toMatchObject({ end: "complete", tests: 1900 });
  expect(batch.kept).toEqual(expect.arrayContaining(kept.slice(1)));
});

test("a property that takes a function keeps nothing", () => {
  const batch = batchOf("property p (f : integer -> integer) n . f n == f n .", {
    kept: ["[0,0]"],
    tests: 20,
  });
  expect([batch.end, batch.kept]).toEqual(["complete", undefined]);
});

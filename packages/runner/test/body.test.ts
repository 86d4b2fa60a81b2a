// The phases, for a body that a fake host runs.
import { Problem, ShapeBuilder } from "@pun-lang/gen/internal";
import { itemsOf, LONG_STEPS, Trace } from "@pun-lang/interpreter/internal";
import { describe, expect, test } from "vitest";
import { conclude } from "../src/index.js";
import { BodyRun } from "../src/internal.js";

const INTEGER = (shapes) => shapes.integer();
const DIGIT = (shapes) => shapes.integer({ low: 0, high: 9 });
const BOOLEAN = (shapes) => shapes.boolean();
const LIST = (shapes) => shapes.list(() => shapes.integer());

const failure = (input, details) => ({
  kind: "failed",
  input,
  identity: "false",
  timedOut: false,
  overflowed: false,
  fault: input,
  ...details,
});
const OUT_OF_STEPS = { kind: "out of steps", fault: "looped" };
const DISCARDED = { kind: "discarded" };

/** The body gives a boolean, or the whole answer to an attempt. Each call is charged `cost` steps. */
function check(parameters, body, { settle = () => true, cost = 2000, ...options } = {}) {
  const builder = new ShapeBuilder();
  const shapes = parameters.map((declare) => declare(builder));
  builder.finish();
  const problem = new Problem(shapes, { strings: [], numbers: [] }, new Trace(2, 0));
  const steps = new BodyRun(problem, {
    seed: "1",
    tests: 200,
    leastTests: 0,
    isCancelled: () => false,
    onFailure: () => {},
    given: [],
    longest: 2 ** 10,
    stopwatch: () => () => 0,
    isTimeUp: () => false,
    startShrinking: () => () => false,
    ...options,
  }).check();
  const attempts = [];
  let step = steps.next();
  while (!step.done) {
    const attempt = step.value;
    attempts.push(attempt);
    problem.charge("step", cost);
    problem.trace.branch(0, 1);
    const answer = attempt.purpose === "settle" ? settle() : body(attempt.input, attempt);
    step = steps.next(answer === true ? { kind: "passed" } : answer || failure(attempt.input));
  }
  const purposes = attempts.map(({ purpose }) => purpose);
  const inputsOf = (purpose) => attempts.filter((one) => one.purpose === purpose).map(({ input }) => input);
  return {
    ...step.value,
    attempts,
    inputsOf,
    phases: purposes.filter((one, at) => one !== purposes[at - 1]),
  };
}

const example = (...input) => ({ input, foundBy: "example" });

describe("the order of phases", () => {
  test("a pass goes through the given inputs, the search, the long lists and the wait", () => {
    const [empty] = check([LIST], () => false).found.input;
    const run = check([LIST], () => true, { tests: 1100, given: [example(empty)] });
    expect(run.phases).toEqual(["given", "search", "bulk", "search", "settle"]);
    expect(run).toMatchObject({ end: "complete", tests: 1100, found: undefined, survey: undefined });
  });

  test("a short run tries no long lists, even when it is late", () => {
    const run = check([LIST], () => true, { tests: 999, isTimeUp: (share = 1) => share < 1 });
    expect(run.phases).toEqual(["search", "settle"]);
  });

  test("a slow body gets its long lists once half its time has gone", () => {
    const run = check([LIST], () => true, { tests: 1000, isTimeUp: (share = 1) => share < 1 });
    expect(run.phases).toEqual(["search", "bulk", "search", "settle"]);
    expect(run.attempts.findIndex(({ purpose }) => purpose === "bulk")).toBeLessThan(500);
  });

  test("few inputs are each tried once", () => {
    const run = check([BOOLEAN, BOOLEAN], ([p, q]) => (p && q ? DISCARDED : true));
    expect(run.inputsOf("search").map(String)).toEqual([
      "false,false",
      "false,true",
      "true,false",
      "true,true",
    ]);
    expect(run).toMatchObject({ end: "exhaustive", tests: 3, discarded: 1, phases: ["search", "settle"] });
  });

  test.each([[[BOOLEAN]], [[INTEGER]]])(
    "the clock stops a run after a test, and it still waits",
    (parameters) => {
      const run = check(parameters, () => true, { isTimeUp: () => true });
      expect(run).toMatchObject({ end: "stop", tests: 1, phases: ["search", "settle"] });
    },
  );

  test("a failure is shrunk, and the last call confirms it", () => {
    const run = check([INTEGER, INTEGER], ([n]) => n < 7);
    expect(run.phases).toEqual(["search", "shrink", "confirm"]);
    expect(run.found).toMatchObject({ input: [7, 0], flaky: false, cutShort: false });
    expect(run.inputsOf("confirm")).toEqual([[7, 0]]);
  });

  test("a given input that fails is the only test", () => {
    const given = [example(1), { input: [90], foundBy: "memory" }, example(2)];
    const run = check([INTEGER], ([n]) => n < 7, { given });
    expect(run.inputsOf("given")).toEqual([[1], [90]]);
    expect(run).toMatchObject({ tests: 1, phases: ["given", "shrink", "confirm"] });
    expect(run.found).toMatchObject({ input: [7], foundBy: "memory" });
  });

  test("a remembered input that no longer fails changes nothing", () => {
    const body = ([n]) => (Number(n) % 2 === 0 ? DISCARDED : true);
    const plain = check([INTEGER], body);
    const run = check([INTEGER], body, { given: [{ input: [4], foundBy: "memory" }] });
    expect(run.inputsOf("search")).toEqual(plain.inputsOf("search"));
    expect([run.tests, run.discarded]).toEqual([plain.tests, plain.discarded]);
  });

  test("a failure on a long list is credited to that phase", () => {
    const options = { tests: 1000, startShrinking: () => () => true };
    const run = check([LIST], ([xs]) => itemsOf(xs).length < 1000, options);
    expect(run).toMatchObject({ tests: 1000, found: { foundBy: "bulk" } });
    expect(run.phases).toEqual(["search", "bulk", "shrink", "confirm"]);
  });

  test.each([
    ["rise", (a, b) => a < b],
    ["fall", (a, b) => a > b],
  ])("some long lists have distinct elements that %s", (_, inOrder) => {
    const isShort = ([xs]) => {
      const items = itemsOf(xs);
      return items.length < 1000 || !items.slice(1).every((one, at) => inOrder(items[at], one));
    };
    const run = check([LIST], isShort, { tests: 1000, startShrinking: () => () => true });
    expect(run.found).toMatchObject({ foundBy: "bulk" });
  });

  test("work that fails in the background is shrunk from the input that left it", () => {
    const body = ([n], { purpose }) => purpose === "search" || n < 7000;
    const run = check([INTEGER], body, { tests: 5, settle: () => failure([9000]) });
    expect(run.phases).toEqual(["search", "settle", "shrink", "confirm"]);
    expect(run).toMatchObject({ end: "failed", tests: 5, found: { input: [7000], flaky: false } });
  });

  test("a run that has every input discarded gives up", () => {
    expect(check([INTEGER], () => DISCARDED)).toMatchObject({ end: "effort", tests: 0 });
  });
});

describe("a flaky failure", () => {
  test("is not shrunk if it does not come again", () => {
    let calls = 0;
    const run = check([INTEGER, INTEGER], () => ++calls !== 20);
    expect(run.found).toMatchObject({ flaky: true, input: run.attempts[19].input, matters: [true, true] });
    expect(run.attempts).toHaveLength(21);
  });

  test("is one whose simplest input had passed", () => {
    let calls = 0;
    const { found } = check([INTEGER, INTEGER], () => ++calls < 20, { given: [example(0, 0)] });
    expect(found).toMatchObject({ flaky: true, input: [0, 0], matters: [true, true] });
  });

  test("falls back on the first input if the simplest is not confirmed", () => {
    const body = ([n], { purpose }) => n < (purpose === "confirm" ? 90 : 7);
    const { found } = check([INTEGER, INTEGER], body, { given: [example(90, 5)] });
    expect(found).toMatchObject({ input: [90, 5], cutShort: true, flaky: false, matters: [true, true] });
  });
});

describe("an input that runs out of steps", () => {
  test("fails if it still does with far more", () => {
    const run = check([INTEGER, INTEGER], ([n]) => (n >= 7 ? OUT_OF_STEPS : true));
    expect(run.found).toMatchObject({ input: [7, 0], fault: "looped", matters: [true, true] });
    expect(run.attempts.at(-1)).toEqual({ input: [7, 0], purpose: "confirm", steps: LONG_STEPS });
  });

  test("is skipped if it is only slow", () => {
    const run = check([INTEGER], ([n], { steps }) => (n >= 7 && steps < LONG_STEPS ? OUT_OF_STEPS : true));
    expect(run).toMatchObject({ end: "complete", found: undefined });
    expect(run.skipped).toBeGreaterThan(0);
  });
});

describe("which arguments matter", () => {
  const three = [INTEGER, LIST, INTEGER];
  const differ = ([a, , c]) => a !== c;

  test("an argument does not if every other value fails too", () => {
    expect(check(three, differ).found.matters).toEqual([true, false, true]);
  });

  test.each([
    ["another bug", (input) => failure(input, { identity: "other" })],
    ["a discard", () => DISCARDED],
  ])("it does if another value gives %s", (_, answer) => {
    const body = (input) => (input[0] ? answer(input) : false);
    expect(check([BOOLEAN], body).found).toMatchObject({ input: [false], matters: [true] });
  });

  test("no value is tried that lies outside its range", () => {
    const run = check([INTEGER, DIGIT], ([n]) => n < 50, { given: [example(60, 3)] });
    expect(run.found.matters).toEqual([true, false]);
    expect(run.attempts.filter(({ input: [, digit] }) => digit < 0 || digit > 9)).toEqual([]);
  });

  test("no value is tried twice", () => {
    const run = check([BOOLEAN, BOOLEAN], () => false);
    expect(run.found.matters).toEqual([false, false]);
    expect(run.inputsOf("shrink").slice(-2).map(String)).toEqual(["true,false", "false,true"]);
  });

  test("all do if the calls are too dear to tell", () => {
    expect(check(three, differ, { cost: 3_000_000 }).found.matters).toEqual([true, true, true]);
  });

  test("no value is tried once the clock of shrinking has run out", () => {
    const run = check(three, differ, { startShrinking: () => () => true });
    expect(run.found.matters).toEqual([true, true, true]);
    expect(run.inputsOf("shrink")).toHaveLength(1);
  });

  test("all do after a timeout", () => {
    const body = (input) => input[0] < 7 || failure(input, { timedOut: true });
    const { found } = check([INTEGER, INTEGER], body, { given: [example(90, 5)] });
    expect(found).toMatchObject({ input: [7, 0], matters: [true, true] });
  });

  test("an opaque example is only run again", () => {
    const opaque = { ...example(90, 5), isOpaque: true };
    const run = check([INTEGER, INTEGER], () => false, { given: [opaque] });
    expect(run.attempts.map(({ input }) => input)).toEqual([opaque.input, opaque.input, opaque.input]);
    expect(run.found.matters).toEqual([true, true]);
  });
});

describe("statistics", () => {
  const stats = { print: ([xs]) => [`[${itemsOf(xs)}]`] };

  test("count every test by size and by method, with samples", () => {
    const run = check([LIST], () => true, { stats });
    const result = conclude({ ...run, name: "p", failure: undefined, conjuncts: [], tooDeep: 0, ms: 0 });
    const { sizes, methods, samples, meanSize, distinct } = result.stats;
    const sum = (numbers) => numbers.reduce((a, b) => a + b);
    expect([sum(sizes.map(({ tests }) => tests)), sum(Object.values(methods))]).toEqual([200, 200]);
    expect(meanSize).toBeGreaterThan(1);
    expect(distinct).toBeGreaterThan(100);
    expect(samples).toHaveLength(4);
    expect(run.inputsOf("search").map(stats.print)).toEqual(expect.arrayContaining(samples));
  });

  test("change no input", () => {
    const [plain, surveyed] = [{}, { stats }].map((options) => check([LIST], () => true, options));
    expect(surveyed.inputsOf("search").map(stats.print)).toEqual(plain.inputsOf("search").map(stats.print));
  });
});

import { runInThisContext } from "node:vm";
import { Trace } from "@pun-lang/interpreter/internal";
import { expect, test, vi } from "vitest";
import {
  addToTrace,
  hideProbes,
  installProbes,
  instrument,
  originalColumn,
  originalOffset,
} from "../src/index.js";

const probes = installProbes();
const run = (text: string) => runInThisContext(instrument(text, "script").code);

test("a script keeps its value and its strictness, and can run twice", () => {
  const text = "'use strict';(a) => a < 2 && (function () { return this })()";
  const names = Object.keys(globalThis);
  expect([run(text)(1), run(text)(3), run("var {} = 1")]).toEqual([undefined, false, undefined]);
  expect(Object.keys(globalThis)).toEqual(names);
});

test("a run fills a trace, also when the code has replaced globals", () => {
  const code = run(`(s, n) => n > 41 || s === "key" || new RegExp("^a" + n, "iu").test(s) || s.split(/,+/)`);
  const trace = new Trace(1024, 1024);
  trace.words = { strings: [], numbers: [], pairs: [], patterns: [] };
  const spies = [vi.spyOn(Math, "abs"), vi.spyOn(JSON, "parse"), vi.spyOn(Reflect, "apply")];
  probes.begin(100, true);
  code("x", 7);
  code("x", 8);
  expect(probes.end()).toBe(8);
  addToTrace(probes, trace);
  expect(spies.slice(0, 2).map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  vi.restoreAllMocks();
  expect([trace.branchCount, trace.left[trace.comparisons[0]]]).toEqual([4, 8]);
  expect(trace.words).toMatchObject({ numbers: [41], pairs: [["x", "key"]] });
  expect(trace.words.patterns.map(({ source, flags }) => `/${source}/${flags}`)).toEqual([
    "/^a7/iu",
    "/,+/",
    "/^a8/iu",
  ]);
});

test("a run lists its comparisons exactly and in order, and a loop's only once", () => {
  const code = run(
    "(n, o) => { for (let i = 0; i < 5; i++); return n > 2n ** 80n || n === 7 || o?.a.test('x') }",
  );
  const trace = new Trace(1024, 1024);
  trace.words = { strings: [], numbers: [], pairs: [], patterns: [] };
  probes.begin(100, true);
  code(2n ** 80n - 1n, { a: /b/ });
  probes.end();
  addToTrace(probes, trace);
  const [large, smaller] = [`${2n ** 80n}`, `${2n ** 80n - 1n}`];
  expect(trace.words.comparisons.map((one) => one.slice(0, 2))).toEqual([
    [5, 5],
    [smaller, large],
    [smaller, 7],
  ]);
  expect(trace.distance(Math.floor(trace.comparisons[1] / 3))).toBe(-1);
  expect(trace.words.patterns).toEqual([{ source: "b", flags: "", texts: ["x"] }]);
});

test("an endless loop throws, and nothing is counted between runs", () => {
  const loop = run("(n) => { while (n-- !== 0) try { for (const x of [1]); } catch {} }");
  probes.begin(1000, false);
  expect(() => loop(-1)).toThrow("did not finish");
  const steps = probes.end();
  expect(probes.diverged()).toBeInstanceOf(Error);
  loop(5000);
  expect(probes.end()).toBe(steps);
});

test("places and functions' text map back", () => {
  const text = "(a) => {\n  if (a < 1 && a) throw new Error();\n}";
  const instrumented = instrument(text, "script");
  const columnIn = (code: string) => code.split("\n")[1].indexOf("new") + 1;
  expect(originalOffset(instrumented, instrumented.code.lastIndexOf("new"))).toBe(text.indexOf("new"));
  expect(originalColumn(instrumented, 2, columnIn(instrumented.code))).toBe(columnIn(text));
  hideProbes(() => instrumented);
  expect(String(run(text))).toBe(text);
});

test("text that does not parse is left as it is", () => {
  const failure = { message: "Unexpected token", offset: 8 };
  expect(instrument("if (a < ) b", "module")).toMatchObject({ code: "if (a < ) b", insertions: [], failure });
});

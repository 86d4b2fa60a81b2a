import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { folder } from "../support.js";

const FILES = {
  "code.ts": `enum Sign { Minus, Plus }
const signOf = (n: number) => (n < 0 ? Sign.Minus : Sign.Plus);
export const zero = signOf(0);

function check(n: number): void {
  if (n > 9) throw new RangeError(\`too large:\\n<\${n}>\`);
}

export function noisy(n: number): number {
  for (let line = 1; line <= 22; line++) console.log("line", line);
  check(n);
  return n;
}

export function totals(steps: number[]): number[] {
  let total = 0;
  return steps.map((step) => (total += step) % 30);
}

let calls = 0;
export const tires = (): boolean => ++calls < 2;
`,
  "a.pun": `import "./code.ts" { noisy : integer -> integer, totals : list integer -> list integer, tires : unit -> boolean } .
twice n = 2 * noisy n .
running = outputs (\\total step -> (total + step, total + step)) 0 .
between low high n = low <= n && n <= high .
fits n = between 0 (2 + 3) n .
property throws n . twice n >= n || n < 0 .
property short steps . steps == [10, 15, 5, 1] ==> totals steps == running steps .
property long steps . steps == map (\\_ -> 1) (range 0 40) ==> totals steps == running steps .
property wide steps . steps == [30] ==> map (\\n -> range n 70) (totals steps) == map (\\n -> range n 70) steps .
property within n . n >= 0 ==> fits (n + 1) .
property flaky (b : boolean) . tires () .`,
};

const steady = (text) =>
  text
    .replace(/: \.+ /g, ": ")
    .replace(/after [\d,]+ tests?/g, "after N tests")
    .replace(/ \([\d,]+ discarded\)/g, "");

test("the terminal shows stacks, output, steps, calls and flakiness", { tags: ["slow"] }, async () => {
  const { stdout } = folder(FILES).pun("check", "--seed", "1");
  await expect(steady(stdout)).toMatchFileSnapshot("../snapshots/javascript.txt");
});

test("JUnit has the same, as text", () => {
  const { stdout } = folder(FILES).pun("check", "--seed", "1", "--only", "throws", "--reporter", "junit");
  const { failure } = new XMLParser({ htmlEntities: true }).parse(stdout).testsuites.testsuite.testcase;
  expect(failure).toMatch(/<10>\n +at code\.ts:6 .*│ line 22/s);
});

test("--stats lists the branches that neither loading nor a test reached, and the files left as they are", () => {
  const { pun } = folder({
    ...FILES,
    "huge.mjs": `export const one = 1; // ${"x".repeat(3e6)}`,
    "a.pun": `import "./code.ts" { noisy : integer -> integer } . import "./huge.mjs" { one : integer } .
property p (b : boolean) . noisy one == 1 .`,
  });
  expect(pun("check", "--stats").stdout).toContain(`
  branches of JavaScript that no test reached:
    code.ts:2   n < 0 is true
    code.ts:6   n > 9 is true
    code.ts:15   totals is called
    code.ts:21   tires is called
  not instrumented, so the search could not see into:
    huge.mjs
`);
});

// The suite that every runner must pass, and its judge. The install test uses it too, so it needs no test runner itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const read = (name) => readFileSync(new URL(`suite/${name}`, import.meta.url), "utf8");
const cases = read("cases.ts");

const JEST_LIKE = (from, mocks) => `import { describe, expect, ${mocks}, test } from "${from}";
export { describe, test };
export const equal = (actual: unknown, expected: unknown): void => expect(actual).toEqual(expected);
export function spyOn(target: object, name: string, fake: () => unknown): () => void {
  const spy = ${mocks}.spyOn(target as Record<string, () => unknown>, name).mockImplementation(fake);
  return () => spy.mockRestore();
}
export function withFakeTimers(run: () => Promise<void>): Promise<void> {
  ${mocks}.useFakeTimers();
  return run().finally(() => void ${mocks}.useRealTimers());
}`;

/** What the cases need from their runner. */
const KITS = {
  vitest: JEST_LIKE("vitest", "vi"),
  jest: JEST_LIKE("@jest/globals", "jest"),
  node: `import { mock } from "node:test";
export { deepStrictEqual as equal } from "node:assert";
export { describe, test } from "node:test";
export function spyOn(target: object, name: string, fake: () => unknown): () => void {
  const spy = mock.method(target as Record<string, () => unknown>, name, fake);
  return () => spy.mock.restore();
}
export function withFakeTimers(run: () => Promise<void>): Promise<void> {
  mock.timers.enable();
  return run().finally(() => mock.timers.reset());
}`,
};

/** A reporter for `node:test` that writes what the others' JSON reporters do. */
const REPORTER = `import { writeFileSync } from "node:fs";
import { inspect } from "node:util";
export default async function* (events) {
  const assertionResults = [];
  for await (const { type, data } of events) {
    if (type === "test:stdout" || type === "test:stderr") yield data.message;
    if (!/^test:(pass|fail)$/.test(type) || data.details.type === "suite") continue;
    // Node wraps what a test threw, and its own reporters show only that.
    const error = data.details.error?.cause ?? data.details.error;
    assertionResults.push({ title: data.name, status: error ? "failed" : "passed", failureMessages: error ? [inspect(error)] : [] });
  }
  writeFileSync("out.json", JSON.stringify({ testResults: [{ assertionResults }] }));
}`;

/** `extension` is what the runner's compiler wants at the end of a relative import. */
export const suiteFiles = (runner, extension = ".ts") => ({
  "cases.test.ts": cases.replaceAll(/(from "\.\/\w+)\.ts/g, `$1${extension}`),
  "code.ts": read("code.ts"),
  "kit.ts": KITS[runner],
  "node_modules/commonjs-package/package.json": "{}",
  "node_modules/commonjs-package/index.js": "exports.isSecret = (n) => n * 2 === 96426;",
  "node_modules/commonjs-package/index.d.ts": "export function isSecret(n: number): boolean;",
  ...(runner === "node" && { "reporter.mjs": REPORTER }),
});

/** Gives each test of a JSON report by its title. */
export const testsIn = (json) =>
  Object.fromEntries(
    JSON.parse(json)
      .testResults.flatMap(({ assertionResults }) => assertionResults)
      .map(({ title, status, failureMessages }) => [title, { status, message: failureMessages.join("\n") }]),
  );

/** Throws unless every case had its right answer. Gives a command that should replay one failure alone. */
export function judgeSuite(json, output) {
  const tests = testsIn(json);
  const declared = [...cases.matchAll(/^ *(?:\/\/ expect (.*)\n *)?(?:property|test)\(\s*"([^"]+)"/gm)];
  const wrong = declared.flatMap(([, texts, title]) => {
    const { status, message } = tests[title] ?? { message: output };
    const missing = new Function(`return [${texts ?? ""}]`)().filter((text) => !message.includes(text));
    return status === (texts ? "failed" : "passed") && missing.length === 0
      ? []
      : [`${title} is ${status}, without [${missing}]:\n${message}`];
  });
  assert.equal(wrong.join("\n\n"), "");
  assert.equal(Object.keys(tests).length, declared.length, output);
  assert.deepEqual(output.match(/heard -?\d+\./g), ["heard 7."]);
  assert.doesNotMatch(output, /without probes|no guidance|Unhandled/);
  return /Replay: (.*)/.exec(tests["from a source"].message)[1];
}

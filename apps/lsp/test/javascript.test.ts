import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Editor, eventually, range } from "./editor.js";

const PROGRAM = `import "./f.ts" { default as capped : integer -> integer } .
property same n . capped n == n .
property plain n . n < 3 .`;

const RUNNING = { seed: 7, tests: 200, runJavaScript: true };

test.each([undefined, "true"])(
  "with runJavaScript %s a save runs none, and says why",
  async (runJavaScript) => {
    const editor = await Editor.start(undefined, { ...RUNNING, runJavaScript });
    editor.write(
      "f.ts",
      'import fs from "node:fs"; fs.writeFileSync(__dirname + "/ran", ""); export default (n) => n;',
    );
    const uri = editor.open("a.pun", PROGRAM);
    editor.save(uri);
    expect(await editor.diagnostics(uri, 2)).toMatchObject([
      { severity: 4, range: range(1, 9, 13), message: expect.stringContaining("`runJavaScript`") },
      { severity: 1, message: expect.stringContaining("Fails for n = 3") },
    ]);
    expect(existsSync(join(editor.folder, "ran"))).toBe(false);
  },
);

test("once it is turned on, each save checks the code as it is on the disk", async () => {
  const editor = await Editor.start(undefined, RUNNING);
  const code = editor.write(
    "f.ts",
    'export default (n: number) => {\n  console.log("got", n);\n  if (n > 9) throw new Error("no");\n  return n;\n};',
  );
  const uri = editor.open("a.pun", PROGRAM);
  editor.save(uri);
  const [finding] = await editor.diagnostics(uri, 2);
  expect(finding.message).toMatch(
    /^Fails with an error for n = 10\n`capped` threw Error: no\nIt printed:\ngot 10\nAfter/,
  );
  expect(finding.relatedInformation.at(-1).location).toEqual({ uri: code, range: range(2, 2, 35) });

  const finished = (count) =>
    eventually(() => expect(editor.log.filter((line) => line.startsWith("Finished"))).toHaveLength(count));
  await finished(1);
  editor.write("f.ts", "export default (n: number) => n;");
  editor.save(uri);
  await editor.diagnostics(uri, 1);

  await finished(2);
  editor.write("f.ts", "export const other = 1;");
  editor.save(uri);
  const [missing] = await editor.diagnostics(uri, 2);
  expect(missing).toMatchObject({
    range: range(0, 18, 25),
    message: expect.stringContaining("It exports other."),
  });
});

test("a finding names the step that differs, and the call around a comparison", async () => {
  const editor = await Editor.start();
  const uri = editor.open(
    "a.pun",
    `property steps xs . map (min 5) xs == map id xs .
below high n = n < high .
small xs = all (\\n -> below 5 n) xs && below 9 (length xs + 9) .
property calls . small [] .`,
  );
  editor.save(uri);
  const [steps, calls] = await editor.diagnostics(uri, 2);
  expect(steps.message).toContain("is false: at step 1 of xs, 6, left is 5, right is 6");
  expect(calls.message).toContain("n < high is false in below 9 9");
});

test("an imported name has a hover, a definition, a symbol and a completion", async () => {
  const editor = await Editor.start();
  const uri = editor.open("a.pun", PROGRAM);
  for (const [line, character] of [
    [0, 30],
    [1, 20],
  ])
    expect(await editor.ask("hover", uri, line, character)).toMatchObject({
      contents: { value: "capped : integer -> integer" },
    });
  expect(await editor.ask("definition", uri, 1, 20)).toEqual({ uri, range: range(0, 29, 35) });
  expect((await editor.ask("documentSymbol", uri))[0]).toMatchObject({ name: "capped", kind: 12 });
  const offered = async (line, character) =>
    (await editor.ask("completion", uri, line, character)).map(({ label }) => label);
  expect(await offered(1, 20)).toContain("capped");
  expect(await offered(0, 41)).toContain("String");
  expect(await offered(0, 41)).not.toContain("capped");
});

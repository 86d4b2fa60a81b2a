import { expect, test, vi } from "vitest";
import { copyOf } from "../../support.js";

const here = () => copyOf(import.meta.url);
const report = (...args) => JSON.parse(here().pun("check", "--reporter", "json", ...args).stdout);
const NUMBER = expect.any(Number);
const given = (...inputs) => inputs.flatMap((input) => ["--input", input]);

test("--input is tried first, also without the store, and is shrunk if it fails", () => {
  const inputs = given("bounded.xs=[limit, 400]", 'bounded.name="a=b"', "holds.n=3");
  expect(report("given.pun", "--no-store", "--tests", "20", ...inputs).properties).toMatchObject([
    { status: "failed", foundBy: "memory", counterexample: { xs: "[1000]", name: '""' } },
    { status: "passed" },
  ]);
});

test.each([["bounded.xs=[1]"], ["holds.n=true"], ["nothing.n=1"], ["holds"]])(
  "--input %s is bad usage",
  (input) => {
    expect(here().pun("check", "given.pun", ...given(input)).status).toBe(2);
  },
);

test("the report's new fields", () => {
  const [signed, small, agrees] = report("laws.pun", "--seed", "1", "--tests", "1000").properties;
  expect(signed).toMatchObject({ status: "passed", unreached: 1 });
  expect([true, undefined]).toContain(signed.stillDiscovering);
  expect(small.falseParts.at(-1).within).toMatchObject({
    call: "at-most 9 10",
    file: "laws.pun",
    line: NUMBER,
    column: NUMBER,
  });
  const { of, rows, differs } = agrees.falseParts[0].steps;
  expect([of, rows.length, rows[differs]]).toMatchObject(["xs", 2, { step: "4", left: "3", right: "4" }]);
});

test("a pass whose last test did something new is still discovering", () => {
  const { properties } = report("laws.pun", "--only", "signed", "--seed", "1", "--tests", "1");
  expect(properties).toMatchObject([{ status: "passed", stillDiscovering: true }]);
});

test.each([
  [
    "--json",
    [
      { sku: "é\n", note: { tag: "Nothing" }, price: 0.5 },
      { tag: "Nothing" },
      { tag: "Just", fields: ["a"] },
    ],
  ],
  ["--native", [{ sku: "é\n", price: 0.5 }, null, "a"]],
])("sample %s", (flag, expected) => {
  const type = "(Line, Maybe boolean, Maybe Char)";
  const where = `equal ({ sku: "é\\n", note: Nothing, price: 0.5 }, Nothing, Just ['a'])`;
  const { stdout } = here().pun(
    "sample",
    "given.pun",
    "--type",
    type,
    "--where",
    where,
    "--count",
    "1",
    "--seed",
    "1",
    flag,
  );
  expect(JSON.parse(stdout)).toEqual(expected);
});

test("SIGTERM prints the report, and exits with 143", async () => {
  const { start, write, exists } = here();
  write("long.pun", "property first n . n < 3 . property long n . n + 0 == n .");
  const run = start("check", "long.pun", "--time", "1000", "--jobs", "1", "--reporter", "json");
  await vi.waitUntil(() => exists(".pun"), { timeout: 60_000 });
  run.child.kill("SIGTERM");
  expect(await run.exit).toBe(143);
  expect(JSON.parse(run.output())).toMatchObject({
    interrupted: true,
    properties: [{ status: "failed" }, { interrupted: true }],
  });
});

test("lsp takes --clientProcessId, and with `runJavaScript` a save runs imported code", async () => {
  const { start, write, urlOf } = here();
  const text = 'import "./f.ts" { f : integer -> integer } . property same n . f n == n .';
  write("a.pun", text);
  write("f.ts", 'export const f = () => { throw new Error(["it", "ran"].join("-")); };');

  const run = start("lsp", "--stdio", "--clientProcessId", String(process.pid));
  const sees = (part) => vi.waitFor(() => expect(run.output()).toContain(part), { timeout: 60_000 });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    run.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const capabilities = { textDocument: { publishDiagnostics: {} } };
  const initializationOptions = { runJavaScript: true };
  send({
    id: 1,
    method: "initialize",
    params: { processId: null, rootUri: null, capabilities, initializationOptions },
  });
  await sees('"capabilities"');
  const uri = urlOf("a.pun");
  send({ method: "initialized", params: {} });
  send({ method: "textDocument/didOpen", params: { textDocument: { uri, languageId: "pun", version: 1, text } } });
  send({ method: "textDocument/didSave", params: { textDocument: { uri } } });
  await sees("it-ran");
});

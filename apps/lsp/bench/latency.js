// Times an edit in a 500-line file, from the client's notification to the diagnostics that answer it.
import { spawn } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";

const LINES = 500;
const EDITS = 100;
const TARGET_MS = 200;

const section = (n) => `data Tree${n} a = Tip${n} | Bin${n} [Tree${n} a, a, Tree${n} a] .
insert${n} : integer -> Tree${n} integer -> Tree${n} integer .
insert${n} x t =
  case t of
  ; Tip${n} -> Bin${n} [Tip${n}, x, Tip${n}]
  ; Bin${n} [l, y, r] -> if x < y then Bin${n} [insert${n} x l, y, r] else Bin${n} [l, y, insert${n} x r] .
flatten${n} t = case t of ; Tip${n} -> [] ; Bin${n} [l, x, r] -> flatten${n} l ++ x :: flatten${n} r .
valid${n} t = let xs = flatten${n} t in xs == sort xs .
property keeps-order${n} x t . valid${n} t ==> valid${n} (insert${n} x t) .
property sorts${n} xs . flatten${n} (foldr insert${n} Tip${n} xs) == sort xs .
`;
const text = Array.from({ length: LINES / 10 }, (_, n) => section(n)).join("");

const started = performance.now();
const server = spawn(process.execPath, [fileURLToPath(new URL("../dist/lsp.cjs", import.meta.url))], {
  stdio: ["pipe", "pipe", "inherit"],
});
const connection = createProtocolConnection(server.stdout, server.stdin);
connection.listen();
const capabilities = { textDocument: { publishDiagnostics: { versionSupport: true } } };
await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities });

const uri = "untitled:bench";

async function timed(method, params, errors) {
  const answer = new Promise((resolve) =>
    connection.onNotification("textDocument/publishDiagnostics", resolve),
  );
  const start = performance.now();
  await connection.sendNotification(method, params);
  const { version, diagnostics } = await answer;
  if (version !== params.textDocument.version || diagnostics.length !== errors) {
    throw new Error(`Unexpected diagnostics for version ${version}: ${JSON.stringify(diagnostics)}`);
  }
  return performance.now() - start;
}

await timed("textDocument/didOpen", { textDocument: { uri, languageId: "pun", version: 0, text } }, 0);
const first = performance.now() - started;

// Edits misspell `valid` and mend it by turns, and each changes the text's end, so no text comes twice.
const times = [];
for (let version = 1; version <= EDITS; version++) {
  const wrong = version % 2;
  const line = LINES / 2 + 8;
  const character = text.split("\n")[line].indexOf("valid");
  const contentChanges = [
    {
      range: { start: { line, character }, end: { line, character: character + 1 } },
      text: wrong ? "w" : "v",
    },
    { range: { start: { line: LINES, character: 0 }, end: { line: LINES, character: 0 } }, text: " " },
  ];
  times.push(
    await timed("textDocument/didChange", { textDocument: { uri, version }, contentChanges }, wrong),
  );
}
await connection.sendRequest("shutdown");
await connection.sendNotification("exit");

times.sort((a, b) => a - b);
const ms = (time) => `${Math.round(time)} ms`;
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
console.log(`${LINES} lines, ${text.length} characters. From launch to the first diagnostics: ${ms(first)}`);
console.log(
  `${EDITS} edits: median ${ms(times[EDITS / 2])}, 95th percentile ${ms(times[EDITS * 0.95 - 1])}, slowest ${ms(times.at(-1))}`,
);
if (times.at(-1) > TARGET_MS) {
  console.error(`An edit took longer than the target of ${TARGET_MS} ms`);
  process.exitCode = 1;
}

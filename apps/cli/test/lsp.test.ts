import { spawn } from "node:child_process";
import { expect, test } from "vitest";
import { folder } from "./support.js";

// The server has its own tests. This one shows that the command starts it, with both of its threads.
test.each([[[]], [["--stdio"]]])("pun lsp %j serves an editor", async (flags) => {
  const server = folder().start("lsp", ...flags);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const textDocument = { uri: "untitled:a", languageId: "pun", version: 1, text: "property p n . n < 41 ." };
  send({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
  await server.sees("hoverProvider");
  send({ method: "initialized", params: {} });
  send({ method: "textDocument/didOpen", params: { textDocument } });
  send({ method: "textDocument/didSave", params: { textDocument } });
  await server.sees("n = 41");
  send({ id: 2, method: "shutdown" });
  await server.sees('"id":2');
  send({ method: "exit" });
  expect(await server.exit).toBe(0);
});

test.each([" ", "="])("pun lsp --clientProcessId%sPID ends when that process does", async (separator) => {
  const client = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const server = folder().start("lsp", ...`--clientProcessId${separator}${client.pid}`.split(" "));
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
  server.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await server.sees("hoverProvider");
  client.stdin.end();
  expect(await server.exit).toBe(1);
});

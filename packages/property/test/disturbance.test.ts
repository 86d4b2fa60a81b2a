// A property neither harms the code under test, nor takes that code's shared state for one input's fault.
import { createServer } from "node:http";
import { MessageChannel } from "node:worker_threads";
import { describe, expect, onTestFinished, test } from "vitest";
import { assume, probed, run } from "./support.js";

/** It connects on first use, and answers by callback. */
function client(connectsAtOnce = false) {
  const waiting = [];
  let channel: MessageChannel | undefined;
  onTestFinished(() => channel?.port1.close());
  const connect = () => {
    channel = new MessageChannel();
    channel.port2.on("message", (reply) => waiting.shift()(reply));
  };
  if (connectsAtOnce) connect();
  return (n, done) => {
    if (!channel) connect();
    waiting.push(done);
    channel.port1.postMessage(n);
  };
}

const check = (reply) => {
  if (reply >= 50) throw new RangeError("too large");
};

describe("an error in a callback that calls share", () => {
  const afterReply = (ask) => (n) => new Promise((end) => ask(n, (reply) => end() ?? check(reply)));
  const beforeReply = (ask) => (n) => new Promise((end) => ask(n, (reply) => end(check(reply))));
  const unawaited = (ask) => (n) => ask(n, check);

  test.each([
    ["after the promise has settled", afterReply, false, []],
    ["before it has settled", beforeReply, false, []],
    ["with no promise", unawaited, false, []],
    ["that no call registered", afterReply, true, []],
    ["that the failing call registered", afterReply, false, [[70]]],
  ])("%s", async (_, bodyWith, connectsAtOnce, examples) => {
    const result = await run({ n: "int" }, bodyWith(client(connectsAtOnce)), { tests: 100, examples });
    expect(result).toMatchObject({ reason: "error", args: "50", flaky: undefined });
  });

  test("that a discarded call registered", async () => {
    const body = afterReply(client());
    const result = await run({ n: "int" }, (n) => body(n).then(() => assume(n !== 0)), { examples: [[0]] });
    expect(result).toMatchObject({ reason: "error", args: "50" });
  });

  test("that an earlier property registered", async () => {
    const body = afterReply(client());
    expect(await run({ n: "int" }, body)).toMatchObject({ args: "50" });
    expect(await run({ n: "int" }, (n) => body(n + 1))).toMatchObject({ args: "49" });
  });

  test("of a server that no call started", async () => {
    const server = createServer(({ url }, response) => response.end(check(Number(url.slice(1)))));
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => server.close().closeAllConnections());
    const body = async (n) => (await fetch(`http://127.0.0.1:${server.address().port}/${n}`)).text();
    const result = await run({ n: { kind: "int", range: [0, 60] } }, body, {
      tests: 50,
      examples: [[0], [3]],
    });
    expect(result).toMatchObject({ reason: "error", flaky: undefined });
    expect(Number(result.args)).toBeGreaterThanOrEqual(50);
  });

  test("an `assume` there discards the present input", async () => {
    const ask = client();
    const body = (n) => new Promise((end) => ask(n, (reply) => end(assume(reply !== 3))));
    const result = await run({ n: "int" }, body, { tests: 60, examples: [[0], [3]] });
    expect(result).toMatchObject({ status: "passed", tests: 60 });
  });
});

test("what a discarded input left running is no failure", async () => {
  const body = async (n) => {
    if (n % 5 === 0) setTimeout(check, 1, 50);
    assume(n % 5 !== 0);
    await new Promise((end) => setTimeout(end, 1));
  };
  expect(await run({ n: "int" }, body, { tests: 60 })).toMatchObject({ status: "passed" });
});

const DRIVER = `(rounds, most) => {
  const driver = { isBusy: false };
  const query = async () => {
    if (driver.isBusy) await new Promise(() => {});
    driver.isBusy = true;
    for (let round = 0; round < rounds; round++);
    await null;
    driver.isBusy = false;
  };
  return [driver, async (rows) => { for (const row of rows) await query(); return rows.length <= most; }];
}`;

test.each([
  ["a long list", 3000, { tests: 1000 }],
  ["an ordinary input", 400_000, { tests: 1, examples: [[[1, 2, 3, 4, 5]]] }],
])("%s that takes many steps is let finish", async (_, rounds, options) => {
  const [driver, body] = probed(DRIVER)(rounds, Number.POSITIVE_INFINITY);
  expect(await run({ rows: ["int"] }, body, options)).toMatchObject({ status: "passed", warnings: [] });
  expect(driver.isBusy).toBe(false);
});

test("the first call may take long to set up", async () => {
  const body = probed("(() => { let rounds = 3e7; return () => { for (; rounds > 0; rounds--); }; })()");
  expect(await run({ n: "int" }, body, { tests: 5 })).toMatchObject({ status: "passed", skipped: 0 });
});

test("a pass says that it cut inputs off", { tags: ["slow"] }, async () => {
  const body = probed("(n) => { for (let at = 0; at < n; at++); }");
  const { status, warnings } = await run({ n: "int" }, body, { tests: 20, examples: [[0], [2 ** 26]] });
  expect(status).toBe("passed");
  expect(warnings).toEqual([expect.stringMatching(/cut off \d+ other inputs? that/)]);
});

test("a failure names the call that was cut off before it", async () => {
  const body = probed(`(() => {
    let isBusy = false;
    return (n) => {
      if (isBusy) throw new Error("busy");
      isBusy = true;
      for (let at = 0; at < n; at++);
      isBusy = false;
    };
  })()`);
  const { error } = await run({ n: "int" }, body, { examples: [[0], [2 ** 30]] });
  expect(error.message).toMatch(/An earlier call was cut off.* Its arguments were 1073741824/);
});

test.each([
  ["a generator", function* () {}],
  ["an async generator", async function* () {}],
  ["a function that returns a generator", () => (function* () {})()],
])("%s is refused", async (_, body) => {
  const { status, error } = await run({ n: "int" }, body);
  expect([status, error.name]).toEqual([undefined, "PropertyError"]);
  expect(error.message).toContain("generator");
});

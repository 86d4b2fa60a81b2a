import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { unreliable } from "../src/index.js";
import { run, temporaryFolder } from "./support.js";

const ignore = () => {};

class Base {
  async inherited() {
    return this.label;
  }
}

class Store extends Base {
  #rows = [];
  label = "store";
  get size() {
    return this.#rows.length;
  }
  peek() {
    return this.#rows.at(-1);
  }
  self() {
    return this;
  }
  async add(row) {
    return this.#rows.push(row);
  }
}

test("all but the timing and the outcome of asynchronous calls stays as it is", async () => {
  const body = async () => {
    const real = new Store();
    const store = unreliable(real, { fails: false });
    const { add } = store;
    expect([await store.add("a"), await add("b"), store.size, store.peek()]).toEqual([1, 2, 2, "b"]);
    store.label = "new";
    expect([real.label, await store.inherited(), { ...store }]).toEqual(["new", "new", { label: "new" }]);
    expect([store instanceof Store, store.add === add, store.self() === store]).toEqual([true, true, true]);
    const frozen = unreliable(Object.freeze({ get: vi.fn(async () => 1), twice: vi.fn((n) => 2 * n) }), {
      fails: false,
    });
    expect([await frozen.get(), frozen.twice(2), frozen.get.mock.calls.length]).toEqual([1, 4, 1]);
    const method = unreliable(
      async function () {
        return this;
      },
      { fails: false },
    );
    expect(await method.call(real)).toBe(real);
  };
  expect(await run({}, body, { tests: 100 })).toMatchObject({ status: "passed", tests: 100 });
});

test("a call runs at most once, and gives its own result, its own rejection or the injected one", async () => {
  const seen = new Set();
  const body = async (plan) => {
    const runs = plan.map(() => 0);
    const work = unreliable(
      async (at) => {
        runs[at]++;
        if (plan[at]) throw `real ${at}`;
        return `result ${at}`;
      },
      { error: () => "injected" },
    );
    const outcomes = await Promise.all(plan.map((_, at) => work(at).catch((error) => error)));
    for (const [at, outcome] of outcomes.entries()) {
      const own = `${plan[at] ? "real" : "result"} ${at}`;
      seen.add(`${runs[at]} ${plan[at]} ${outcome === own ? "own" : outcome}`);
    }
  };
  await run({ plan: ["boolean"] }, body, { tests: 300 });
  expect([...seen].sort()).toEqual([
    "0 false injected",
    "0 true injected",
    "1 false injected",
    "1 false own",
    "1 true own",
  ]);
});

test("three calls end in every order, and no more than ten are rejected in a row", async () => {
  const orders = new Set();
  let longest = 0;
  const body = async () => {
    const order = [];
    const late = unreliable(async (at) => at, { fails: false });
    await Promise.all([0, 1, 2].map(async (at) => order.push(await late(at))));
    orders.add(order.join());
    const flaky = unreliable(async () => true);
    let rejections = 0;
    while (!(await flaky().catch(ignore))) longest = Math.max(longest, ++rejections);
  };
  await run({}, body, { tests: 500 });
  expect([orders.size, longest]).toEqual([6, 10]);
});

test("a call is overtaken by one that waits for a reply on an open socket", async () => {
  const server = createServer((socket) => socket.pipe(socket)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connect(server.address().port, "127.0.0.1");
  onTestFinished(() => {
    socket.end();
    server.close();
  });
  await once(socket, "connect");
  const firsts = new Set();
  const body = async () => {
    const order = [];
    const note = unreliable(async (name) => void order.push(name), { fails: false });
    const first = note("first");
    socket.write("x");
    await once(socket, "data");
    await Promise.all([first, note("second")]);
    firsts.add(order[0]);
  };
  await run({}, body, { tests: 60 });
  expect([...firsts].sort()).toEqual(["first", "second"]);
});

test("a held call is let go while other code polls for it", async () => {
  const body = async () => {
    let isDone = false;
    unreliable(async () => {}, { fails: false })().then(() => (isDone = true));
    while (!isDone) await new Promise((resolve) => setImmediate(resolve));
  };
  expect(await run({}, body, { tests: 30 })).toMatchObject({ status: "passed" });
});

test("a body may sleep until its background work has ended, but one that does not wait is caught", async () => {
  const after = (wait) => async () => {
    const state = { isSaved: false };
    unreliable(async () => {}, { fails: false })().then(() => Object.assign(state, { isSaved: true }));
    await wait();
    return state.isSaved;
  };
  for (const sleep of [setImmediate, setTimeout])
    expect(
      await run(
        {},
        after(() => new Promise((resolve) => sleep(resolve))),
        { tests: 100 },
      ),
    ).toMatchObject({ status: "passed" });
  const turns = async () => {
    for (let turn = 0; turn < 100; turn++) await undefined;
  };
  expect((await run({}, after(turns), { tests: 100 })).faults).toHaveLength(1);
});

test("a failure is reported with its faults in order, and remembered with them", async () => {
  const body = async () => {
    const rows = [];
    const db = unreliable({ insert: (row) => Promise.resolve(rows.push(row.id)) });
    const row = { id: 1 };
    const outcomes = await Promise.allSettled([db.insert(row), db.insert({ id: 2 })]);
    row.id = 3;
    return !(outcomes.every(({ reason }) => reason) && rows.join() === "2");
  };
  const root = temporaryFolder();
  const first = await run({}, body, {}, { root });
  expect(first.error.message).toMatch(
    /:\n {4}insert\(\{ id: 1 \}\) rejected, and took no effect {3}\/\/ call 1, at .*unreliable.test.ts:\d+\n {4}insert\(\{ id: 2 \}\) took effect, then rejected {3}\/\/ call 2/,
  );
  expect(first.faults[1]).toMatchObject({ kind: "reject after", call: "insert({ id: 2 })", ordinal: 2 });
  expect(await run({}, body, {}, { root })).toMatchObject({ foundBy: "memory", faults: first.faults });
});

test("the report says so if the injected error escapes", async () => {
  const awaited = await run({}, () => unreliable({ async save() {} }).save());
  const floating = await run({}, () => void unreliable({ async save() {} }).save());
  for (const { error } of [awaited, floating])
    expect(error.message).toContain(
      "The error is the one that `unreliable` made for save(), and nothing caught it.",
    );
});

test("the calls of hooks go through, and a stand-in may serve many inputs", async () => {
  let db = null;
  const beforeEach = () => {
    db ??= unreliable({ async ping() {} });
    return db.ping();
  };
  const options = { beforeEach, afterEach: () => db.ping(), tests: 200 };
  let rejections = 0;
  expect(await run({}, () => db.ping().catch(() => rejections++), options)).toMatchObject({
    status: "passed",
  });
  expect(rejections).toBeGreaterThan(10);
});

test("a pass in which no call went through says so", async () => {
  const { warnings } = await run({}, () => unreliable({ charges: { async create() {} } }).charges.create(), {
    tests: 20,
  });
  expect(warnings.join()).toContain("no asynchronous call went through `unreliable`");
});

test.each([
  [[undefined], "takes an async function, or an object with async methods, but got undefined"],
  [[Promise.resolve({})], "but got a promise"],
  [[ignore, { fail: false }], "unreliable() has no option `fail`. Its options: fails, error"],
  [[ignore, { fails: 0.5 }], "`fails` of unreliable() must be true or false"],
  [[ignore, { error: new Error("x") }], "`error` of unreliable() must be a function that returns the error"],
  [[ignore, { error: Store }], "`error` of unreliable() must return the error, but it threw TypeError"],
])("a misuse is named, even if the body catches it: %#", async (args, message) => {
  const { error } = await run({}, () => (async () => unreliable(...args)())().catch(ignore));
  expect(error.message).toContain(message);
});

test("it is refused outside a property", () => {
  expect(() => unreliable(async () => {})).toThrow("`unreliable` was called outside a property");
});

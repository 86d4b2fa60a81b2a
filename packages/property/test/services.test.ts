// Each service has a bug that only a late or failing dependency shows, and a mended twin.
import { stat } from "node:fs/promises";
import { afterEach, expect, test, vi } from "vitest";
import { unreliable } from "../src/index.js";
import { run } from "./support.js";

afterEach(() => void vi.useRealTimers());

const succeeds = (promise) =>
  promise.then(
    () => true,
    () => false,
  );

function cell(options) {
  const state = { value: 0 };
  const store = {
    read: async () => state.value,
    write: async (value) => void Object.assign(state, { value }),
  };
  return [state, unreliable(store, options)];
}

function queue() {
  let last = Promise.resolve();
  return (work) => {
    last = last.then(work, work);
    return last;
  };
}

/** The second of two increments starts only after a pause, so it has to overtake from afar. */
const lostUpdate = (pause) => (isMended) => async () => {
  const [state, store] = cell({ fails: false });
  const inTurn = isMended ? queue() : (work) => work();
  const add = () => inTurn(async () => store.write((await store.read()) + 1));
  await Promise.all([add(), pause().then(add)]);
  return state.value === 2;
};

const SERVICES = {
  "a double charge": {
    parameters: { orders: ["boolean"] },
    args: "[false]",
    faults: ['charge("0:1") took effect, then rejected'],
    body: (isMended) => async (orders) => {
      const keys = new Set();
      const gateway = unreliable({ charge: async (key) => void keys.add(key) });
      for (const order of orders.keys())
        for (
          let attempt = 1;
          !(await succeeds(gateway.charge(isMended ? `${order}` : `${order}:${attempt}`)));
        )
          attempt++;
      return keys.size === orders.length;
    },
  },
  "an event that is lost between the database and the bus": {
    parameters: { orders: ["boolean"] },
    args: "[true]",
    faults: ["publish(0) rejected, and took no effect"],
    body: (isMended) => async (orders) => {
      const [outbox, published] = [new Set(), new Set()];
      const db = unreliable({ log: async () => {} }, { fails: false });
      const bus = unreliable({ publish: async (id) => void published.add(id) });
      for (const [id, isPaid] of orders.entries()) {
        for (let line = 0; line < 4; line++) await db.log();
        if (isPaid && !(await succeeds(bus.publish(id))) && isMended) outbox.add(id);
      }
      for (const id of outbox) while (!(await succeeds(bus.publish(id))));
      return published.size === orders.filter(Boolean).length;
    },
  },
  "a pool that loses a slot when retries run out": {
    parameters: { jobs: ["boolean"] },
    args: "[false]",
    faults: Array(5).fill("query() rejected, and took no effect"),
    body: (isMended) => async (jobs) => {
      const db = unreliable({ query: async () => {} });
      let taken = 0;
      for (const _ of jobs) {
        taken++;
        let isDone = false;
        for (let attempt = 0; attempt < 5 && !isDone; attempt++) isDone = await succeeds(db.query());
        if (isDone || isMended) taken--;
      }
      return taken === 0;
    },
  },
  "replies out of order": {
    parameters: { keys: ["boolean"] },
    args: "[false, false]",
    faults: [/^search\(0\) .*held back.*, while search\(1\) overtook it$/],
    body: (isMended) => async (keys) => {
      const search = unreliable(
        async function search(at) {
          return at;
        },
        { fails: false },
      );
      let shown = -1;
      await Promise.all(
        keys.map(async (_, at) => {
          const reply = await search(at);
          if (!isMended || reply > shown) shown = reply;
        }),
      );
      return shown === keys.length - 1;
    },
  },
  "a cache that keeps a rejection": {
    faults: ["load() rejected, and took no effect"],
    body: (isMended) => async () => {
      // It is not declared async.
      const source = unreliable({ load: () => Promise.resolve(1) });
      const cache = new Map();
      const get = () => {
        if (!cache.has("key")) cache.set("key", source.load());
        if (isMended) cache.get("key").catch(() => cache.clear());
        return cache.get("key");
      };
      for (let attempt = 0; attempt <= 10; attempt++) if (await succeeds(get())) return true;
      return false;
    },
  },
  "a slot that leaks under fake timers": {
    parameters: { jobs: ["boolean"] },
    args: "[false]",
    faults: Array(2).fill("call() rejected, and took no effect"),
    body: (isMended) => async (jobs) => {
      vi.useFakeTimers();
      const handle = unreliable(async () => {});
      let running = jobs.length;
      for (const _ of jobs)
        handle()
          .catch(() => new Promise((resolve) => setTimeout(resolve, 1000)).then(() => handle()))
          .then(
            () => running--,
            () => isMended && running--,
          );
      await vi.runAllTimersAsync();
      return running === 0;
    },
  },
  ...Object.fromEntries(
    Object.entries({
      "500 awaits": async () => {
        for (let turn = 0; turn < 500; turn++) await undefined;
      },
      "two ticks": () => new Promise((resolve) => process.nextTick(() => process.nextTick(resolve))),
      "a timer": () => new Promise((resolve) => setTimeout(resolve, 2)),
      "two reads of a file": () => stat(".").then(() => stat(".")),
    }).map(([name, pause]) => [
      `an update that is lost to one ${name} away`,
      { faults: [/held back.*overtook it$/], body: lostUpdate(pause) },
    ]),
  ),
};

/** Once the plain passes have ended, the shrinker looks afresh with thousands of calls. This many leave that out. */
const CALLS_TO_SHRINK = 250;

async function shrunk(parameters, body, seed) {
  const controller = new AbortController();
  let sinceFailure = 0;
  const counted = async (...args) => {
    const holds = await body(...args);
    if ((sinceFailure > 0 || !holds) && ++sinceFailure > CALLS_TO_SHRINK) controller.abort();
    return holds;
  };
  const { args, faults = [] } = await run(
    parameters,
    counted,
    { seed, tests: 300 },
    { signal: controller.signal },
  );
  return [args, ...faults.map(({ text }) => text)];
}

test.each(Object.entries(SERVICES))("%s is found and shrunk, and its twin passes", async (_, service) => {
  const { parameters = {}, args = "", faults, body } = service;
  const wanted = [args, ...faults];
  const fits = (text, at) => (wanted[at] instanceof RegExp ? wanted[at].test(text) : text === wanted[at]);
  const misses = [];
  for (let seed = 0; seed < 5; seed++) {
    const lines = await shrunk(parameters, body(false), seed);
    if (lines.length !== wanted.length || !lines.every(fits)) misses.push(lines);
  }
  expect(misses.slice(1)).toEqual([]);
  expect(await run(parameters, body(true), { tests: 200 })).toMatchObject({ status: "passed" });
});

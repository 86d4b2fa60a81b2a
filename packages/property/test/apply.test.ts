import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "../src/index.js";
import { Results } from "../src/inside/applying/results.js";
import { run } from "./support.js";

const call = (method, ...args) => ({ method, args });

class Till {
  add(items) {
    return items.push(0);
  }
  jam() {
    throw new Error("jammed");
  }
  async pay(amount) {
    if (amount < 0) throw new Error("declined");
    return amount;
  }
}

async function scriptOf(body) {
  const { script } = await run({}, async () => {
    await body(new Till());
    return false;
  });
  return script.split("\n");
}

test("results and errors come as from a direct call", async () => {
  const { error } = await run({}, async () => {
    const till = new Till();
    expect(apply(till, call("add", [5]))).toBe(2);
    expect(() => apply(till, call("jam"))).toThrow("jammed");
    await expect(apply(till, call("pay", 3))).resolves.toBe(3);
    await expect(apply(till, call("pay", -1))).rejects.toThrow("declined");
  });
  expect(error).toBeUndefined();
});

test("a script has arguments as they were, and goes on after an error that was caught", async () => {
  const lines = await scriptOf(async (till) => {
    apply(till, call("add", [5]));
    await apply(till, call("pay", -1)).catch(() => {});
    for (let i = 0; i < 20; i++) await apply(till, call("pay", 1));
    apply(till, call("jam"));
  });
  expect(lines).toEqual([
    "till.add([5]);",
    "try { await till.pay(-1); } catch {}",
    "for (let i = 0; i < 20; i++) await till.pay(1);",
    "till.jam();",
  ]);
});

test("calls that overlapped do so in the script", async () => {
  const lines = await scriptOf((till) => Promise.all([1, 2].map((n) => apply(till, call("pay", n)))));
  expect(lines).toEqual(["const p1 = till.pay(1);", "await till.pay(2);", "await p1;"]);
});

test("targets that were given different calls are told apart", async () => {
  const lines = await scriptOf((till) => {
    apply(till, call("add", []));
    apply(new Till(), call("add", [1]));
    apply({ "a b"() {} }, call("a b"));
  });
  expect(lines).toEqual(["till.add([]);", "till2.add([1]);", 'target["a b"]();']);
});

test.each([
  [undefined, call("add"), "takes an object and then a call"],
  [new Till(), [call("add")], "takes an object and then a call"],
  [new Till(), call("open"), 'a call of "open", but its target has no such method'],
  [new Till(), { method: "add", args: 1 }, "`args` are an array"],
])("a bad use is named: %#", async (target, given, words) => {
  expect((await run({}, () => apply(target, given))).error.message).toContain(words);
});

test("removing any other call leaves a reference as it was", () => {
  const label = fc.nat(31);
  const sources = ["a", "b"].map((method) => ({ method, guard: { is: "number" }, steps: [] }));
  const calls = fc.array(fc.record({ method: fc.constantFrom("a", "b"), label }), { minLength: 2 });
  const found = (applications, wanted) => {
    const results = new Results();
    for (const one of applications) results.add(one);
    return results.find({ sources, label: wanted, item: 0 }, () => true).of;
  };
  const law = fc.property(calls, label, (drawn, wanted) => {
    const all = drawn.map((one, result) => ({ ...one, result }));
    const chosen = found(all, wanted);
    const without = (other) => all.filter((one) => one !== other);
    return all.every((other) => other === chosen || found(without(other), wanted) === chosen);
  });
  fc.assert(law, { seed: 1 });
});

test("a huge result is not passed on, so appending one to itself cannot fill the memory", () => {
  const link = { sources: [{ method: "read", guard: { is: "string" }, steps: [] }], label: 0, item: 0 };
  const isPassedOn = (length) => {
    const results = new Results();
    results.add({ method: "read", label: 0, result: "a".repeat(length) });
    return results.find(link, () => true) !== undefined;
  };
  expect([60_000, 70_000].map(isPassedOn)).toEqual([true, false]);
});

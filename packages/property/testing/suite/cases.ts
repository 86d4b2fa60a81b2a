// Every runner runs these. A test must pass, unless the comment above it gives texts that its failure must show.
import fs from "node:fs";
import { isSecret } from "commonjs-package";
import {
  apply,
  assume,
  type Call,
  check,
  draw,
  type Int,
  property,
  type Sized,
  unreliable,
} from "pun-lang/test";
import { fee, Money, Sessions } from "./code.ts";
import { describe, equal, spyOn, test, withFakeTimers } from "./kit.ts";

const boom = (n: number): void => {
  if (n >= 10) throw new RangeError("too large");
};

describe("guidance", () => {
  // expect "cents = 123457", "no such fee", "code.ts:3:"
  property("from a source", (cents: Int) => void fee(cents));

  // expect "n = 48213"
  property("from a CommonJS package", (n: Int) => !isSecret(n));
});

// expect "xs = [0, 0]", "cases.test.ts:31:"
property("an assertion", (xs: Int[]) => equal(new Set(xs).size, xs.length));

// expect "n = 10", "too large"
property("a rejection", async (n: Int) => boom(await Promise.resolve(n)));

// expect "n = 10", "did not await"
property("a floating rejection", (n: Int) => void Promise.resolve(n).then(boom));

// expect "n = 10", "did not await"
property("a timer that throws", (n: Int) => void setTimeout(boom, 1, n), { tests: 50 });

property("an innocent one after those", async (n: Int) => (await Promise.resolve(n)) === n, { tests: 50 });

// expect "stuck = true", "endless loop"
property("a loop", (stuck: boolean) => {
  while (stuck);
});

// expect "stuck = true", "had not settled"
property("never settles", (stuck: boolean) => !stuck || new Promise(() => {}), { timeout: 200 });

// expect "Gave up", "assume(false)"
property("impossible", (_flag: boolean) => assume(false));

property(
  "values are of this realm",
  (xs: Int[], at: Date, seen: Set<string>) =>
    xs.constructor === Array && at instanceof Date && seen instanceof Set,
  { tests: 50 },
);

// expect "n = 7"
property("only the simplest input is heard", (n: Int) => {
  console.log(`heard ${n}.`);
  return n < 7;
});

// expect "xs = [1, 1]"
property("narrower types", (xs: Sized<Int<1, 12>[], 2, 5>) => xs.length === 0);

// expect "new Money(1)"
property("using", (money: Money) => money.cents % 2 === 0, { using: { Money } });

// expect "draw.int = 5", "cases.test.ts:"
property("draw", () => draw.int(0, 9) < 5);

// expect "= sessions.logIn();", "sessions.logOut(r1.token);"
property("apply", (calls: Call<Sessions>[]) => {
  const sessions = new Sessions();
  for (const call of calls) apply(sessions, call);
});

// expect "charge() took effect, then rejected"
property("unreliable", async () => {
  let charges = 0;
  const gateway = unreliable({ charge: async () => void charges++ });
  await gateway.charge().catch(() => gateway.charge().catch(() => {}));
  return charges < 2;
});

// expect "n = 3"
test("check", () => check((n: Int) => n < 3));

// expect 'text = "aa"'
test("the second check of a test, after an await", async () => {
  await check((n: Int) => Number.isInteger(n), { tests: 20 });
  await check((text: string) => text.length < 2);
});

// expect "`await` or `return`"
test("a forgotten await", () => {
  check((n: Int) => Number.isInteger(n));
});

// expect "n = 80"
test("a mock of fs", async () => {
  const restore = spyOn(fs, "readFileSync", () => "80");
  await check((n: Int) => n < Number(fs.readFileSync("port"))).finally(restore);
});

// expect "n = 4"
test("fake timers", () => withFakeTimers(() => check(async (n: Int) => (await Promise.resolve(n)) < 4)));

test("an ordinary test still runs", () => equal(fee.toString().includes("__pun"), false));

// Each way in which a body can go wrong is put down to the right input, and spares the tests after it.
import { assume, type Int, property } from "pun-lang/test";
import { expect, test } from "vitest";

const isShort = (text: string): boolean => text.length < 2;
const positive = (n: number): void => assume(n > 0);

// expect failed: [0, 0]
property("expect", (xs: Int[]) => void expect(new Set(xs).size).toBe(xs.length));

// expect failed: 10
property("a soft expect", (n: Int) => void expect.soft(n).toBeLessThan(10));

// expect failed: "aa"
property("a named function", isShort);

// expect failed: 7
property("a rejection", async (n: Int) => {
  await Promise.resolve();
  if (n >= 7) throw new RangeError("too large");
});

// expect failed: 10
property("a missing await", async (n: Int) => {
  void (async () => {
    if (n > 9) throw new RangeError("one digit");
  })();
});

property("innocent", async (n: Int) => (await Promise.resolve(n)) === n);

// expect failed diverged: 1
property("a loop", (n: Int) => {
  assume(0 <= n && n < 100);
  while (n !== 0) n -= 2;
});

// expect failed diverged, as on 3
property("never settles", (n: Int) => (n === 3 ? new Promise<boolean>(() => {}) : true));

// expect failed: [1, 0]
property("changes its argument", (xs: Int[]) => {
  assume(xs.every((x) => x >= 0));
  const before = xs.join();
  return xs.sort((a, b) => a - b).join() === before;
});

// expect failed: 5
property("throws what is no error", (n: Int) => {
  if (n > 4) throw "text";
});

// expect failed, as on async (n) => { for (let i = n; i < 3; i++) await null; return true; }
property("a race", async (load: (page: Int) => Promise<boolean>) => {
  let shown = 0;
  await Promise.all([1, 2].map((page) => load(page).then(() => (shown = page))));
  expect(shown).toBe(2);
});

property("assume in a helper", (n: number) => {
  try {
    positive(n);
  } catch {}
  return n > 0;
});

// expect gave-up
property("impossible", (n: Int) => assume(n > 5 && n < 3));

// expect failed: "a rather unlikely text"
property(
  "examples go first",
  (text: string) => btoa(encodeURI(text)) !== "YSUyMHJhdGhlciUyMHVubGlrZWx5JTIwdGV4dA==",
  {
    examples: [[["a", "rather", "unlikely", "text"].join(" ")]],
  },
);

property(
  "a slow body ends in time",
  async (n: Int) => (await new Promise((resolve) => setTimeout(resolve, 20, n))) === n,
);

test("an ordinary test still runs", () => expect(isShort.name).toBe("isShort"));

// Inputs that plain random values seldom or never give.
import { assume, type Int, type Matching, property } from "pun-lang/test";
import { expect } from "vitest";
import { z } from "zod";

type Slot = { start: Int; end: Int };
type Tree = null | { left: Tree; key: Int; right: Tree };

const keys = (tree: Tree): number[] => (tree ? [...keys(tree.left), tree.key, ...keys(tree.right)] : []);
const height = (tree: Tree): number => (tree ? 1 + Math.max(height(tree.left), height(tree.right)) : 0);
const isBalanced = (t: Tree): boolean =>
  !t || (Math.abs(height(t.left) - height(t.right)) <= 1 && isBalanced(t.left) && isBalanced(t.right));
const ascends = (xs: number[]): boolean => xs.every((x, at) => at === 0 || xs[at - 1] < x);

// expect failed, as on [0, 2, 4, 6, 8, 10, 12, 14].map((start) => ({ start, end: start + 1 }))
property("eight slots in order", (slots: Slot[]) => {
  assume(ascends(slots.flatMap(({ start, end }) => [start, end])));
  return slots.length < 8;
});

// expect failed, as on (function grow(low, high) { const key = (low + high) >> 1; return low > high ? null : { left: grow(low, key - 1), key, right: grow(key + 1, high) }; })(1, 15)
property("a balanced search tree of height four", (tree: Tree) => {
  assume(ascends(keys(tree)) && isBalanced(tree));
  return height(tree) < 4;
});

// expect failed, as on "constructor"
property("an inherited key", (word: string) => {
  const counts: Record<string, number> = {};
  return (counts[word] ?? 0) === 0;
});

// expect failed, as on JSON.parse('{ "__proto__": "" }')
property("a key that is lost in a copy", (table: Record<string, string>) => {
  const copy: Record<string, string> = {};
  for (const [key, value] of Object.entries(table)) copy[key] = value;
  return Object.keys(copy).length === Object.keys(table).length;
});

// expect failed, as on "24:00"
property("inside a regular expression", (text: string) => {
  const match = /^(\d\d):(\d\d)$/.exec(text);
  return !match || Number(match[1]) * 60 + Number(match[2]) < 1440;
});

const Invite = z.object({ id: z.uuid(), email: z.email(), seats: z.number().int().min(1).max(500) });

// expect failed, as on { id: "00000000-0000-4000-8000-000000000000", email: "A@a.aa", seats: 1 }
property("through a schema", (invite: z.infer<typeof Invite>) => {
  assume(Invite.safeParse(invite).success);
  expect(invite.email).toBe(invite.email.toLowerCase());
});

// expect failed, as on "\u00a8"
property("a compatibility character", (text: string) => {
  const tidy = (handle: string) => handle.trim().normalize("NFKC");
  return tidy(tidy(text)) === tidy(text);
});

// expect failed, as on "%2541"
property("an escape of an escape", (path: string) => {
  const decode = (text: string) => {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  };
  return decode(decode(path)) === decode(path);
});

// expect failed, as on new Uint8Array(65536)
property(
  "a length that overflows its field",
  (bytes: Uint8Array) => new Uint16Array([bytes.length])[0] === bytes.length,
);

// expect failed: 29
property("the least of scattered failures", (cents: Int) => {
  assume(0 <= cents && cents < 100_000);
  return Math.floor((cents / 100) * 100) === cents;
});

// expect failed, as on Array(200000).fill(0)
property("more than a call has arguments", (xs: Int[]) => xs.length === 0 || Math.max(...xs) >= xs[0]);

// expect failed: "a".repeat(256), true
property(
  "a length in one byte",
  (text: string, packs: boolean) => !packs || Uint8Array.of(text.length)[0] === text.length,
);

property(
  "a long list of distinct elements keeps to their types",
  (sizes: Int<1, 400>[], codes: Matching<"[A-Z]+">[]) =>
    sizes.every((one) => one >= 1 && one <= 400) && codes.every((one) => /^[A-Z]+$/.test(one)),
);

property("a recursion is spared long lists", (xs: Int[]) => {
  const count = (at: number): number => (at === xs.length ? 0 : 1 + count(at + 1));
  return count(0) === xs.length;
});

property("so is work that is quadratic and takes no steps", (xs: Int[]) => xs.every(() => !xs.includes(0.5)));

let hasWaited = false;

// expect failed, as on Array(4096).fill(false)
property("a wait for a core does not end the growth of a list", (xs: boolean[]) => {
  if (xs.length >= 1000 && !hasWaited) {
    hasWaited = true;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);
  }
  return Math.sqrt(xs.length) < 64;
});

// expect failed, as on "\ue000", "\u{10000}"
property(
  "the order of code points",
  (a: string, b: string) => a < b === Buffer.compare(Buffer.from(a), Buffer.from(b)) < 0,
  // On half of all seeds it takes over 1,000, after which a run at the defaults may end.
  { tests: 10_000 },
);

// expect failed, as on "id=AB-999"
property("the edge of a class, in a pattern built at run time", (line: string) => {
  const [, serial] = line.match(new RegExp(`id=[A-Z]{2}-(\\d{${1 + 2}})`)) ?? [];
  return serial === undefined || String(Number(serial) + 1).length <= 3;
});

import { existsSync, writeFileSync } from "node:fs";

export const roundTrip = 1;
export const Parse = 2;
export default 3;
const spaced = 4;
export { spaced as "any text" };

export const subtract = async (a: number, b: number) => a - b;
export const argumentCount = (...args: unknown[]) => args.length;
export const json = (value: unknown) =>
  JSON.stringify(value, (_, part) => (part === undefined ? "none" : part));
export const made = () => [
  2n ** 64n,
  null,
  "Large",
  { sku: "é", more: 1 },
  { tag: "Set", key: "a" },
  "anything",
];
export function checked(n: number) {
  if (n > 9) throw new Error("too large");
  return n;
}

export const halves = (n: number) => n / 2;
export function loops(n: number) {
  while (n > 9);
  return n;
}
export const exits = (n: number) => (n > 9 ? process.exit(0) : n);
export function prints(n: number) {
  console.log("got", n);
  return Math.min(n, 9);
}
export function once(n: number) {
  if (existsSync("failed")) return n;
  writeFileSync("failed", "");
  return n + 1;
}
export function guarded(n: number) {
  if (Number.isNaN(n)) return 0;
  return n;
}

import type { Int } from "./value.js";

const MAX = Number.MAX_SAFE_INTEGER;

function of(value: bigint): Int {
  return value >= -MAX && value <= MAX ? Number(value) : value;
}

// A result that rounds is outside the safe range, so one inside it is exact.
const isSafe = (result: number): boolean => result >= -MAX && result <= MAX;

function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  return of(BigInt(a) + BigInt(b));
}

function subtract(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a - b)) return a - b;
  return of(BigInt(a) - BigInt(b));
}

function multiply(a: Int, b: Int): Int {
  // Adding zero turns JavaScript's negative zero into zero.
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return of(BigInt(a) * BigInt(b));
}

/** Has the sign of the divisor, which must not be zero. */
function remainder(a: Int, b: Int): Int {
  const truncated = typeof a === "number" && typeof b === "number" ? (a % b) + 0 : of(BigInt(a) % BigInt(b));
  return truncated !== 0 && truncated < 0 !== b < 0 ? add(truncated, b) : truncated;
}

/** Rounds down. The divisor must not be zero. */
function divide(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  return of(BigInt(subtract(a, remainder(a, b))) / BigInt(b));
}

/** pun's exact arithmetic. */
export const int = { of, add, subtract, multiply, divide, remainder } as const;

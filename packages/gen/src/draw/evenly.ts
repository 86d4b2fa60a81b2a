import { type Int, int } from "@pun-lang/interpreter";
import type { Random } from "../input/random.js";

/** Gives each integer of the range as often as another. */
export function evenly(random: Random, low: Int, high: Int): Int {
  const width = int.subtract(high, low);
  if (width < 2 ** 24) return int.add(low, random.below(Number(width) + 1));
  const count = BigInt(width) + 1n;
  let bits = 0n;
  for (let left = count << 16n; left > 0n; left >>= 32n) bits = (bits << 32n) | BigInt(random.word() >>> 0);
  return int.of(BigInt(low) + (bits % count));
}

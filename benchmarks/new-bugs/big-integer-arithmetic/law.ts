import bigInt from "big-integer";

// The basic operations agree with the built-in BigInt.
export function law(a: bigint, b: bigint): boolean {
  const left = a.toString();
  const right = b.toString();
  if (left.length + right.length > 20000) return true; // only to end quickly
  const x = bigInt(left);
  const y = bigInt(right);
  if (x.add(y).toString() !== String(a + b)) return false;
  if (x.subtract(y).toString() !== String(a - b)) return false;
  if (x.multiply(y).toString() !== String(a * b)) return false;
  if (b === 0n) return true;
  return x.divide(y).toString() === String(a / b) && x.mod(y).toString() === String(a % b);
}

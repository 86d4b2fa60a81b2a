setInterval(() => {}, 1000);

export function throws(n) {
  if (n > 9) throw new RangeError("too large");
  return n;
}
export async function rejects(n) {
  if (n > 9) throw new Error("too large");
  return n;
}
export const halves = (n) => n / 2;
export const recurses = (n) => (n > 9 ? recurses(n) + 1 : n);
export function loops(n) {
  while (n > 9);
  return n;
}
export const waits = (n) => (n > 9 ? new Promise(() => {}) : n);
export function exits(n) {
  if (n > 9) process.exit(0);
  return n;
}
export function prints(n) {
  console.log("{");
  process.stdout.write("}");
  return n;
}

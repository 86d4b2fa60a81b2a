import { deflateSync, inflateSync } from "fflate";

type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export function law(
  bytes: Uint8Array,
  options: { level?: Level; mem?: Level | 10 | 11 | 12 },
): boolean {
  return Buffer.compare(inflateSync(deflateSync(bytes, options)), bytes) === 0;
}

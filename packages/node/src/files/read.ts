import { closeSync, openSync, readSync } from "node:fs";

/** More than any source may have. A device such as /dev/zero never ends. */
const MOST_BYTES = 8 * 2 ** 20;

export function readBytes(path: string): Uint8Array {
  const file = openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    for (let total = 0; total < MOST_BYTES; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      const length = readSync(file, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

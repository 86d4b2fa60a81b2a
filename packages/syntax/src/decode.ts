import { MAX_SOURCE_LENGTH } from "./limits.js";

// Node and browsers both have it, but ECMAScript's own declarations do not.
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

export type Decoded =
  | { readonly text: string }
  /** Finishes the sentence "Cannot read FILE: …". */
  | { readonly problem: string };

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which differs only here. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark: programs are mostly ASCII, so one byte of most pairs is zero.
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return undefined;
}

function attempt(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function windows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  if (bytes.length > MAX_SOURCE_LENGTH) {
    return { problem: `it is larger than the limit of ${MAX_SOURCE_LENGTH / 2 ** 20} MiB` };
  }
  if (["255,254,0,0", "0,0,254,255"].includes(bytes.subarray(0, 4).join())) {
    return { problem: "it is in UTF-32, and has to be saved as UTF-8" };
  }
  const order = utf16Order(bytes);
  const marked = order !== undefined || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf);
  const text = attempt(order ?? "utf-8", bytes) ?? (marked ? undefined : windows1252(bytes));
  if (text === undefined) return { problem: `it starts as ${order ? "UTF-16" : "UTF-8"} but is damaged` };
  const controls = text.slice(0, 4096).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (text.includes("\0") || controls > 32) return { problem: "it is a binary file, not text" };
  return { text };
}

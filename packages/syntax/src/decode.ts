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
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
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

const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
const SEQUENCE_OR_BYTE = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xFF]`, "g");

const fromWindows1252 = (byte: string): string => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte;

/** Windows-1252, unless most of what is not ASCII reads as UTF-8: then only the stray bytes are. */
function legacy(bytes: Uint8Array): string {
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const sequences = raw.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = (raw.match(SEQUENCE_OR_BYTE)?.length ?? 0) - sequences;
  if (sequences <= strays) return raw.replace(/[\x80-\x9F]/g, fromWindows1252);
  return raw.replace(SEQUENCE_OR_BYTE, (part) => {
    const units = Uint8Array.from(part, (byte) => byte.charCodeAt(0));
    return attempt("utf-8", units) ?? Array.from(part, fromWindows1252).join("");
  });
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
  const text = attempt(order ?? "utf-8", bytes) ?? (marked ? undefined : legacy(bytes));
  if (text === undefined) return { problem: `it starts as ${order ? "UTF-16" : "UTF-8"} but is damaged` };
  const controls = text.slice(0, 4096).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (text.includes("\0") || controls > 32) return { problem: "it is a binary file, not text" };
  return { text };
}

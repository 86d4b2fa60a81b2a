// A program and its seed in an address's fragment, which a browser sends to no server.
export interface Shared {
  readonly text: string;
  readonly seed: number;
}

const VERSION = "1";

/** A short link can inflate a thousandfold. */
export const MAX_PROGRAM_BYTES = 1_000_000;

const DAMAGED = "This link is damaged, perhaps cut short when it was copied. Ask for it again.";

export function seedOf(text: string): number | undefined {
  return /^\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/** Gives nothing if the program is too long for a link. */
export async function fragmentOf({ text, seed }: Shared): Promise<string | undefined> {
  const plain = new Blob([text]);
  if (plain.size > MAX_PROGRAM_BYTES) return undefined;
  const packed = await new Response(
    plain.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const program = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#v=${VERSION}&seed=${seed}&program=${program}`;
}

/** Throws if the data is damaged, which its checksum shows. Gives nothing if it is too long. */
async function inflate(program: string): Promise<string | undefined> {
  const binary = atob(program.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let bytes = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes += part.value.length;
    if (bytes > MAX_PROGRAM_BYTES) {
      await reader.cancel();
      return undefined;
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

export async function readFragment(fragment: string): Promise<Shared | { readonly problem: string }> {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get("v") ?? "";
  if (/^\d+$/.test(version) && version !== VERSION)
    return { problem: "This link was made by another version of the playground, and cannot be read here." };
  const seed = seedOf(fields.get("seed") ?? "");
  const program = fields.get("program");
  if (version !== VERSION || seed === undefined || !program) return { problem: DAMAGED };
  try {
    const text = await inflate(program);
    return text === undefined ? { problem: "The program in this link is too long to open." } : { text, seed };
  } catch {
    return { problem: DAMAGED };
  }
}

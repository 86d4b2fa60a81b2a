// Whether TypeScript might take a key to be of a type. It takes more than pun draws, such as "001" for `${number}`.
import type { Ref, TypeNode } from "../schema.js";

const NUMERAL = String.raw`(?:\s*[-+.\d][-+.\w]*\s*|\s+)`;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function patternOf(types: readonly TypeNode[], ref: Ref): string {
  const node = types[ref];
  if (node.kind === "number" || node.kind === "int" || node.kind === "bigint") return NUMERAL;
  if (node.kind !== "template") return ".*";
  return node.texts
    .map((text, at) => (at === 0 ? "" : patternOf(types, node.holes[at - 1])) + escaped(text))
    .join("");
}

/** Gives nothing for a type whose codec knows all of its keys. */
export function keyTest(types: readonly TypeNode[], ref: Ref): ((key: string) => boolean) | undefined {
  const { kind } = types[ref];
  if (kind === "number" || kind === "int" || kind === "anyNumber")
    return (key) => String(Number(key)) === key;
  if (kind !== "template") return undefined;
  const pattern = new RegExp(`^${patternOf(types, ref)}$`, "s");
  return (key) => pattern.test(key);
}

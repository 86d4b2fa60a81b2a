import { fileURLToPath } from "node:url";
import { normalised } from "@pun-lang/node";

/** Absent for a document that is no file, such as an untitled one. */
export function pathOf(uri: string): string | undefined {
  try {
    // The URL parser would cancel `link/..` as text, so `..` passes through it as NUL, which no path holds.
    return normalised(fileURLToPath(uri.replace(/\/\.\.(?=\/)/g, "/%00")).replaceAll("\0", ".."));
  } catch {
    return undefined;
  }
}

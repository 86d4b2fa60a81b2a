import { isDeepStrictEqual } from "node:util";
import jsonpatch from "fast-json-patch";

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value));

// The package refuses by design to touch a "__proto__" member.
function hasBannedKey(value: Json): boolean {
  if (value === null || typeof value !== "object") return false;
  return Object.entries(value).some(([key, child]) => key === "__proto__" || hasBannedKey(child));
}

// Applying the difference of two documents to the first gives the second.
export function law(before: Record<string, Json>, after: Record<string, Json>): boolean {
  if (hasBannedKey(before) || hasBannedKey(after)) return true;
  const patch = jsonpatch.compare(copy(before), copy(after));
  const result = jsonpatch.applyPatch(copy(before), copy(patch)).newDocument;
  return isDeepStrictEqual(result, copy(after));
}

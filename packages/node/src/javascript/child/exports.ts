// Finds the export that a pun name stands for.
import { closest } from "fastest-levenshtein";
import type { Namespace } from "../loader/loader.js";
import { camelCase } from "../protocol.js";

export interface Export {
  readonly value: unknown;
  /** The `this` of a call. */
  readonly holder: unknown;
}

const MOST_LISTED = 30;

/** What functions and objects have, whatever they export. */
const isInherent = (holder: object, name: string): boolean =>
  name === "__esModule" ||
  name === "constructor" ||
  (typeof holder === "function" && ["length", "name", "prototype", "arguments", "caller"].includes(name));

/** An instance has its class's methods too. */
function namesOf(holder: unknown): string[] {
  const names: string[] = [];
  for (
    let link = holder;
    Object(link) === link && link !== Object.prototype && link !== Function.prototype;
    link = Object.getPrototypeOf(link)
  )
    names.push(...Object.getOwnPropertyNames(link).filter((name) => !isInherent(link as object, name)));
  return names;
}

/** A package that is CommonJS in one release and a module in the next may keep its functions in its default export. */
export function exportOf(
  { exports, isCommonJs }: Namespace,
  written: string,
): Export | { readonly hint: string } {
  const fallback = isCommonJs && !exports?.__esModule ? exports : exports?.default;
  if (written === "default" && fallback !== undefined) return { value: fallback, holder: undefined };
  for (const holder of [exports, fallback]) {
    const name = [written, camelCase(written)].find((one) => namesOf(holder).includes(one));
    if (name !== undefined) return { value: (holder as Record<string, unknown>)[name], holder };
  }
  const names = [...new Set([...namesOf(exports), ...(fallback === undefined ? [] : ["default"])])].sort();
  if (names.length === 0) return { hint: "It exports nothing." };
  const nearest = closest(camelCase(written), names);
  const listed = [nearest, ...names.filter((name) => name !== nearest)].slice(0, MOST_LISTED).join(", ");
  return {
    hint: `It exports ${listed}${names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : ""}.`,
  };
}

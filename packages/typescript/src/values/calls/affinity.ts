// Types say which results an argument may be. Among plain strings and numbers, only names say which it is likely to be.
import type { Source } from "../../services.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const KEYS = words("id uuid guid key token handle fd ref sku slug code cursor ticket session account number");
const ENDS = words("from to source src target destination dest dst parent owner");
const CONTENTS = words(
  "amount cent count quantity qty price size length total limit offset ms second ttl name title text body content data value message note password email",
);
const MAKERS = words("create open add insert register login sign new issue place start begin submit make");

const wordsIn = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) =>
    word.toLowerCase().replace(/s$/, ""),
  );

/** Gives how often a parameter or a field of this name should be given the source, beside others. That may be 0. */
export function affinity(name: string, { method, steps }: Source): number {
  const own = wordsIn(name);
  const fields = steps.flatMap(({ key }) => (typeof key === "string" ? [wordsIn(key)] : []));
  const last = fields.findLast((field) => field.join() !== "value") ?? [];
  const isIssued = last.length > 0 ? last.some((word) => KEYS.has(word)) : MAKERS.has(wordsIn(method)[0]);
  const context = [...wordsIn(method), ...fields.flat()];
  const shared = own.filter((word) => context.includes(word) && word !== "value").length;
  const isSame = own.some((word) => last.includes(word));
  // A target and its model issue different ids. As an amount or a title, one would make the two differ for no fault.
  if (isIssued && !isSame && CONTENTS.has(own.at(-1) ?? "")) return 0;
  return (isIssued ? 4 : 1) * (isSame ? 3 : 1) * (1 + shared);
}

/** Whether a parameter or a field of this name seems to say what a call is about. */
export const namesKey = (name: string): boolean =>
  wordsIn(name).some((word) => KEYS.has(word) || ENDS.has(word));

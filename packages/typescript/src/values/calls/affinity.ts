// Types say which results an argument may be. Among plain strings and numbers, only names say which it is likely to be.
import type { Source } from "../../services.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const KEYS = words("id uuid guid key token handle fd ref sku slug code cursor ticket session account number");
const ENDS = words("from to source src target destination dest dst parent owner");
const CONTENTS = words(
  "amount cent count quantity qty price size length total limit offset ms second ttl name title text body content data value message note password email",
);
const MAKERS = words("create open add insert register login sign new issue place start begin submit make");
const READERS = words("get read find peek is has to format describe print render");

const wordsIn = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) =>
    word.toLowerCase().replace(/s$/, ""),
  );

/** Gives how often a parameter or a field of this name should be given the source, beside others. That may be 0. */
export function affinity(name: string, { method, steps }: Source): number {
  const own = wordsIn(name);
  const fields = steps.flatMap(({ key }) => (typeof key === "string" ? [wordsIn(key)] : []));
  const last = fields.findLast((field) => field.join() !== "value") ?? [];
  const [verb] = wordsIn(method);
  // No list has every verb that issues an id, such as `borrow`. So a key takes the bare result of any that does not just read.
  const mayBeKey = last.length === 0 && namesKey(name) && !READERS.has(verb) && !CONTENTS.has(verb);
  const isIssued = last.length > 0 ? last.some((word) => KEYS.has(word)) : mayBeKey || MAKERS.has(verb);
  const context = [...wordsIn(method), ...fields.flat()];
  const shared = own.filter((word) => context.includes(word) && word !== "value").length;
  const isSame = mayBeKey || own.some((word) => last.includes(word));
  const [ownKinds, kinds] = [own, last].map((all) => all.filter((word) => !KEYS.has(word)));
  // A `bookId` is seldom what a `loanId` wants.
  const isOther =
    isIssued &&
    isSame &&
    ownKinds.length > 0 &&
    kinds.length > 0 &&
    !ownKinds.some((word) => kinds.includes(word));
  if (isOther) return 2;
  // A target and its model issue different ids. As an amount or a title, one would make the two differ for no fault.
  if (isIssued && !isSame && CONTENTS.has(own.at(-1) ?? "")) return 0;
  // What a list holds was mostly returned by a call of its own too, which makes a shorter script.
  const isListed = steps.some(({ key }) => key === undefined);
  return (isIssued && !isListed ? 4 : 1) * (isSame ? 3 : 1) * (1 + shared);
}

/** Whether a parameter or a field of this name seems to say what a call is about. */
export const namesKey = (name: string): boolean =>
  wordsIn(name).some((word) => KEYS.has(word) || ENDS.has(word));

// A value prints at any depth and length, but the parser has limits on both. `let` gets a value's text under them.
import { maskLiterals } from "./report/text.js";

/** These lie well below the parser's limits, since the text goes into other terms. */
const DEEPEST = 400;
const MOST_TOKENS = 150_000;

/** Each part of a long list has this many items. Equal parts are written once. */
const PART = 500;

/** This stands for a bracket that is open, with its constructor. */
interface Open {
  readonly opener: string;
  readonly items: string[];
  depth: number;
}

/** Gives a term for the same value as a printed one, which can be read back unless it is huge and does not repeat. */
export function readable(text: string): string {
  if (text.length <= 2 * DEEPEST) return text;
  const masked = maskLiterals(text);
  const isLong = text.length > MOST_TOKENS && (masked.match(/"+|\w+|\S/g) ?? []).length > MOST_TOKENS;
  const names = new Map<string, string>();
  const named = (part: string): string => {
    if (!names.has(part)) names.set(part, `part${names.size + 1}`);
    return names.get(part) as string;
  };
  const joined = (items: readonly string[]): string => {
    const parts = Array.from({ length: Math.ceil(items.length / PART) }, (_, at) =>
      named(
        `[${items
          .slice(at * PART, (at + 1) * PART)
          .join(",")
          .trimStart()}]`,
      ),
    );
    return `(${parts.join(" ++ ")})`;
  };

  const open: Open[] = [{ opener: "", items: [""], depth: 0 }];
  const append = (piece: string): void => {
    const { items } = open[open.length - 1];
    items[items.length - 1] += piece;
  };
  let from = 0;
  // A name is matched whole, so that a capital inside one is not taken for a constructor.
  for (const { 0: token, index } of masked.matchAll(
    /\p{Lu}[\p{L}\p{M}\d_'-]* [[{]|[\p{L}\p{M}\d_'-]+|[[\](){},]/gu,
  )) {
    if (!/[[\](){},]$/.test(token)) continue;
    append(text.slice(from, index));
    from = index + token.length;
    if (token === ",") open[open.length - 1].items.push("");
    else if (/[[({]$/.test(token)) open.push({ opener: token, items: [""], depth: 1 });
    else {
      const { opener, items, depth } = open.pop() as Open;
      const isSplit = isLong && opener === "[" && items.length > PART;
      const whole = isSplit ? joined(items) : opener + items.join(",") + token;
      const outer = open[open.length - 1];
      if (depth < DEEPEST) outer.depth = Math.max(outer.depth, depth + 1);
      append(depth < DEEPEST ? whole : named(whole));
    }
  }
  if (names.size === 0 || open.length > 1) return text;
  const bindings = Array.from(names, ([part, name]) => `let ${name} = ${part} in `);
  return bindings.join("") + open[0].items.join(",") + text.slice(from);
}

// Hints about records, and about the braces and spreads of TypeScript.
import { among, openBracket, type Scene } from "./scene.js";

const COPY = "A copy with changes is `{ ...line, count: 2 }`: one record first, and then at least one field.";

export function inBraces({ before, found, expects }: Scene): string | undefined {
  const open = before[openBracket(before)];
  const inList = among(open, "[");
  if (found.type === "..." && inList)
    return "Write `x :: xs` to put an element before a list, and `xs ++ ys` to join two.";
  if (!among(open, "{", "fields{")) return undefined;
  const previous = before.at(-1);
  const declares = among(before[0], "data");
  if (found.type === "...")
    return expects("...") || declares ? undefined : `${COPY} A pattern just leaves fields out.`;
  if (found.type === "}" && previous === open)
    return "A record has at least one field. The value that holds nothing is `()`.";
  if (found.type === "}" && !expects("}") && expects(",")) return COPY;
  if (found.type === ";" && expects(",")) return "Commas separate fields.";
  if (previous === open && found.type === "string") return "A field's name has no quotes.";
  if (!among(previous, "label")) return undefined;
  if (found.text === "?") return "A field that may be absent has a `Maybe` type: `note : Maybe String`.";
  if (declares) return "Each field has a type: `{ sku : String, count : integer }`.";
  return found.type === "="
    ? "A colon follows a field's name: `{ count: 1 }`."
    : "Braces hold a record, as in `{ count: 1 }`. Group with parentheses.";
}

// A key, or a hole in a template, that a member of `using` makes is remembered as its recipe and not as its text.
import { type Codec, converted } from "./codec.js";
import { quoted } from "./literals.js";
import { type Recipe, tagged } from "./recipe.js";
import { MakerCall, TablesForSource } from "./sources.js";

const [ENTRIES, MAP] = [tagged("entries"), tagged("Map")];

/** Gives the codec of a record, from that of a map with the same entries. */
export const recordOf = (map: Codec): Codec => ({
  ...converted(map, (entries) => entries, {
    write: (recipe: Recipe) => ENTRIES.write(MAP.parse(recipe) ?? []),
    parse(recipe) {
      const pairs = ENTRIES.parse(recipe);
      return pairs && MAP.write(pairs);
    },
  }),
  make(value, tables) {
    const entries = [...(map.make(value, tables) as Map<string, unknown>)];
    const isCall = tables instanceof TablesForSource && entries.length > 0;
    return isCall ? new MakerCall("Object.fromEntries", [entries]) : Object.fromEntries(entries);
  },
});

/** Gives the codec of a template, from that of a tuple of its holes. */
export const joinedOf = ([first, ...texts]: readonly string[], holes: Codec): Codec => ({
  ...converted(holes, (parts) => parts, tagged("joined")),
  make(value, tables) {
    const parts = (holes.make(value, tables) as unknown[])
      .flatMap((hole, at) => [hole instanceof MakerCall ? hole : String(hole), texts[at]])
      .filter((part) => part !== "");
    return tables instanceof TablesForSource
      ? new MakerCall(`${quoted(first)}.concat`, parts)
      : first + parts.join("");
  },
});

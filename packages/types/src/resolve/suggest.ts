import { distance } from "fastest-levenshtein";

/** Each search reads every name in scope, so a long file full of unknown names gets only this many. */
const MAX_SEARCHES = 50;

const OTHER_LANGUAGES: ReadonlyMap<string, string> = new Map([
  ["True", "Write `true`."],
  ["False", "Write `false`."],
  ["Leaf", "The built-in empty tree is `leaf`."],
  ["None", "The prelude has `Nothing` and `Just [x]`."],
  ["Some", "The prelude has `Nothing` and `Just [x]`."],
  ["Int", "Write `integer`."],
  ["Integer", "Write `integer`."],
  ["Bool", "Write `boolean`."],
  ["Boolean", "Write `boolean`."],
  ["List", "The built-in type is `list a`."],
  ["mod", "Write `a % b`."],
  ["div", "Write `a / b`."],
  ["_", "`_` ignores a value, so it cannot be used. Give the value a name."],
]);

const sorted = (name: string): string => Array.from(name).sort().join("");

export class Suggester {
  private searches = 0;

  /** A hint about a name that is not among those in scope. */
  hint(name: string, inScope: () => readonly string[]): string | undefined {
    if (this.searches++ >= MAX_SEARCHES || name.length > 100) return undefined;
    const names = inScope();
    const parts = name.split("-");
    if (parts.length > 1 && parts.every((part) => /^\d+$/.test(part) || names.includes(part))) {
      return `A dash inside a name is part of it. To subtract, write \`${parts.join(" - ")}\`.`;
    }
    const foreign = OTHER_LANGUAGES.get(name);
    if (foreign) return foreign;
    let best: string | undefined;
    let least = Math.floor(name.length / 3) + 1;
    for (const candidate of names) {
      const edits = distance(name.toLowerCase(), candidate.toLowerCase());
      // Two letters that changed places are one slip.
      const slips = edits === 2 && sorted(name) === sorted(candidate) ? 1 : edits;
      if (slips < least) [best, least] = [candidate, slips];
    }
    return best === undefined ? undefined : `Did you mean \`${best}\`?`;
  }
}

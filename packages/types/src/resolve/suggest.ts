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
  ["Unit", "Write `unit`."],
  ["Node", "The built-in node is `[node left key value right]`."],
  ["Nil", "The built-in empty list is `[]`."],
  ["Cons", "The built-in list is built with `x :: xs`."],
  ["String", "pun has no characters or strings. A data type can stand in for them."],
  ["node", "A node is written in brackets: `[node left key value right]`."],
  ["head", "The prelude has no `head`. Match `x :: _` in a `case`."],
  ["tail", "The prelude has no `tail`. Write `drop 1 xs`."],
  ["null", "Write `xs == []` to test for the empty list."],
  ["return", "pun has no `return`: a function's body is its result."],
  ["otherwise", "End a chain of `if`s with `else`, and a `case` with `; _ ->`."],
  ["_", "`_` ignores a value, so it cannot be used. Give the value a name."],
]);

const sorted = (name: string): string => Array.from(name).sort().join("");

function nearest(name: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    // Two letters that changed places are one slip.
    const slips = edits === 2 && sorted(name) === sorted(candidate) ? 1 : edits;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/** A misspelt built-in type reads as a type variable. */
export function nearestBuiltInType(name: string): string | undefined {
  return name.length < 3
    ? undefined
    : nearest(name, ["integer", "boolean", "list", "unit", "int", "bool", "bst"]);
}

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
    const best = nearest(name, names);
    return OTHER_LANGUAGES.get(name) ?? (best && `Did you mean \`${best}\`?`);
  }
}

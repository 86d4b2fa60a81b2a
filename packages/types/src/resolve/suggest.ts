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
  ["Number", "Write `integer` or `Float`."],
  ["Double", "Write `Float`."],
  ["Text", "Write `String`."],
  ["Array", "The built-in type is `list a`."],
  ["Math", "The prelude has `abs`, `min`, `max`, `floor`, `ceiling`, `round` and `sqrt`."],
  ["NaN", "Write `nan`."],
  ["Infinity", "Write `infinity`."],
  ["undefined", "The prelude has `Nothing` and `Just [x]`."],
  ["node", "A node is written in brackets: `[node left key value right]`."],
  ["tail", "The prelude has no `tail`. Write `drop 1 xs`."],
  ["null", "The prelude has `Nothing` and `Just [x]`. To test for the empty list, write `xs == []`."],
  ["parseInt", "Write `parse-integer`, which gives a `Maybe`."],
  ["return", "pun has no `return`: a function's body is its result."],
  ["otherwise", "End a chain of `if`s with `else`, and a `case` with `; _ ->`."],
  ["_", "`_` ignores a value, so it cannot be used. Give the value a name."],
]);

const sorted = (name: string): string => Array.from(name).sort().join("");

export function nearest(name: string, candidates: readonly string[]): string | undefined {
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

/** Other languages' names for types, which pun reads as type variables, and what was meant. */
export const LOOKALIKE_TYPES: ReadonlyMap<string, string> = new Map([
  ["string", "`String`"],
  ["str", "`String`"],
  ["text", "`String`"],
  ["char", "`Char`"],
  ["float", "`Float`"],
  ["double", "`Float`"],
  ["number", "`integer` or `Float`"],
]);

/** The type that a type variable may have been meant as, in backticks. A misspelt built-in type reads as one. */
export function meantType(name: string): string | undefined {
  const near =
    name.length < 3 ? undefined : nearest(name, ["integer", "boolean", "list", "unit", "int", "bool", "bst"]);
  return LOOKALIKE_TYPES.get(name) ?? (near && `\`${near}\``);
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

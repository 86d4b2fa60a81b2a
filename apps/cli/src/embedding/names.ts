// From pun's names to JavaScript's.

/** Reserved in a module, or not safe as the name of a declaration or the key of a property. */
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function globalThis if implements import in instanceof interface let new null
  package private protected public return static super switch then this throw true try typeof undefined var void
  while with yield __proto__ __esModule`.split(/\s+/);

/** `insert-all'` becomes `insertAll_`. The result never has a `$`, which leaves that to generated code. */
function convert(name: string): string {
  return name
    .replace(/-(\p{Ll})/gu, (_, letter: string) => letter.toUpperCase())
    .replace(/^\P{ID_Start}|\P{ID_Continue}/gu, "_");
}

/**
 * A different identifier for each item, none of them `taken`. Names that need no change choose first, so that
 * adding a name with a dash renames nothing. The others get `_` until they are free.
 */
export function identifiers<Item extends { readonly name: string }>(
  items: readonly Item[],
  taken: readonly string[] = [],
): Map<Item, string> {
  const used = new Set([...RESERVED, ...taken]);
  const changes = ({ name }: Item): number => Number(convert(name) !== name || used.has(name));
  const chosen = new Map<Item, string>();
  for (const item of items.toSorted((a, b) => changes(a) - changes(b))) {
    let identifier = convert(item.name);
    while (used.has(identifier)) identifier += "_";
    used.add(identifier);
    chosen.set(item, identifier);
  }
  return new Map(items.map((item) => [item, chosen.get(item) ?? item.name]));
}

import lucene from "lucene";

// Escapes, weights, a field's groups, blanks but single spaces, and operators with no space after them.
const LEFT_OUT = /[\\^~]|: ?\(|\s\s|[^\S ]|(?:AND|OR|NOT|&&|\|\|)\S/;

const withoutPlaces = (tree: unknown): string =>
  JSON.stringify(tree, (key, value) => (key.endsWith("Location") ? undefined : value));

// A query that is printed and read again has the same tree.
export function law(text: string): boolean {
  if (LEFT_OUT.test(text)) return true;
  let tree;
  try {
    tree = lucene.parse(text);
  } catch {
    return true;
  }
  return withoutPlaces(lucene.parse(lucene.toString(tree))) === withoutPlaces(tree);
}

// The bugs of the pun workload, under the same names, as changes to program.ts.
import type { Edit } from "../../workloads.js";

export const mutants: Readonly<Record<string, Edit>> = {
  "insert-forgets-tree": {
    find: "if (tree === null) return bin(null, k, v, null);",
    replace: "return bin(null, k, v, null);",
  },
  "insert-duplicates-key": {
    find: "return bin(left, k, v, right);",
    replace: "return bin(left, key, value, insert(k, v, right));",
  },
  "insert-keeps-old-value": { find: "return bin(left, k, v, right);", replace: "return tree;" },
  "delete-loses-path": {
    find: "if (k < key) return bin(remove(k, left), key, value, right);\n  if (k > key) return bin(left, key, value, remove(k, right));",
    replace: "if (k < key) return remove(k, left);\n  if (k > key) return remove(k, right);",
  },
  "delete-turns-wrong-way": {
    find: "k < key) return bin(remove(k, left), key, value, right);\n  if (k > key",
    replace: "k > key) return bin(remove(k, left), key, value, right);\n  if (k < key",
  },
  "union-assumes-order": {
    find: "return bin(union(a.left, under(a.key, b)), a.key, a.value, union(a.right, over(a.key, b)));",
    replace: "return bin(a.left, a.key, a.value, bin(union(a.right, b.left), b.key, b.value, b.right));",
  },
  "union-trusts-roots": {
    find: "return bin(union(a.left, under(a.key, b)), a.key, a.value, union(a.right, over(a.key, b)));",
    replace:
      "if (a.key === b.key) return bin(union(a.left, b.left), a.key, a.value, union(a.right, b.right));\n  return a.key < b.key ? bin(a.left, a.key, a.value, bin(union(a.right, b.left), b.key, b.value, b.right)) : union(b, a);",
  },
  "union-wrong-winner": {
    find: "if (b === null) return a;",
    replace: "if (b === null) return a;\n  if (b.key < a.key) return union(b, a);",
  },
};

// The bugs of the pun workload, under the same names, as changes to program.ts.
import type { Edit } from "../../workloads.js";

export const mutants: Readonly<Record<string, Edit>> = {
  "insert-forgets-tree": {
    find: 'if (tree === null) return bin("red", null, k, v, null);',
    replace: 'return bin("red", null, k, v, null);',
  },
  "insert-never-goes-right": {
    find: "if (k > key) return rotate(bin(colour, left, key, value, grow(k, v, right)));",
    replace: "return bin(colour, left, key, v, right);",
  },
  "insert-keeps-old-value": { find: "return bin(colour, left, k, v, right);", replace: "return tree;" },
  "insert-black-node": { find: 'bin("red", null, k, v, null)', replace: 'bin("black", null, k, v, null)' },
  "insert-no-rotation-left": {
    find: "rotate(bin(colour, grow(k, v, left), key, value, right))",
    replace: "bin(colour, grow(k, v, left), key, value, right)",
  },
  "insert-no-rotation-right": {
    find: "rotate(bin(colour, left, key, value, grow(k, v, right)))",
    replace: "bin(colour, left, key, value, grow(k, v, right))",
  },
  "delete-loses-path": {
    find: "isBlack(l) ? mendLeft(prune(k, l), t, r) : red(prune(k, l), t, r);\n  if (k > t.key) return isBlack(r) ? mendRight(l, t, prune(k, r)) : red(l, t, prune(k, r))",
    replace: "prune(k, l);\n  if (k > t.key) return prune(k, r)",
  },
  "delete-turns-wrong-way": {
    find: "k < t.key) return isBlack(l) ? mendLeft(prune(k, l), t, r) : red(prune(k, l), t, r);\n  if (k > t.key",
    replace:
      "k > t.key) return isBlack(l) ? mendLeft(prune(k, l), t, r) : red(prune(k, l), t, r);\n  if (k < t.key",
  },
  "delete-red-root": { find: 'paint("black", prune(k, tree))', replace: "prune(k, tree)" },
  "mend-left-colour": { find: 'paint("red", r.right)', replace: "r.right" },
  "mend-right-colour": { find: 'paint("red", l.left)', replace: "l.left" },
  "fuse-reds-colour": {
    find: "red(a.left, a, middle.left), middle, red(",
    replace: "black(a.left, a, middle.left), middle, black(",
  },
  "fuse-blacks-colour": {
    find: "black(a.left, a, middle.left), middle, black(",
    replace: "red(a.left, a, middle.left), middle, red(",
  },
  "rotate-swaps-outer": { find: "black(l.right, t, r)", replace: "black(r, t, l.right)" },
  "rotate-swaps-inner": {
    find: "black(l, t, r.left.left), r.left, black(r.left.right,",
    replace: "black(l, t, r.left.right), r.left, black(r.left.left,",
  },
};

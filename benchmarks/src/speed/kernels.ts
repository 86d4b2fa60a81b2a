// The algorithms of programs/kernels.pun on the same immutable data, with loops for its tail calls.

type List = { readonly head: number; readonly tail: List } | null;

type Tree = { readonly left: Tree; readonly key: number; readonly right: Tree } | null;

const fib = (n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2));

function scattered(n: number): List {
  let list: List = null;
  for (let at = 0, seed = 1; at < n; at++, seed = (seed * 75) % 65537) list = { head: seed, tail: list };
  return list;
}

const alternate = (xs: List): List =>
  xs === null || xs.tail === null ? xs : { head: xs.head, tail: alternate(xs.tail.tail) };

function merge(xs: List, ys: List): List {
  if (xs === null) return ys;
  if (ys === null) return xs;
  return xs.head <= ys.head
    ? { head: xs.head, tail: merge(xs.tail, ys) }
    : { head: ys.head, tail: merge(xs, ys.tail) };
}

const mergeSort = (xs: List): List =>
  xs === null || xs.tail === null ? xs : merge(mergeSort(alternate(xs)), mergeSort(alternate(xs.tail)));

function sorting(n: number): number {
  let hash = 0;
  for (let xs = mergeSort(scattered(n)); xs !== null; xs = xs.tail) hash = (hash * 31 + xs.head) % 65537;
  return hash;
}

function insert(k: number, tree: Tree): Tree {
  if (tree === null) return { left: null, key: k, right: null };
  const { left, key, right } = tree;
  if (k < key) return { left: insert(k, left), key, right };
  return k > key ? { left, key, right: insert(k, right) } : tree;
}

const depths = (tree: Tree, depth: number): number =>
  tree === null ? 0 : depth + depths(tree.left, depth + 1) + depths(tree.right, depth + 1);

function insertion(n: number): number {
  let tree: Tree = null;
  for (let xs = scattered(n); xs !== null; xs = xs.tail) tree = insert(xs.head, tree);
  return depths(tree, 0);
}

export const kernels = { fib, sorting, insertion };

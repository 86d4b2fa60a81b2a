// A mutable AVL tree, with a bug planted in `rotateRight`.

type Key = number | bigint;

export class Node {
  height = 1;

  constructor(
    public left: Node | undefined,
    readonly key: Key,
    public right: Node | undefined,
  ) {
    this.measure();
  }

  measure(): this {
    this.height = 1 + Math.max(heightOf(this.left), heightOf(this.right));
    return this;
  }
}

const heightOf = (node: Node | undefined): number => node?.height ?? 0;
const leanOf = ({ left, right }: Node): number => heightOf(left) - heightOf(right);

function rotateLeft(node: Node, pivot: Node): Node {
  node.right = pivot.left;
  pivot.left = node.measure();
  return pivot.measure();
}

function rotateRight(node: Node, pivot: Node): Node {
  node.left = undefined; // The bug: this should be `pivot.right`.
  pivot.right = node.measure();
  return pivot.measure();
}

function rebalance(node: Node): Node {
  const { left, right } = node;
  if (left && leanOf(node) > 1)
    return rotateRight(node, left.right && leanOf(left) < 0 ? rotateLeft(left, left.right) : left);
  if (right && leanOf(node) < -1)
    return rotateLeft(node, right.left && leanOf(right) > 0 ? rotateRight(right, right.left) : right);
  return node.measure();
}

function insert(node: Node | undefined, key: Key): Node {
  if (node === undefined) return new Node(undefined, key, undefined);
  if (key < node.key) node.left = insert(node.left, key);
  if (key > node.key) node.right = insert(node.right, key);
  return rebalance(node);
}

export class AvlSet {
  constructor(public root?: Node) {}

  add(key: Key): void {
    this.root = insert(this.root, key);
  }
}

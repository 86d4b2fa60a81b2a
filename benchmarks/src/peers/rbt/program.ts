// A finite map as a red-black tree.
import { ordered } from "../search-tree.js";

type Colour = "red" | "black";

interface Bin<Of extends Colour> {
  readonly colour: Of;
  readonly left: Tree;
  readonly key: number;
  readonly value: number;
  readonly right: Tree;
}

export type Tree = Bin<"red"> | Bin<"black"> | null;

interface Entry {
  readonly key: number;
  readonly value: number;
}

export const bin = (colour: Colour, left: Tree, key: number, value: number, right: Tree): Tree => ({
  colour,
  left,
  key,
  value,
  right,
});

const red = (left: Tree, { key, value }: Entry, right: Tree): Tree => bin("red", left, key, value, right);

const black = (left: Tree, { key, value }: Entry, right: Tree): Tree => bin("black", left, key, value, right);

const isRed = (tree: Tree): tree is Bin<"red"> => tree !== null && tree.colour === "red";

const isBlack = (tree: Tree): tree is Bin<"black"> => tree !== null && tree.colour === "black";

const paint = (colour: Colour, tree: Tree): Tree =>
  tree && bin(colour, tree.left, tree.key, tree.value, tree.right);

/** Repairs a red child with a red child under a black node. */
function rotate(t: Tree): Tree {
  if (!isBlack(t)) return t;
  const { left: l, right: r } = t;
  if (isRed(l) && isRed(l.left)) return red(paint("black", l.left), l, black(l.right, t, r));
  if (isRed(l) && isRed(l.right))
    return red(black(l.left, l, l.right.left), l.right, black(l.right.right, t, r));
  if (isRed(r) && isRed(r.left))
    return red(black(l, t, r.left.left), r.left, black(r.left.right, r, r.right));
  if (isRed(r) && isRed(r.right)) return red(black(l, t, r.left), r, paint("black", r.right));
  return t;
}

function grow(k: number, v: number, tree: Tree): Tree {
  if (tree === null) return bin("red", null, k, v, null);
  const { colour, left, key, value, right } = tree;
  if (k < key) return rotate(bin(colour, grow(k, v, left), key, value, right));
  if (k > key) return rotate(bin(colour, left, key, value, grow(k, v, right)));
  return bin(colour, left, k, v, right);
}

export const insert = (k: number, v: number, tree: Tree): Tree => paint("black", grow(k, v, tree));

/** Builds a node whose left side has lost one black level. */
function mendLeft(l: Tree, entry: Entry, r: Tree): Tree {
  if (isRed(l)) return red(paint("black", l), entry, r);
  if (isRed(r) && isBlack(r.left))
    return red(black(l, entry, r.left.left), r.left, rotate(black(r.left.right, r, paint("red", r.right))));
  return rotate(black(l, entry, paint("red", r)));
}

/** Builds a node whose right side has lost one black level. */
function mendRight(l: Tree, entry: Entry, r: Tree): Tree {
  if (isRed(r)) return red(l, entry, paint("black", r));
  if (isRed(l) && isBlack(l.right))
    return red(rotate(black(paint("red", l.left), l, l.right.left)), l.right, black(l.right.right, entry, r));
  return rotate(black(paint("red", l), entry, r));
}

/** Joins the two sides of a removed node. */
function fuse(a: Tree, b: Tree): Tree {
  if (a === null) return b;
  if (b === null) return a;
  if (a.colour !== b.colour)
    return isRed(b) ? red(fuse(a, b.left), b, b.right) : red(a.left, a, fuse(a.right, b));
  const middle = fuse(a.right, b.left);
  if (isRed(a)) {
    if (isRed(middle)) return red(red(a.left, a, middle.left), middle, red(middle.right, b, b.right));
    return red(a.left, a, red(middle, b, b.right));
  }
  if (isRed(middle)) return red(black(a.left, a, middle.left), middle, black(middle.right, b, b.right));
  return mendLeft(a.left, a, black(middle, b, b.right));
}

function prune(k: number, t: Tree): Tree {
  if (t === null) return null;
  const { left: l, right: r } = t;
  if (k < t.key) return isBlack(l) ? mendLeft(prune(k, l), t, r) : red(prune(k, l), t, r);
  if (k > t.key) return isBlack(r) ? mendRight(l, t, prune(k, r)) : red(l, t, prune(k, r));
  return fuse(l, r);
}

export const remove = (k: number, tree: Tree): Tree => paint("black", prune(k, tree));

const blackHeight = (t: Tree): number => (t === null ? 0 : blackHeight(t.left) + (isBlack(t) ? 1 : 0));

const level = (t: Tree): boolean =>
  t === null || (level(t.left) && level(t.right) && blackHeight(t.left) === blackHeight(t.right));

const redsApart = (t: Tree): boolean =>
  t === null || (!(isRed(t) && (isRed(t.left) || isRed(t.right))) && redsApart(t.left) && redsApart(t.right));

export const valid = (t: Tree): boolean => ordered(t) && level(t) && redsApart(t) && !isRed(t);

// Some bugs need several flags and indices to be right at once, with no branch that rewards any one of them. An input
// that has the right structure is then worth trying with many other leaves.
import type { Value } from "@pun-lang/interpreter";
import type { Part } from "../input/anatomy.js";
import { withSettings } from "../input/numbers.js";
import type { Shape } from "../input/shape.js";
import { type Edit, editOf } from "./editor.js";
import { hasRelatedTwins } from "./twins.js";

/** Each shake changes one of these shares of the leaves. */
const STRENGTHS = [0.1, 0.25, 0.5];

/** Integers go from zero to this at most, so that they often agree, and serve as indices. */
const LARGEST = 3;

/** A precondition may fix some leaves, so this share of the shakes keeps to one stretch of the input. */
const LOCAL = 0.5;
const SHORTEST_STRETCH = 12;

/** Related parameters stay so in this share of the shakes, by becoming equal. `diverged` then parts them again. */
const COPIED = 0.8;

export const isFlag = ({ kind, usable }: Shape): boolean =>
  kind === "boolean" || (kind === "data" && usable.length > 1 && usable.every(({ constant }) => constant));

const canBeShaken = (shape: Shape): boolean => isFlag(shape) || (shape.kind === "integer" && !shape.limit);

const shaken: Edit["make"] = ({ random, problem, drawer }, from) => {
  const isCopied = hasRelatedTwins(problem) && random.chance(COPIED);
  const originalOf = (at: number): number => (isCopied ? Math.min(at, ...problem.twins[at]) : at);
  const all = from.parts.filter(
    ({ shape, parameter }) => canBeShaken(shape) && originalOf(parameter) === parameter,
  );
  const length = random.chance(LOCAL) ? SHORTEST_STRETCH + random.scaled(all.length) : all.length;
  const start = random.between(0, Math.max(0, all.length - length));
  const [strength, high] = [random.pick(STRENGTHS), random.between(1, LARGEST)];
  const leaves = all.slice(start, start + length).filter(() => random.chance(strength));
  if (leaves.length === 0 || !from.whole) return undefined;
  const drawn = ({ shape }: Part): Value =>
    isFlag(shape) ? drawer.value(shape, 0) : random.between(0, high);
  const input = withSettings(
    from,
    leaves.map((leaf) => [leaf, drawn(leaf)]),
  );
  return input.map((_, at) => input[originalOf(at)]);
};

export const shakeEdit: Edit = { ...editOf("shake", shaken), isForStalls: true };

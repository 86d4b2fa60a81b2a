// These arms make an input from nothing.
import type { Value } from "@pun-lang/interpreter";
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import { SmallValues } from "../draw/small.js";
import { NOTORIOUS } from "../draw/text.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Problem } from "../problem.js";
import type { Arm } from "./scheduler.js";

const MOST_SMALL_INPUTS = 1000;
const TRIES_PER_SAMPLE = 4;

function randomInput({ shapes, twins }: Problem, drawer: Drawer, sizes: Sizes, size: number): Input {
  // Where nothing grows, only a wider range of numbers gives new inputs.
  drawer.begin(shapes.some(({ grows }) => grows) ? size : drawer.random.scaled(sizes.progress) + size);
  const input: Value[] = [];
  for (const [at, budget] of sizes.budgets(size).entries())
    input.push(
      twins[at][0] < at && drawer.random.chance(0.1) ? input[twins[at][0]] : drawer.value(shapes[at], budget),
    );
  return input;
}

export const smallInput = (problem: Problem, drawer: Drawer, sizes: Sizes): Anatomy =>
  problem.anatomy(randomInput(problem, drawer, sizes, drawer.random.scaled(8)));

/** A role is a parameter or a field, such as a key or a value. A failure is plainer if no list has two planted values. */
const oneOfEachRole = (parts: readonly Part[]): Part[] =>
  parts.filter(
    (part) =>
      parts.find(({ parent, slot }) => parent?.shape === part.parent?.shape && slot === part.slot) === part,
  );

/** Proposes small random inputs in which one value of a kind, or mostly one in each role, is what `next` makes of it. */
export function planting(
  problem: Problem,
  drawer: Drawer,
  sizes: Sizes,
  fits: (shape: Shape) => boolean,
  next: () => (old: Value) => Value,
): Arm["propose"] {
  const { random } = drawer;
  if (!problem.allShapes.some(fits)) return () => "finished";
  return () => {
    const from = smallInput(problem, drawer, sizes);
    const all = from.parts.filter(({ shape, parent }) => fits(shape) && parent?.shape !== shape);
    const places = new Set(oneOfEachRole(random.shuffled(all)).slice(0, random.chance(0.25) ? 1 : undefined));
    const change = places.size > 0 && from.whole ? next() : undefined;
    return change && from.map((part, old) => (places.has(part) ? change(old) : old));
  };
}

/** Tries each of the caller's sample texts, a few times if there are several strings that it could be meant for. */
function sampleArm(problem: Problem, drawer: Drawer, sizes: Sizes): Arm {
  const { samples = [] } = problem.extras;
  const isLone = problem.shapes.length === 1 && problem.shapes[0].isString;
  let left = sizes.progress === 0 ? samples.length * (isLone ? 1 : TRIES_PER_SAMPLE) : 0;
  const next = (): (() => Value) => {
    const sample = samples[left % samples.length];
    sizes.makeRoomFor(sample.length);
    return () => stringOf(sample);
  };
  const plant = planting(problem, drawer, sizes, ({ isString }) => isString, next);
  return {
    name: "samples",
    method: "random",
    share: () => 20,
    propose: () => (left-- > 0 ? plant() : "finished"),
  };
}

export function freshArms(problem: Problem, drawer: Drawer, sizes: Sizes): Arm[] {
  const simplest = new SmallValues(problem).inputs(problem.shapes);
  let left = sizes.progress === 0 ? MOST_SMALL_INPUTS : 0;
  const small = (): Input | "finished" => (left-- > 0 && simplest.next().value) || "finished";
  let count = sizes.progress;
  /**
   * Takes each notorious text in turn. The text replaces a string at first, and in later rounds may be joined to one.
   */
  const notorious = (): ((old: Value) => Value) => {
    const text = NOTORIOUS[count++ % NOTORIOUS.length];
    const beside = (old: Value): string =>
      count > NOTORIOUS.length && drawer.random.chance(0.5) ? textOf(old) : "";
    return (old) => stringOf(beside(old) + text + beside(old));
  };
  return [
    { name: "small", method: "small", share: () => 3, propose: small },
    {
      name: "random",
      method: "random",
      share: () => 6,
      plainShare: () => 8,
      propose: () => randomInput(problem, drawer, sizes, sizes.next()),
    },
    {
      name: "notorious",
      method: "random",
      share: () => (count < NOTORIOUS.length ? 20 : 3),
      propose: planting(problem, drawer, sizes, ({ isString }) => isString, notorious),
    },
    ...(problem.extras.samples?.length ? [sampleArm(problem, drawer, sizes)] : []),
  ];
}

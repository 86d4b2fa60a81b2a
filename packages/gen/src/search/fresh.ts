// The arms that make an input from nothing.
import type { Value } from "@pun-lang/interpreter";
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import { SmallValues } from "../draw/small.js";
import { NOTORIOUS } from "../draw/text.js";
import { listsIn } from "../input/long-lists.js";
import type { Input } from "../input/measure.js";
import type { Problem } from "../problem.js";
import type { Arm } from "./scheduler.js";

const MOST_SMALL_INPUTS = 1000;

export function randomInput(
  { shapes, twins }: Problem,
  drawer: Drawer,
  sizes: Sizes,
  size = sizes.next(),
): Input {
  // Where nothing grows, only a wider range of numbers gives new inputs.
  drawer.begin(shapes.some(({ grows }) => grows) ? size : drawer.random.scaled(sizes.progress) + size);
  const input: Value[] = [];
  for (const [at, budget] of sizes.budgets(size).entries())
    input.push(
      twins[at][0] < at && drawer.random.chance(0.1) ? input[twins[at][0]] : drawer.value(shapes[at], budget),
    );
  return input;
}

/** Goes through the notorious texts in turn. Each takes the place of a string at first, and later also joins one. */
function notorious(problem: Problem, drawer: Drawer, sizes: Sizes): Arm {
  const { random } = drawer;
  const hasText = problem.shapes.some((shape) => [shape, ...shape.inside].some(({ isString }) => isString));
  let count = 0;
  const propose = (): Input | undefined => {
    const from = problem.anatomy(randomInput(problem, drawer, sizes, random.below(5)));
    const strings = random.shuffled(listsIn(from).filter(({ shape }) => shape.isString));
    if (strings.length === 0 || !from.whole) return undefined;
    const places = new Set(strings.slice(0, random.pick([1, 2, strings.length])));
    const text = NOTORIOUS[count++ % NOTORIOUS.length];
    const among = (own: string): string => random.pick([text, own + text, text + own, own + text + own]);
    return from.map((part, old) =>
      places.has(part) ? stringOf(count > NOTORIOUS.length ? among(textOf(old)) : text) : old,
    );
  };
  const share = (): number => (count < NOTORIOUS.length && sizes.progress < 10_000 ? 20 : 3);
  return { name: "notorious", method: "random", share, propose: () => (hasText ? propose() : "finished") };
}

export function freshArms(problem: Problem, drawer: Drawer, sizes: Sizes): Arm[] {
  const simplest = new SmallValues(problem).inputs(problem.shapes);
  let left = sizes.progress === 0 ? MOST_SMALL_INPUTS : 0;
  const small = (): Input | "finished" => (left-- > 0 && simplest.next().value) || "finished";
  return [
    { name: "small", method: "small", share: () => 3, propose: small },
    { name: "random", method: "random", share: () => 6, propose: () => randomInput(problem, drawer, sizes) },
    notorious(problem, drawer, sizes),
  ];
}

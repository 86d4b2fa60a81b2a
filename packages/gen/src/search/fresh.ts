// The arms that make an input from nothing.
import type { Value } from "@pun-lang/interpreter";
import type { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import { SmallValues } from "../draw/small.js";
import type { Input } from "../input/measure.js";
import type { Problem } from "../problem.js";
import type { Arm } from "./scheduler.js";

const MOST_SMALL_INPUTS = 1000;

function randomInput({ shapes, twins }: Problem, drawer: Drawer, sizes: Sizes): Input {
  const size = sizes.next();
  // Where nothing grows, only a wider range of numbers gives new inputs.
  drawer.begin(shapes.some(({ grows }) => grows) ? size : drawer.random.scaled(sizes.progress) + size);
  const input: Value[] = [];
  for (const [at, budget] of sizes.budgets(size).entries())
    input.push(
      twins[at][0] < at && drawer.random.chance(0.1) ? input[twins[at][0]] : drawer.value(shapes[at], budget),
    );
  return input;
}

export function freshArms(problem: Problem, drawer: Drawer, sizes: Sizes): Arm[] {
  const simplest = new SmallValues(problem).inputs(problem.shapes);
  let left = sizes.progress === 0 ? MOST_SMALL_INPUTS : 0;
  const small = (): Input | "finished" => (left-- > 0 && simplest.next().value) || "finished";
  return [
    { name: "small", method: "small", share: () => 3, propose: small },
    { name: "random", method: "random", share: () => 6, propose: () => randomInput(problem, drawer, sizes) },
  ];
}
